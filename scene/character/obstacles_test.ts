// Slow: it sweeps seeded courses.
// A character against what stands still.
import { assert, assertAlmostEquals, assertGreater, assertLess } from "@std/assert";
import { chain, circle, region } from "../../body/mod.ts";
import { vec, vector } from "../../mod.ts";
import { assertNear, run, slab, TICK } from "../testing/fixtures.ts";
import { DEGREE, sweep } from "./testing/course.ts";

sweep("stops where a sloping ceiling meets its head, however it jumps", 8, (course) => {
  const { scene, random, radius, height } = course, slope = 10 ** random(-1.3, 0.4);
  const start = -0.3 / slope - 1, speed = random(1, 25);
  course.floor();
  // The ceiling comes down to the figure's height at x = 0.
  const roof = course.fix([vec(-9 / slope, height + 9), vec(height / slope, 0), vec(99, 99)]);
  const stop = course.figure === "box" ? -radius : radius * (1 - Math.hypot(1, slope)) / slope;
  course.spawn(start);
  course.walk(speed);
  run(scene, 1 - start / speed, () => assert(course.hero.onGround));
  assertNear(course.position, vec(stop, 0), 0.01 + 0.003 / slope);
  run(scene, 2, () => {
    if (course.hero.onGround) course.jump(8);
    assertLess(course.depthIn([roof]), 0.02);
  });
  course.walk(-speed);
  run(scene, 0.2);
  assertLess(course.position.x, stop - 0.15 * speed);
});

sweep("stands where a curve gets too steep", 6, (course) => {
  const { scene, random } = course, radius = random(2, 12), sides = Math.round(random(8, 80));
  const maxSlope = random(20, 70) * DEGREE, curve = [vec(-9, 0)];
  for (let i = 0; i <= sides; i++) {
    const angle = i * Math.PI / 2 / sides;
    curve.push(vec(radius * Math.sin(angle), radius - radius * Math.cos(angle)));
  }
  course.fix(
    random(0, 1) < 0.5 ? chain(curve) : [...curve, vec(15, radius), vec(15, -1), vec(-9, -1)],
  );
  const hero = course.spawn(-2, 0, { maxSlope }), speed = random(3, 20);
  course.walk(speed);
  run(scene, (3 + 1.3 * radius) / speed + 0.3, () => assert(hero.onGround));
  const { position } = course, slope = Math.acos(course.read(hero.ground!.normal).y * course.unit);
  assertAlmostEquals(slope, maxSlope, Math.PI / 2 / sides + 0.01);
  run(scene, 1, () => assert(hero.onGround));
  assertNear(course.position, position, 0.01);
});

sweep("stays on a tight curve whose next piece is barely too steep", 30, (course) => {
  const { scene, random } = course, radius = random(3, 3.6), curve = [vec(-5, 0)];
  for (let i = 0; i <= 40; i++) {
    const angle = i * Math.PI / 80;
    curve.push(vec(radius * Math.sin(angle), radius - radius * Math.cos(angle)));
  }
  course.fix([...curve, vec(11, radius), vec(11, -1), vec(-5, -1)]);
  const hero = course.spawn(0, 0.1), speed = random(3, 8);
  run(scene, 0.2);
  course.walk(speed);
  run(scene, 4 / speed, () => assert(hero.onGround));
});

sweep("takes stairs of any form up to its step, and none that is higher", 16, (course) => {
  const { scene, random, radius } = course, stepHeight = random(0.3, 0.5);
  const isLow = random(0, 1) < 0.7, rise = stepHeight * (isLow ? random(0.02, 1) : random(1.1, 2));
  const tread = random(0.5, 1.2), bevel = random(0, 1) < 0.5 ? 0 : rise * random(0.01, 0.6);
  const steps = [0, 1, 2].flatMap((
    i,
  ) => [vec(i * tread, i * rise), vec(i * tread + bevel, (i + 1) * rise)]);
  course.floor();
  const outline = [...steps, vec(30, 3 * rise)];
  course.fix(random(0, 1) < 0.5 ? chain(outline) : [...outline, vec(30, 0)]);
  const hero = course.spawn(-0.7, 0, { stepHeight: stepHeight * course.unit });
  const speed = 10 ** random(-0.4, 1.3), seconds = Math.ceil(60 * 4 / speed) * TICK;
  course.walk(speed);
  run(scene, isLow ? seconds : seconds / 3, () => assert(hero.onGround));
  if (!isLow) return assertLess(course.position.y, 0.01);
  assertAlmostEquals(course.position.y, 3 * rise, 0.01);
  assertAlmostEquals(course.position.x, speed * seconds - 0.7, radius);
  course.walk(-speed);
  run(scene, seconds * 1.1, () => assert(hero.onGround));
  assertAlmostEquals(course.position.y, 0, 0.01);
});

