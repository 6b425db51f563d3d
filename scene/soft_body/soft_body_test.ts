import { assert, assertAlmostEquals, assertEquals, assertGreater } from "@std/assert";
import { assertLess, assertThrows } from "@std/assert";
import { capsule, chain, circle, region } from "../../body/shapes.ts";
import * as polygon from "../../polygon/mod.ts";
import { distance, vec } from "../../vector/vector.ts";
import { Scene } from "../scene.ts";
import { addBall, addBox, addJelly, areaOf, radiiOf, run } from "./_testing.ts";
import { runUntilAsleep, withFloor } from "./_testing.ts";
import { SoftBody } from "./soft_body.ts";

const RING = region(polygon.regular(24, 0.7), { holes: [polygon.regular(24, 0.4)] });
const ELL = [[-3, -3], [3, -3], [3, -1], [-1, -1], [-1, 3], [-3, 3]].map(([x, y]) =>
  vec(x / 5, y / 5)
);
const SHAPES = [
  polygon.rectangle(1, 1),
  circle(0.6),
  capsule(vec(-0.5, 0), vec(0.5, 0), 0.3),
  polygon.star(5, 0.8),
  RING,
  ELL,
];

function assertShape(jelly: SoftBody, radii: readonly number[], tolerance: number): void {
  radiiOf(jelly).forEach((radius, i) => assertAlmostEquals(radius, radii[i], tolerance));
}

Deno.test("a soft body of any shape lands, keeps its area, and falls asleep", () => {
  for (const shape of SHAPES) {
    const scene = withFloor(), jelly = addJelly(scene, [0, 3], { shape }), area = areaOf(jelly);
    run(scene, 120, () => assertAlmostEquals(areaOf(jelly) / area, 1, 0.1));
    runUntilAsleep(scene, jelly, 30);
    assertAlmostEquals(areaOf(jelly) / area, 1, 0.005);
    assertAlmostEquals(polygon.bounds(jelly.outline).min.y, 0, 0.005);
  }
});

Deno.test("a soft body falls freely as a rigid one does", () => {
  const scene = new Scene({ gravity: vec(0, -10) }), velocity = vec(2, 5);
  const jelly = addJelly(scene, [0, 0], { velocity }),
    box = addBox(scene, [9, 0, 1, 1], { velocity });
  run(scene, 60);
  assertAlmostEquals(distance(jelly.centroid, vec(box.position.x - 9, box.position.y)), 0, 1e-6);
});

Deno.test("a block that is dropped from 10, and then pressed flat, gets its shape back", () => {
  const scene = withFloor(), jelly = addJelly(scene, [0, 10]), radii = radiiOf(jelly);
  runUntilAsleep(scene, jelly);
  const press = addBox(scene, [0, 1.5, 20, 1], { type: "kinematic" });
  run(scene, 90, (tick) => press.velocity = vec(0, tick < 59 ? -1 : 0));
  assertLess(polygon.bounds(jelly.outline).max.y, 0.02);
  press.velocity = vec(0, 4);
  runUntilAsleep(scene, jelly);
  assertAlmostEquals(areaOf(jelly), 1, 0.005);
  assertShape(jelly, radii, 0.02);
});

Deno.test("a soft body recovers from being mirrored, wound round twice or scrambled", () => {
  const manglings = [
    (x: number, y: number) => vec(-x, y),
    (x: number, y: number) => vec(2 * (x * x - y * y), 4 * x * y),
    (x: number, y: number) => vec(Math.sin(91 * x + 37 * y) / 2, Math.sin(53 * x - 71 * y + 1) / 2),
  ];
  for (const shape of [SHAPES[0], RING, ELL]) {
    for (const mangle of manglings) {
      const source = new Scene(), radii = radiiOf(addJelly(source, [0, 0], { shape }));
      const saved = source.toJSON(), [fields] = saved.softBodies!;
      fields.points = (fields.points as { x: number; y: number }[]).map(({ x, y }) => mangle(x, y));
      const scene = Scene.fromJSON(saved);
      run(scene, 180);
      assertShape(scene.softBodies[0], radii, 0.02);
    }
  }
});

Deno.test("its slowest wobble has the frequency and the damping ratio that were asked for", () => {
  for (const frequency of [2, 20]) {
    const scene = new Scene({ sleep: false }), shape = polygon.rectangle(2, 0.5);
    const bar = addJelly(scene, [0, 0], { shape, frequency, dampingRatio: 0.05 });
    for (const [x, push] of [[-1, 1], [0, -2], [1, 1]]) {
      bar.applyImpulse(vec(0, push / 50), vec(x, 0));
    }
    const middle = bar.outline.findIndex(({ x }) => Math.abs(x) < 0.1),
      rest = bar.outline[middle].y;
    const heights = Array.from({ length: 350 }, () => {
      scene.tick(1 / frequency / 50);
      return bar.outline[middle].y - rest;
    });
    const peaks = [...heights.keys()].filter((i) =>
      i > 100 && heights[i] > Math.max(heights[i - 1], heights[i + 1])
    );
    assertAlmostEquals(peaks[3] - peaks[0], 150, 2);
    assertAlmostEquals(
      Math.log(heights[peaks[0]] / heights[peaks[3]]) / (6 * Math.PI),
      0.05,
      0.003,
    );
  }
});

