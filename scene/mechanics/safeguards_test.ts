// Each of these fails without one of the bounds in kernel/tuning.ts, which its comment names.
import { assert, assertEquals, assertGreater, assertLess } from "@std/assert";
import { type Body, circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { add, distance, length, rotate, vec } from "../../vector/mod.ts";
import { RevoluteJoint, Scene, WheelJoint } from "../mod.ts";
import { fix, forSeeds, logContacts, oneOf, onFloor, put, run, slab } from "../testing/fixtures.ts";
import { TICK, totalsOf } from "../testing/fixtures.ts";

/** Hangs a chain of unit links from the origin, and returns them. */
function hang(scene: Scene, count: number, lastDensity = 1): Body[] {
  let above = put(scene, { type: "static", shape: circle(0.1) });
  return Array.from({ length: count }, (_, i) => {
    const density = i === count - 1 ? lastDensity : 1;
    const link = put(scene, { shape: rectangle(0.2, 1), position: vec(0, -i - 0.5), density });
    scene.add(new RevoluteJoint(above, link, { anchor: vec(0, -i) }));
    return above = link;
  });
}

// CCD_MAX_FIGURE, CCD_CLOSING_PASSES
Deno.test("a hinge stays closed while its figure ricochets round a room", () => {
  forSeeds(10, (random) => {
    const scene = new Scene(), velocity = rotate(vec(random(40, 80), 0), random(0, 6));
    for (let i = 0; i < 4; i++) fix(scene, slab(-3, 2, 3, 3), { angle: i * Math.PI / 2 });
    const [a, b] = [-0.3, 0.3].map((x) =>
      put(scene, {
        shape: circle(0.25),
        position: vec(x, 0),
        velocity,
        restitution: 1,
        friction: 0,
      })
    );
    scene.add(new RevoluteJoint(a, b, { anchor: vec(0, 0) }));
    const gap = () => distance(a.toWorld(vec(0.3, 0)), b.toWorld(vec(-0.3, 0)));
    run(scene, 1, () => assertLess(gap(), 0.01));
  });
});

// ENERGY_TOLERANCE
Deno.test("a light crank that whips through its dead centre gains no energy", () => {
  forSeeds(30, (random) => {
    const scene = new Scene(), heavy = put(scene, {});
    const angle = random(-0.5, 0.5), angularVelocity = random(5, 20);
    const light = put(scene, {
      shape: circle(0.05),
      position: rotate(vec(1, 0), angle),
      velocity: rotate(vec(0, angularVelocity), angle),
      angularVelocity,
    });
    scene.add(new WheelJoint(heavy, light, { anchor: vec(0, 0), axis: vec(1, 0), stiffness: 0 }));
    const { energy } = totalsOf(scene);
    run(scene, 2, () => assertLess(totalsOf(scene).energy, 1.01 * energy));
  });
});

// SLEEP_FALL_TIME
Deno.test("a huge block that glides slowly for its size is not put to sleep", () => {
  const scene = new Scene({ gravity: vec(0, -10) });
  fix(scene, slab(-1000, -100, 1000, 0), { friction: 0 });
  const block = put(scene, { shape: slab(0, 0, 100, 100), velocity: vec(0.5, 0) });
  run(scene, 4);
  assertGreater(block.position.x, 1.99);
});

// LIGHT_FIGURE_COST
Deno.test("a chain too long to solve exactly has the stiffer joints", () => {
  const scene = new Scene({ gravity: vec(0, -10) }), last = hang(scene, 400).at(-1)!;
  run(scene, 3, () => assertGreater(last.position.y, -399.5 * 1.035));
});

// DIRECT_MAX_DISCOUNT
Deno.test("a chain of that length is solved exactly if it bears a great load", () => {
  const scene = new Scene({ gravity: vec(0, -10) }), last = hang(scene, 400, 1000).at(-1)!;
  run(scene, 1, () => assertGreater(last.position.y, -399.5 * 1.001));
});

// MAX_LINEAR_ERROR
Deno.test("a link that is put far from its long chain is drawn back without a jolt", () => {
  const scene = new Scene(), links = hang(scene, 400);
  links[200].position = vec(1000, -200);
  run(scene, 0.5, () => assertLess(Math.max(...links.map((link) => length(link.velocity))), 300));
});

// SPECULATIVE_MARGIN
Deno.test("a blow passes within its tick through balls that all but touch", () => {
  const scene = new Scene(), material = { shape: circle(0.5), restitution: 1 };
  const balls = [0, 1, 2, 3].map((i) => put(scene, { ...material, position: vec(1.01 * i, 0) }));
  put(scene, { ...material, position: vec(-1.01, 0), velocity: vec(10, 0) });
  scene.tick(TICK);
  assertGreater(balls[3].velocity.x, 9.99);
});

// PARTING_DISTANCE
Deno.test("a box that trembles on the floor keeps touching it", () => {
  const { scene } = onFloor(), box = put(scene, { position: vec(0, 0.5) }), log = logContacts(box);
  run(scene, 0.1);
  box.velocity = vec(0, 0.35);
  let height = 0;
  run(scene, 0.3, () => height = Math.max(height, box.position.y - 0.5));
  assert(height > 0.003);
  assertEquals(log.length, 1);
});

// SIMULTANEOUS
Deno.test("a ball that strikes two at once, but for rounding, sends them off alike", () => {
  forSeeds(30, (random) => {
    const scene = new Scene(), angle = random(0, 6), far = random(1.5, 3);
    const ball = (x: number, y: number, speed: number) =>
      put(scene, {
        shape: circle(0.5),
        restitution: 1,
        friction: 0,
        position: rotate(vec(x, y), angle),
        velocity: rotate(vec(speed, 0), angle),
      });
    ball(-far, 0, random(0.7, 3));
    const left = ball(0, 0.6, 0), right = ball(1e-6, -0.6, 0);
    run(scene, 4);
    assertLess(Math.abs(length(left.velocity) / length(right.velocity) - 1), 0.01);
  });
});

// DIRECT_MAX_CORRECTIONS
Deno.test("a chain whose link is turned far round is closed again within a tick", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(), links = hang(scene, Math.floor(random(2, 8)));
    const link = oneOf(random, links);
    link.angle = random(-2.5, 2.5);
    link.position = add(link.position, vec(random(-0.3, 0.3), random(-0.3, 0.3)));
    scene.tick(TICK);
    for (const joint of scene.joints) assertLess(distance(joint.anchorA, joint.anchorB), 1e-3);
  });
});

// CRUSH_SPEED_GAIN
Deno.test("a ball that a shallow wedge closes on is not shot out", () => {
  forSeeds(20, (random) => {
    const scene = new Scene(), angle = random(0.005, 0.03), speed = random(1, 4);
    fix(scene, slab(-50, -1, 50, 0), { friction: 0 });
    const ball = put(scene, { shape: circle(0.5), position: vec(0, 0.5) });
    const lid = { position: vec(0, 1.01), angle, velocity: vec(0, -speed), friction: 0 };
    put(scene, { ...lid, shape: slab(-50, 0, 50, 1), type: "kinematic" });
    run(scene, 2 * TICK);
    // A rigid wedge would give it the speed of the lid over the angle.
    assertLess(length(ball.velocity), 0.6 * speed / angle);
  });
});
