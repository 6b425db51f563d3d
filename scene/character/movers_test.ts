// Slow: it sweeps seeded courses.
// A character on and against what moves.
import { assert, assertAlmostEquals, assertGreater, assertLess } from "@std/assert";
import { circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { vec, vector } from "../../mod.ts";
import { Buoyancy, DistanceJoint, PrismaticJoint, RevoluteJoint } from "../mod.ts";
import { assertNear, run, slab, TICK } from "../testing/fixtures.ts";
import { sweep } from "./testing/course.ts";

sweep("walks from a loose plank or a lift onto ground that is flush, and back", 16, (course) => {
  const { scene, random } = course, speed = 10 ** random(-0.3, 1.2), thickness = random(0.1, 0.6);
  const gap = random(0, 1) < 0.5 ? 0.01 : random(0, 0.2), isLift = random(0, 1) < 0.5;
  const lip = random(0, 1) < 0.5 ? 0 : random(-0.02, 0.02);
  course.fix(slab(0, -2, 20, lip));
  course.fix(slab(-20, -2, 0, -thickness));
  const options = isLift ? { type: "kinematic" as const } : { mass: 10 ** random(-0.7, 1.5) };
  course.put(slab(-6, -thickness, 0, 0), -gap, 0, options);
  const hero = course.spawn(-1.5);
  run(scene, 0.3);
  for (const sign of [1, -1]) {
    const { x } = course.position;
    course.walk(sign * speed);
    run(scene, 3 / speed, (time) => {
      assert(hero.onGround);
      assertAlmostEquals(course.position.x, x + sign * speed * time, 0.1);
    });
  }
});

sweep("steps on and off a lift that passes a floor", 10, (course) => {
  const { scene, random, height } = course,
    speed = random(3, 10),
    rate = random(-0.2, 0.2) * height;
  const sign = random(0, 1) < 0.5 ? 1 : -1, level = -rate * 1.5 / speed;
  course.fix(slab(0, -9, 20, 0));
  const velocity = course.vector(0, rate);
  course.put(slab(-9, -1, 0, 0), -0.01, level, { type: "kinematic", velocity });
  const hero = course.spawn(-1.5 * sign, sign > 0 ? level : 0);
  course.body.velocity = sign > 0 ? velocity : vec(0, 0);
  course.walk(sign * speed);
  run(scene, 3 / speed, (time) => {
    assert(hero.onGround);
    assertAlmostEquals(course.position.x, sign * (speed * time - 1.5), 0.06);
  });
});

sweep("that walks over pebbles is not flung, nor stopped", 12, (course) => {
  const { scene, random } = course, speed = random(1.5, 10), spacing = random(0.5, 1);
  const most = random(0.03, 0.25), count = Math.ceil(random(0, 8)), density = 10 ** random(-1, 0.7);
  course.floor();
  for (let i = 0; i < count; i++) {
    const radius = most * random(0.5, 1);
    const shape = random(0, 1) < 0.7 ? circle(radius) : rectangle(2 * radius, 2 * radius);
    course.put(shape, 1 + spacing * i, radius, { density });
  }
  course.spawn();
  course.walk(speed);
  let last = 0;
  run(scene, 2, () => {
    const { x, y } = course.position;
    assertLess((x - last) / TICK, 1.3 * speed + 1);
    assertLess(y, 4 * most + 0.02);
    last = x;
  });
  assertGreater(last, 1.6 * speed);
});

sweep("is not carried up by a light pebble that is tossed in its way", 12, (course) => {
  const { scene, random } = course, speed = random(3, 9), radius = random(0.02, 0.06);
  course.floor();
  course.spawn();
  course.walk(speed);
  run(scene, 0.5);
  const velocity = course.vector(random(0, 0.7) * speed, random(2, 5)), mass = random(1e-4, 1e-2);
  course.put(circle(radius), course.position.x + random(0.35, 0.5), 2 * radius, { velocity, mass });
  run(scene, 0.7, () => assertLess(course.position.y, 2 * radius + 0.02));
});

sweep("stands on a small, light pad that a force lifts", 4, (course) => {
  const { scene, random } = course, lift = random(1.2, 1.5);
  const pad = course.put(slab(-0.1, -0.1, 0.1, 0), 0, 0, { mass: 0.3, fixedRotation: true });
  const hero = course.spawn(), weight = vector.scale(scene.gravity, pad.mass + course.body.mass);
  for (let tick = 0; tick < 40; tick++) {
    pad.applyForce(vector.scale(weight, -lift));
    scene.tick(TICK);
    if (tick > 2) assert(hero.ground?.body === pad);
  }
  assertGreater(course.position.y, 0.3);
});

sweep("does not run off with a ball that its weight squeezes out from under it", 20, (course) => {
  const { scene, random } = course, speed = random(2, 6), radius = random(0.21, 0.25);
  course.floor();
  course.put(circle(radius), 1, radius);
  course.spawn();
  course.walk(speed);
  let last = 0;
  run(scene, 2, () => {
    assertLess((course.position.x - last) / TICK, 2 * speed);
    last = course.position.x;
  });
});

sweep("keeps its place on a platform that turns", 6, (course) => {
  const { scene, random } = course, x = random(-4, 4), rate = random(0.5, 2.5);
  const deck = course.put(slab(-5, -0.3, 5, 0), 0, 0, { type: "kinematic" }),
    hero = course.spawn(x);
  run(scene, 4 * Math.PI / rate, (time) => {
    assert(hero.onGround);
    deck.angularVelocity = 0.6 * rate * Math.cos(rate * time);
  });
  const { x: along, y } = vector.scale(deck.toLocal(course.body.position), 1 / course.unit);
  assertNear(vec(course.signed(along), y), vec(x, 0), 0.02);
});

sweep("rides a cabin that goes round, and walks about in it", 4, (course) => {
  const { scene, random } = course, rate = random(0.5, 3), speed = random(2, 12);
  const outline = [vec(-3, 2), vec(-3, -1), vec(3, -1), vec(3, 2), vec(2, 2), vec(2, 0.12)];
  const floor = [vec(0.8, 0.12), vec(0.8, 0), vec(-2, 0), vec(-2, 2)];
  const cabin = course.put([...outline, ...floor], 0, 0, { type: "kinematic" }),
    hero = course.spawn();
  const ride = (seconds: number) =>
    run(scene, seconds, (time) => {
      assert(hero.onGround);
      cabin.velocity = course.vector(speed * Math.cos(rate * time), speed * Math.sin(rate * time));
    });
  const offset = () => vector.subtract(course.position, course.positionOf(cabin));
  ride(2);
  assertNear(offset(), vec(0, 0), 0.01);
  course.walk(3);
  ride(1);
  assertNear(offset(), vec(2 - course.radius, 0.12), 0.01);
  course.walk(-3);
  ride(2);
  assertNear(offset(), vec(course.radius - 2, 0), 0.01);
});

sweep("is carried by a belt over a hill and a kerb, and up to a wall", 4, (course) => {
  const { scene, random, unit } = course, speed = random(2, 8);
  const surfaceSpeed = course.signed(speed) * unit;
  const hill = [
    vec(-2, 0),
    vec(1, 0),
    vec(3, 1),
    vec(5, 0),
    vec(7, 0),
    vec(7, 0.12),
    vec(12, 0.12),
  ];
  course.fix([...hill, vec(12, -1), vec(-2, -1)], { surfaceSpeed });
  course.fix(slab(10, 0, 11, 5));
  const hero = course.spawn();
  run(scene, 11 / speed, () => assert(hero.onGround));
  assertNear(course.position, vec(10 - course.radius, 0.12), 0.01);
});

sweep("walks over a seesaw, which tips under its weight", 8, (course) => {
  const { scene, random } = course, speed = random(1.5, 6), pivot = random(0.3, 0.9);
  const floor = course.floor(), angle = Math.asin((pivot - 0.05) / 3);
  const plank = course.put(rectangle(6, 0.1), 0, pivot, { angle, mass: 10 ** random(-0.7, 0.7) });
  scene.add(new RevoluteJoint(floor, plank, { collide: true }));
  const hero = course.spawn(-4), before = plank.angle;
  let aloft = 0;
  course.walk(speed);
  run(scene, 6.5 / speed, () => aloft += +!hero.onGround);
  course.walk(0);
  run(scene, 2, () => aloft += +!hero.onGround);
  assertLess(aloft, 3);
  assertAlmostEquals(course.position.x, 2.4, 0.35);
  assertAlmostEquals(course.signed(plank.angle - before), -2 * angle, 0.02);
});

sweep("crosses a sagging bridge, and can stand and sleep on it", 5, (course) => {
  const { scene, random } = course, speed = random(2, 7), count = Math.round(random(6, 16));
  const banks = [course.fix(slab(-20, -5, 0, 0)), course.fix(slab(8, -5, 30, 0))];
  const sag = random(0.2, 0.7), mass = 10 ** random(-1, 0.3);
  const knot = (i: number) => vec(8 * i / count, -0.05 - 4 * sag * i / count * (1 - i / count));
  let last = banks[0];
  for (let i = 0; i <= count; i++) {
    const from = knot(i),
      way = vector.subtract(knot(i + 1), from),
      angle = Math.atan2(way.y, way.x);
    const next = i === count
      ? banks[1]
      : course.put(slab(0, -0.05, vector.length(way), 0.05), from.x, from.y, { angle, mass });
    scene.add(new RevoluteJoint(last, last = next, { anchor: course.point(from.x, from.y) }));
  }
  const hero = course.spawn(-1);
  let aloft = 0;
  const go = (speed: number, seconds: number) => {
    course.walk(speed);
    run(scene, seconds, () => aloft += +!hero.onGround);
  };
  go(speed, 5 / speed);
  assertAlmostEquals(course.position.x, 4, 0.4);
  const { x } = course.position;
  go(0, 4);
  assertAlmostEquals(course.position.x, x, 0.15);
  assertLess(vector.length(course.velocity), 1);
  go(speed, 6 / speed);
  assertAlmostEquals(course.position.x, 10, 0.7);
  assertLess(aloft, 3);
});

sweep(
  "pushes a crate or a barrel at its speed, also uphill, but none that is too heavy",
  10,
  (course) => {
    const { scene, random } = course, speed = random(1, 5), isHeavy = random(0, 1) < 0.3;
    const angle = random(0, 1) < 0.5 ? 0 : random(-0.2, 0.3),
      isRound = !isHeavy && random(0, 1) < 0.4;
    const shape = isRound ? circle(0.7, { center: vec(2, 0.7) }) : slab(1.2, 0, 3.2, 0.8);
    course.fix(slab(-50, -1, 50, 0), { angle });
    const crate = course.put(shape, 0, 0, {
      angle,
      mass: isHeavy ? random(20, 500) : random(0.05, 2.5),
    });
    const hero = course.spawn(0, 0.2);
    course.walk(speed);
    run(scene, 0.3);
    run(scene, 3.5, () => assert(hero.onGround));
    assertLess(course.depthIn([crate]), 0.01);
    if (isHeavy) return assertLess(course.positionOf(crate).x, 0.05);
    assertAlmostEquals(vector.length(course.velocity), speed, 0.05 * speed);
    assertGreater(vector.length(course.read(crate.velocity)), 0.95 * speed);
  },
);

sweep("walks uphill with a parcel on its head", 2, (course) => {
  course.fix(slab(-50, -1, 50, 0), { angle: 0.4 });
  course.spawn(0, 0.2);
  course.put(slab(-3, 0, 3, 0.1), 0, course.height + 0.2, { mass: 0.2, fixedRotation: true });
  run(course.scene, 0.5);
  course.walk(2);
  run(course.scene, 1);
  assertAlmostEquals(course.position.x, 2 * Math.cos(0.4), 0.1);
});

sweep("is shoved by a low pusher from behind, and does not climb it", 3, (course) => {
  const speed = course.random(2, 5);
  course.floor();
  course.spawn();
  const velocity = course.vector(speed, 0), top = course.radius + 0.05;
  course.put(slab(-3, 0, -course.radius, top), 0, 0, { type: "kinematic", velocity });
  course.hero.stepHeight = 0.6 * course.unit;
  course.walk(0.5);
  run(course.scene, 1);
  assertNear(course.position, vec(speed, 0), 0.03);
});

sweep("is thrown by a catapult", 3, (course) => {
  const { scene, random, gravity, unit } = course, speed = random(9, 15), floor = course.floor();
  const ram = course.put(slab(-1, 0, 1, 0.2), 0, 0, { mass: 50 });
  const joint = scene.add(
    new PrismaticJoint(floor, ram, { axis: course.vector(0, 1), limits: { min: 0, max: unit } }),
  );
  course.spawn(0, 0.2);
  run(scene, 0.2);
  joint.motorSpeed = speed * unit;
  let top = 0;
  run(scene, 2, () => top = Math.max(top, course.position.y));
  const flight = speed * speed / (2 * gravity);
  assertAlmostEquals(top, 1.2 + flight, 0.2 * flight);
});

sweep("is hoisted by a rope, however slowly", 3, (course) => {
  const { scene, random } = course, speed = 10 ** random(-1.3, 0.5);
  course.floor();
  const hero = course.spawn(), velocity = course.vector(0, speed);
  const hook = course.put(circle(0.1), 0, 5, { type: "kinematic", velocity });
  const rope = scene.add(new DistanceJoint(hook, course.body));
  run(scene, 1);
  assert(!hero.onGround);
  assertAlmostEquals(course.position.y, speed, 0.01);
  assertAlmostEquals(course.read(rope.reactionForce).y, course.gravity, 0.1 * course.gravity);
});

sweep("floats up from the bottom, and does not drive a raft that it tilts", 3, (course) => {
  const { scene, random, unit } = course, bed = course.fix(slab(-99, -6, 99, -5));
  const shape = slab(-99, -5, 99, 0).map(({ x, y }) => course.point(x, y));
  const area = course.figure === "box"
    ? 2 * course.radius * course.height
    : course.radius * (2 * course.height + (Math.PI - 4) * course.radius);
  const hero = course.spawn(0, -5);
  run(scene, 1);
  assert(hero.ground?.body === bed && course.body.sleeping);
  scene.add(new Buoyancy({ shape, density: 2 / area / unit ** 2 }));
  run(scene, 10);
  assertNear(course.position, vec(0, -course.height / 2), 0.01);
  const raft = course.put(slab(-2, -0.5, 2, 0.5), 20, 0, { density: 0.6 / area });
  course.body.position = course.point(20 + random(1, 1.5), 0.5);
  run(scene, 8);
  const before = course.positionOf(raft);
  run(scene, 4, () => assert(hero.ground?.body === raft));
  assertNear(course.positionOf(raft), before, 0.01);
});

sweep("rides a light crate or a pebble that lies on a moving platform", 6, (course) => {
  const { scene, random } = course, side = random(0.3, 1), speed = random(1, 4);
  const velocity = course.vector(speed, random(-1, 1)), mass = random(0.1, 0.9);
  const deck = course.put(slab(-9, -1, 9, 0), 0, 0, { type: "kinematic", velocity });
  const crate = course.put(slab(-side / 2, 0, side / 2, 0.15), 0, 0, { velocity, mass });
  const hero = course.spawn(-2);
  course.body.velocity = velocity;
  run(scene, 0.5);
  course.body.position = course.point(course.positionOf(crate).x, course.position.y + 0.15);
  run(scene, 2);
  assert(hero.ground?.body === crate);
  assertNear(course.position, vector.add(course.positionOf(deck), vec(0, 0.15)), 0.03);
});