sweep("is not caught at the top of a bevelled step of a chain", 150, (course) => {
  const { scene, random, radius } = course, rise = random(0.1, 0.25), speed = random(0.4, 0.8);
  course.floor();
  course.fix(chain([vec(0, 0), vec(rise * random(0.05, 0.4), rise), vec(9, rise)]));
  course.spawn(-radius - random(0.01, 0.1), 0, { stepHeight: 0.3 * course.unit });
  course.walk(speed);
  run(scene, 0.8 / speed);
  assertGreater(course.position.x + radius, 0.4);
});

sweep("is not thrown by a low step that it reaches just as a tick ends", 40, (course) => {
  const { scene, random, radius } = course, rise = radius * random(0.25, 0.35);
  const speed = random(7, 12), reach = Math.sqrt(rise * (2 * radius - rise));
  course.floor();
  course.fix(slab(0, 0, 9, rise));
  const hero = course.spawn(-reach - 6 * speed * TICK - random(0, 0.003), 0, {
    acceleration: 1e60,
  });
  course.walk(speed);
  run(scene, 0.3, () => assert(hero.onGround));
});

sweep("walks over rocks and round kerbs at its speed", 6, (course) => {
  const { scene, random, height } = course, speed = random(1, 12);
  course.floor();
  for (let x = 1; x < 6; x += random(0.2, 1.5)) {
    const radius = random(0.02, height / 8),
      kerb = region(slab(x, -1, x + 0.3, radius), { radius });
    course.fix(random(0, 1) < 0.5 ? circle(radius, { center: vec(x, radius) }) : kerb);
  }
  const hero = course.spawn();
  let last = 0;
  course.walk(speed);
  run(scene, 8 / speed, () => {
    assert(hero.onGround);
    assertAlmostEquals(course.position.x - last, 0.8 * speed * TICK, 0.25 * speed * TICK + 0.016);
    last = course.position.x;
  });
});

sweep("reports the whole impulse of a landing, and of running into a wall", 24, (course) => {
  const { scene, random, gravity, unit } = course, height = random(0.5, 7), speed = random(3, 15);
  const floor = course.floor(), wall = course.fix(slab(random(2, 3), 0, 9, 9));
  const impulses = new Map<unknown, number>();
  course.spawn(0, height).body.on(
    "contactStart",
    ({ b, impulse }) => impulses.set(b, impulse / unit),
  );
  run(scene, 1.3);
  course.walk(speed);
  run(scene, 1);
  const landing = Math.sqrt(2 * gravity * height);
  assertAlmostEquals(impulses.get(floor)!, landing, 0.1 * landing + gravity * TICK);
  assertAlmostEquals(impulses.get(wall)!, speed, 0.1 * speed + gravity * TICK);
});

sweep("that hops on a slope stays where it is", 6, (course) => {
  const { scene, random } = course, gradient = random(0.1, 1.1);
  course.fix([vec(-9, -9 * gradient), vec(9, -9 * gradient), vec(9, 9 * gradient)]);
  const hero = course.spawn(0, random(1, 3));
  run(scene, 3, () => {
    assertAlmostEquals(course.position.x, 0, 0.02);
    if (hero.onGround) course.jump(random(3, 10));
  });
});

sweep("is lifted by any force above its weight, and by none below", 8, (course) => {
  const { scene, random, gravity } = course, weights = 1 + 10 ** random(-2.5, 0.7);
  const gradient = random(0, 1) < 0.5 ? 0 : random(0, 1);
  course.fix([vec(-9, -9 * gradient), vec(0, -20), vec(9, 9 * gradient)]);
  const hero = course.spawn(0, 0.6);
  let force = 0;
  scene.add({ apply: () => course.body.applyForce(course.vector(0, force * gravity)) });
  run(scene, 1);
  const start = course.position;
  force = 0.99;
  run(scene, 0.5, () => assert(hero.onGround));
  assertNear(course.position, start, 0.002);
  force = weights;
  run(scene, 1, () => assert(!hero.onGround));
  const rise = (weights - 1) * gravity / 2;
  assertNear(course.position, vector.add(start, vec(0, rise)), 0.003 + 0.02 * rise);
});

sweep("drops through one-way tiles at any place and speed, onto the next", 16, (course) => {
  const { scene, random } = course, width = random(0.2, 2), thickness = random(0.03, 0.6);
  const lower = random(0.8, 2.5), oneWay = vec(0, 1);
  for (let x = -3; x < 9; x += width) course.fix(slab(x, -thickness, x + width, 0), { oneWay });
  const below = course.fix(chain([vec(-99, -lower), vec(99, -lower)]), { oneWay });
  const hero = course.spawn(random(0, 2));
  course.walk(random(0, 1) < 0.5 ? 0 : random(0, 6));
  run(scene, random(0, 1) < 0.5 ? 0.1 : 0.7, () => assert(hero.onGround));
  assert(hero.dropThrough());
  run(scene, 1);
  assert(hero.ground?.body === below);
  assertAlmostEquals(course.position.y, -lower, 0.01);
});