Deno.test("the same scene at another scale gives the same result", () => {
  const [small, usual, large] = [0.01, 1, 100].map((size) => {
    const scene = new Scene({ gravity: vec(0, -10 * size) });
    addBox(scene, [0, -size, 20 * size, 2 * size], { type: "static" });
    const shape = polygon.rotate(polygon.rectangle(size, size), 0.3);
    const jelly = addJelly(scene, [0, 3 * size], { shape });
    run(scene, 200);
    return jelly.centroid.x / size;
  });
  assertGreater(Math.abs(usual), 0.1);
  for (const other of [small, large]) assertAlmostEquals(other, usual, 1e-3);
});

Deno.test("an impulse changes its momentum, evenly or by a poke", () => {
  const scene = new Scene(), jelly = addJelly(scene, [0, 0], { density: 2 });
  jelly.applyImpulse(vec(2, 0));
  jelly.applyImpulse(vec(0, 4), vec(0.5, 0));
  run(scene, 30);
  assertAlmostEquals(distance(jelly.velocity, vec(1, 2)), 0, 1e-6);
});

Deno.test("a pin holds a soft body up, and passes its weight on, until it is taken out", () => {
  const scene = withFloor(), hook = addBall(scene, [0, 5, 0.05], { type: "kinematic" });
  const jelly = addJelly(scene, [0, 4.5]), load = addBall(scene, [0, 4, 0.1], { mass: 1 });
  jelly.pin(vec(0, 5), hook);
  jelly.pin(vec(0, 4), load);
  runUntilAsleep(scene, jelly);
  assertAlmostEquals(load.position.y, 3.8, 0.19);
  jelly.unpin(hook);
  run(scene, 120);
  assertLess(jelly.centroid.y, 1.5);
  assertLess(distance(load.position, jelly.centroid), 0.7);
});

Deno.test("a sleeping soft body wakes when it is hit, and when its floor goes", () => {
  const scene = withFloor(), jelly = addJelly(scene, [0, 0.5]);
  runUntilAsleep(scene, jelly);
  const ball = addBall(scene, [-3, 0.6, 0.2], { velocity: vec(30, 0), density: 5 });
  run(scene, 20);
  assertGreater(jelly.centroid.x, 0.5);
  scene.remove(ball);
  runUntilAsleep(scene, jelly);
  scene.remove(scene.bodies[0]);
  run(scene, 30);
  assertLess(jelly.centroid.y, -0.5);
});

Deno.test("bad input is refused with its cause, and changes nothing", () => {
  const shape = polygon.rectangle(1, 1), scene = withFloor(), jelly = addJelly(scene, [0, 1]);
  const hash = scene.hash();
  const refusals: [string, () => unknown][] = [
    ["at most 5000", () => new SoftBody({ shape, spacing: 1e-5 })],
    ["spacing", () => new SoftBody({ shape, spacing: 0 })],
    ["density", () => new SoftBody({ shape, density: NaN })],
    ["stiffness", () => new SoftBody({ shape, stiffness: 1 } as never)],
    ["soft body", () => new SoftBody({ shape: chain([vec(0, 0), vec(1, 0)]) })],
    ["frequency", () => jelly.frequency = -1],
    ["dampingRatio", () => jelly.dampingRatio = Infinity],
    ["velocity", () => jelly.velocity = vec(NaN, 0)],
    ["impulse", () => jelly.applyImpulse(vec(1, 0), vec(0, Infinity))],
    ["outside the soft body", () => jelly.pin(vec(9, 9), scene.bodies[0])],
    ["pin a soft body", () => jelly.pin(vec(0, 1), withFloor().bodies[0])],
    ["add a soft body", () => new Scene().add(jelly)],
  ];
  for (const [cause, call] of refusals) assertThrows(call, Error, cause);
  assertEquals(scene.hash(), hash);
  assert(scene.remove(jelly));
  assertAlmostEquals(jelly.centroid.y, 1);
});

Deno.test("a soft body whose shape reaches past the range of coordinates is loaded again", () => {
  const scene = new Scene();
  scene.add(new SoftBody({ shape: circle(4, { center: vec(0, 1e15) }), spacing: 4 }));
  assertEquals(Scene.fromJSON(JSON.stringify(scene)).hash(), scene.hash());
});
