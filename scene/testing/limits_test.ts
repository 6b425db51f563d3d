// Slow: it fills scenes to their limits.
// Past each limit of docs/limits.md there is a RangeError, and the scene goes on working.
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertGreater,
  assertLess,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Body, chain, circle, GearJoint, polygon, Scene, vec } from "../../mod.ts";
import { insideOf } from "../world/_access.ts";
import { logContacts, onFloor, put, run, TICK } from "./fixtures.ts";
import { validate } from "./fuzz/checks.ts";
import { showcase } from "./showcase.ts";

/** Checks that a body of the scene still moves. */
function assertWorks(scene: Scene, body: Body): void {
  const { x } = body.position;
  body.velocity = vec(1, 0);
  scene.tick(TICK);
  assertGreater(body.position.x, x);
}

Deno.test("a number past its limit is refused, and changes nothing", () => {
  const scene = showcase(), body = scene.bodies[4], text = JSON.stringify(scene);
  for (const wrong of [2e15, -2e15, Infinity, NaN]) {
    const point = vec(0, wrong), huge = wrong * 1e45;
    const attempts = [
      ...["position", "centroid", "velocity", "oneWay"].map((key) => () =>
        Reflect.set(body, key, point)
      ),
      ...["angle", "angularVelocity", "friction", "restitution", "surfaceSpeed", "gravityScale"]
        .map((key) => () => Reflect.set(body, key, wrong)),
      () => body.shape = circle(wrong),
      () => body.shape = [vec(0, 0), vec(1, 0), point],
      () => body.density = huge,
      () => body.applyForce(vec(huge, 0)),
      () => body.applyImpulse(vec(1, 0), point),
      () => body.applyTorque(huge),
      () => scene.gravity = point,
      () => scene.substeps = wrong,
      () => scene.tick(wrong),
      () => scene.castRay(vec(0, 0), point),
      () => scene.castShape(circle(1), point, vec(0, 0)),
      () => scene.bodiesAt(point),
    ];
    for (const attempt of attempts) assertThrows(attempt, RangeError, "Cannot ");
  }
  for (const mass of [2e60, 0.5e-60]) assertThrows(() => body.mass = mass, RangeError);
  assertThrows(() => body.shape = polygon.rectangle(1e-12, 1e-12), RangeError, "thinner");
  assertThrows(() => body.shape = Array(1_000_001), RangeError, "at most 1000000 vertices");
  assertEquals(JSON.stringify(scene), text);
  const twin = showcase();
  for (const each of [scene, twin]) run(each, 0.5);
  assertEquals(scene.hash(), twin.hash());
});

Deno.test("a scene holds 500,000 bodies", () => {
  const scene = new Scene(), ball = put(scene, { shape: circle(1) });
  for (let i = 1; i < 500_000; i++) scene.add(new Body({ shapes: [], type: "static" }));
  const extra = new Body({ shape: circle(1), position: vec(0, 5) });
  assertThrows(() => scene.add(extra), RangeError, "at most 500000 bodies");
  assertWorks(scene, ball);
  scene.remove(ball);
  assertWorks(scene, scene.add(extra));
});

Deno.test("a scene holds 500,000 joints", () => {
  const scene = new Scene(),
    [a, b] = [0, 2].map((y) => put(scene, { position: vec(9, y), type: "static" }));
  for (let i = 0; i < 500_000; i++) scene.add(new GearJoint(a, b));
  assertThrows(() => scene.add(new GearJoint(a, b)), RangeError, "at most 500000 joints");
  assertWorks(scene, put(scene));
});

Deno.test("a scene holds 4,000,000 vertices", () => {
  const scene = new Scene(), box = put(scene), shape = polygon.regular(99_999, 1000);
  for (let i = 0; i < 40; i++) put(scene, { shape, type: "static", position: vec(0, 2000) });
  const long = chain(polygon.regular(20, 1));
  assertThrows(() => put(scene, { shape: long, type: "static" }), RangeError, "4000000 vertices");
  assertThrows(() => box.shape = polygon.regular(41, 1), RangeError, "4000000 vertices");
  assertEquals(box.shape, polygon.rectangle(1, 1));
  assertWorks(scene, box);
});

