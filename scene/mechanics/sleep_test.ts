import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertFalse,
  assertGreater,
  assertLess,
} from "@std/assert";
import { type Body, circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { vec, ZERO } from "../../vector/mod.ts";
import { assertNear, fix, onFloor, put, run, slab, TICK } from "../testing/fixtures.ts";
import { Scene } from "../scene.ts";

interface Asleep {
  readonly scene: Scene;
  readonly shelf: Body;
  readonly bottom: Body;
  readonly top: Body;
  /** A box on the same shelf that touches neither. */
  readonly bystander: Body;
}

/** Two boxes, one on the other, asleep on a shelf at y = 5. */
function asleep(type: "static" | "kinematic" = "static"): Asleep {
  const { scene } = onFloor(), shelf = put(scene, { shape: slab(-9, 4, 9, 5), type });
  const [bottom, top, bystander] = [vec(0, 5.5), vec(0, 6.5), vec(5, 5.5)].map((position) =>
    put(scene, { position })
  );
  run(scene, 1.5);
  assert(bottom.sleeping && top.sleeping && bystander.sleeping);
  return { scene, shelf, bottom, top, bystander };
}

const DISTURBANCES: Record<string, (sleepers: Asleep) => unknown> = {
  "removal": ({ scene, bottom }) => scene.remove(bottom),
  "a teleport": ({ bottom }) => bottom.position = vec(-5, 5.5),
  "a turn": ({ bottom }) => bottom.angle = 0.3,
  "a velocity": ({ bottom }) => bottom.velocity = vec(1, 0),
  "a force": ({ bottom }) => bottom.applyForce(vec(1, 0)),
  "a torque": ({ bottom }) => bottom.applyTorque(1),
  "an impulse": ({ bottom }) => bottom.applyImpulse(vec(1, 0)),
  "a new shape": ({ bottom }) => bottom.shape = rectangle(1, 0.5),
  "a new mass": ({ bottom }) => bottom.mass = 9,
  "a new gravityScale": ({ bottom }) => bottom.gravityScale = -9,
  "a new filter": ({ bottom }) => bottom.filter = { mask: 0 },
  "a hit": ({ scene }) => put(scene, { position: vec(-1.5, 5.5), velocity: vec(60, 0) }),
  "a wall put into it": ({ scene }) => fix(scene, slab(0.3, 5.1, 1, 5.9)),
  "a wall moved into it": ({ scene }) =>
    fix(scene, slab(0.3, 15.1, 1, 15.9)).position = vec(0, -10),
};

for (const [name, disturb] of Object.entries(DISTURBANCES)) {
  Deno.test(`${name} wakes an island, and no other`, () => {
    const sleepers = asleep();
    disturb(sleepers);
    sleepers.scene.tick(TICK);
    assertEquals([sleepers.top.sleeping, sleepers.bystander.sleeping], [false, true]);
  });
}

Deno.test("sleepers fall when their support goes, in any way", () => {
  const ways: ((sleepers: Asleep) => unknown)[] = [
    ({ scene, shelf }) => scene.remove(shelf),
    ({ shelf }) => shelf.position = vec(50, 0),
    ({ shelf }) => shelf.sensor = true,
    ({ shelf }) => shelf.oneWay = vec(0, -1),
    ({ shelf }) => shelf.type = "dynamic",
  ];
  for (const takeAway of ways) {
    const sleepers = asleep();
    takeAway(sleepers);
    run(sleepers.scene, 0.5);
    assertAlmostEquals(sleepers.top.position.y, 6.5 - 1.25, 0.02, `${takeAway}`);
  }
});

Deno.test("sleepers go with a support that starts to move, however slowly", () => {
  for (const velocity of [vec(0, -1), vec(0, 1), vec(1, 0), vec(0.005, 0), vec(0, -0.005)]) {
    const { scene, shelf, top } = asleep("kinematic"), start = top.position;
    shelf.velocity = velocity;
    run(scene, 3);
    assertNear(
      top.position,
      vec(start.x + 3 * velocity.x, start.y + 3 * velocity.y),
      0.002 + 0.2 * Math.abs(velocity.x + velocity.y),
    );
  }
});

Deno.test("a belt that starts wakes its load", () => {
  const { scene, shelf, bystander } = asleep();
  shelf.surfaceSpeed = 1;
  run(scene, 1);
  assertNear(bystander.velocity, vec(1, 0), 1e-3);
});

Deno.test("a change of gravity wakes everything, and the same gravity nothing", () => {
  const { scene, top, bystander } = asleep();
  scene.gravity = vec(0, -10);
  top.applyForce(ZERO);
  assert(top.sleeping);
  scene.gravity = vec(0, 10);
  run(scene, 1);
  assertAlmostEquals(bystander.position.y, 10.5, 0.01);
});

Deno.test("with sleep turned off nothing sleeps", () => {
  const { scene, top } = asleep();
  scene.sleep = false;
  run(scene, 2, () => assertFalse(top.sleeping));
});

Deno.test("a sleeper does not move at all, and a sensor does not wake it by passing", () => {
  const { scene, top } = asleep(), { position } = top;
  put(scene, { type: "kinematic", sensor: true, position: vec(-3, 6.5), velocity: vec(3, 0) });
  run(scene, 2, () => assert(top.sleeping));
  assertEquals([top.position, top.velocity], [position, ZERO]);
});

Deno.test("what drifts slowly, or falls under a faint gravity, is not put to sleep", () => {
  const scene = new Scene(), drifter = put(scene, { velocity: vec(0.002, 0) });
  const faint = new Scene({ gravity: vec(0, -1e-4) }), faller = put(faint);
  for (const each of [scene, faint]) run(each, 10);
  assertNear(drifter.position, vec(0.02, 0));
  assertNear(faller.position, vec(0, -0.005));
});

Deno.test("a ball on the gentlest of slopes, and a post past its balance, get going", () => {
  const { scene } = onFloor({ angle: -0.003 }),
    ball = put(scene, { shape: circle(0.5), position: vec(0, 0.5) });
  const level = onFloor().scene, post = put(level, { shape: slab(0, 0, 1, 10), angle: 0.103 });
  for (const each of [scene, level]) run(each, 10);
  assertGreater(ball.position.x, 0.95);
  assertLess(Math.abs(post.angle - Math.PI / 2), 0.01);
});

Deno.test("a body that is woken in the air in a long tick lands on the floor", () => {
  const { scene } = onFloor();
  const sleeper = put(scene, { shape: circle(0.1), position: vec(0, 2), sleeping: true });
  put(scene, { shape: circle(0.1), position: vec(0.201, 2) });
  scene.tick(1);
  assertGreater(sleeper.position.y, 0);
  assertLess(sleeper.position.y, 1);
});