sweep("walks up a one-way ramp, and through it from behind", 6, (course) => {
  const { scene, random } = course, gradient = random(0.2, 1), speed = random(2, 12);
  course.floor();
  course.fix(chain([vec(1, 0), vec(4, 3 * gradient), vec(20, 3 * gradient)]), {
    oneWay: vec(0, 1),
  });
  const hero = course.spawn();
  course.walk(speed);
  run(scene, 7 / speed, () => assert(hero.onGround));
  assertAlmostEquals(course.position.y, 3 * gradient, 0.01);
  course.body.position = course.point(6, 0);
  course.walk(-speed);
  run(scene, 7 / speed, () => assertLess(course.position.y, 0.05));
  assertLess(course.position.x, -0.8);
});

sweep("runs through a tunnel of tiles that is just its height", 4, (course) => {
  const { scene, random, height } = course, speed = random(1, 20);
  for (let x = -1; x < 9; x++) {
    course.fix(slab(x, -1, x + 1, 0));
    course.fix(slab(x, height, x + 1, height + 1));
  }
  course.spawn();
  course.walk(speed);
  run(scene, 6 / speed, (time) => assertNear(course.position, vec(speed * time, 0), 0.01));
});

sweep("leaves a ledge level, and is not caught by one that it jumps past", 6, (course) => {
  const { scene, random, gravity } = course, speed = random(5, 20);
  course.floor();
  course.fix(slab(-9, 0, 0, 2));
  const hero = course.spawn(-1, 2);
  course.walk(speed);
  while (hero.onGround || course.position.x < 0) scene.tick(TICK);
  assertGreater(course.velocity.y, -2.1 * gravity * TICK);
  course.body.position = course.point(course.radius, 0);
  course.walk(-random(1, 3));
  run(scene, 0.1);
  course.jump(Math.sqrt(2 * gravity * 3));
  let top = 0;
  run(scene, 1, () => top = Math.max(top, course.position.y));
  // A round foot gains a little as it rounds the corner.
  assertGreater(top, 2.95);
  assertLess(top, course.figure === "box" ? 3.05 : 3.15);
});

sweep("with no gravity stops in a funnel, and slides along a wall of tiles", 6, (course) => {
  const { scene, random, unit } = course, gradient = random(0.1, 1), speed = random(2, 20);
  scene.gravity = vec(0, 0);
  const walls = [1, -1].map((y) =>
    course.fix([vec(0, 3 * y), vec(3 / gradient, 0), vec(40, 5 * y)])
  );
  for (let y = 10; y < 40; y++) course.fix(slab(1, y, 2, y + 1));
  const hero = course.spawn();
  hero.walk(course.vector(speed, 0));
  run(scene, 1 + 3 / gradient / speed, () => assertLess(course.depthIn(walls), 0.04));
  assertLess(course.depthIn(walls), 0.01);
  assertLess(vector.length(course.body.velocity) / unit, 0.05);
  course.body.position = course.point(1 - course.radius, 11);
  hero.walk(course.vector(random(1, 9), speed));
  run(
    scene,
    1,
    (time) => assertNear(course.position, vec(1 - course.radius, 11 + speed * time), 0.02),
  );
});

sweep("creeps out of a valley, and over a low corner, however slowly", 8, (course) => {
  const { scene, random } = course, speed = 10 ** random(-1.7, -0.3);
  const down = random(0, 1) < 0.4 ? 0 : random(0, 1.1), up = random(0.1, 1.1);
  const ledge = random(0, 1) < 0.5 ? 5 : random(0.02, 0.15);
  course.fix([vec(-5, 5 * down), vec(-5, -1), vec(0, -1), vec(0, 0)]);
  course.fix([vec(0, 0), vec(0, -1), vec(9, -1), vec(9, ledge * up), vec(ledge, ledge * up)]);
  const hero = course.spawn(-0.7, 1.5);
  run(scene, 0.7);
  // It hurries to where the ground begins to rise.
  course.walk(0.5);
  for (let i = 0, last = Infinity; i < 200 && course.position.y < last + 1e-3; i++) {
    last = course.position.y;
    scene.tick(TICK);
  }
  course.walk(-speed);
  run(scene, 1);
  const { x } = course.position;
  course.walk(speed);
  run(scene, 3, () => assert(hero.onGround));
  assertGreater(course.position.x - x, 0.55 * 3 * speed);
});