Deno.test("with over 2,000,000 near pairs a tick is refused, until some bodies go", () => {
  const scene = new Scene(), ball = put(scene, { shape: circle(1), position: vec(9, 0) });
  const crowd = Array.from({ length: 2100 }, () => put(scene, { shape: circle(1) }));
  ball.velocity = vec(1, 0);
  const hash = scene.hash();
  assertThrows(() => scene.tick(TICK), RangeError, "more than 2000000 pairs");
  assertThrows(() => scene.advance(1), RangeError, "more than 2000000 pairs");
  assertEquals(scene.hash(), hash);
  for (const body of crowd.slice(2)) scene.remove(body);
  assertWorks(scene, ball);
  validate(scene);
});

Deno.test("pairs that have been moved apart no longer count towards that limit", () => {
  const scene = new Scene(), spot = { shape: circle(1), sensor: true };
  const crowd = Array.from({ length: 1990 }, () => put(scene, spot));
  scene.tick(TICK);
  crowd.forEach((body, i) => body.position = vec(9 + 3 * i, 0));
  for (let i = 0; i < 300; i++) put(scene, spot);
  scene.tick(TICK);
  assertEquals(insideOf(scene).world.kernel.world.contactCount, 300 * 299 / 2);
});

Deno.test("bodies that pass each other keep no contacts once they have parted", () => {
  const scene = new Scene(), { world } = insideOf(scene).world.kernel;
  for (let i = 0; i < 40; i++) {
    const side = i % 2 ? 1 : -1, kind = i % 5 ? {} : { sensor: true };
    put(scene, {
      position: vec(3 * side, 1.02 * i),
      velocity: vec(-side * (2 + i % 7), 0),
      ...kind,
    });
  }
  let most = 0;
  run(scene, 4, () => most = Math.max(most, world.contactCount));
  assertGreater(most, 10);
  assertEquals(world.contactCount, 0);
});

Deno.test("a query whose every piece meets every body keeps only what it needs", () => {
  const scene = new Scene(), { heap } = insideOf(scene).world.kernel;
  for (let i = 0; i < 500; i++) put(scene, { shape: circle(10 + i), type: "static" });
  const ring = chain(polygon.regular(1000, 1), { loop: true });
  assertEquals(scene.bodiesIn(ring).length, 500);
  const hit = scene.castShape(ring, vec(1000, 0), vec(0, 0), { where: () => true });
  assertAlmostEquals(hit!.fraction, 0.49, 1e-5);
  assertLess(heap.u8.length, 4e6);
});

Deno.test("forces and handlers that throw leave the scene as if they had not", () => {
  function play(fail: (error: Error) => void): [string, string[], unknown[]] {
    const { scene } = onFloor(),
      box = put(scene, { position: vec(0, 0.5) }),
      thrown: unknown[] = [];
    scene.add({ apply: () => fail(new Error("force")) });
    scene.add({ apply: () => box.applyForce(vec(9, 0)) });
    scene.on("contactStart", () => fail(new Error("handler")));
    const log = logContacts(box);
    for (let i = 0; i < 10; i++) {
      try {
        scene.tick(TICK);
      } catch (error) {
        thrown.push(error);
      }
      validate(scene);
    }
    return [scene.hash(), log, thrown];
  }
  const [hash, log, thrown] = play((error) => {
    throw error;
  });
  assertEquals([hash, log, []], play(() => {}));
  assertEquals([log.length, thrown.length], [1, 10]);
  assert(thrown[0] instanceof AggregateError);
  assertEquals(thrown[0].errors.map(({ message }) => message), ["force", "handler"]);
  assertStrictEquals((thrown[1] as Error).message, "force");
});
