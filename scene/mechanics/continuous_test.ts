import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { type BodyOptions, chain, circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { length, rotate, vec, ZERO } from "../../vector/mod.ts";
import {
  anyShape,
  assertNear,
  fix,
  forSeeds,
  logContacts,
  put,
  run,
  slab,
  TICK,
} from "../testing/fixtures.ts";
import { Scene, WeldJoint } from "../mod.ts";

const SHEET = slab(-0.01, -1e4, 0.01, 1e4);
const WALLS: Record<string, BodyOptions> = {
  "a thin wall": { shape: SHEET, type: "static" },
  "a chain": { shape: chain([vec(0, -1e4), vec(0, 1e4)]), type: "static" },
  "a wall that comes at it": { shape: SHEET, type: "kinematic", velocity: vec(-90, 0) },
  "a loose plate": { shape: SHEET, mass: 1000 },
};

for (const [name, options] of Object.entries(WALLS)) {
  Deno.test(`nothing passes through ${name}, at any speed or spin`, () => {
    forSeeds(60, (random) => {
      const scene = new Scene(), wall = put(scene, options);
      const bullet = put(scene, {
        shape: anyShape(random, random(0.02, 0.5)),
        position: vec(random(-6, -3), 0),
        angle: random(0, 7),
        velocity: rotate(vec(10 ** random(1, 3.3), 0), random(-1, 1)),
        angularVelocity: random(-100, 100),
        restitution: Math.round(random(0, 2)) / 2,
      });
      run(scene, 0.7, () => assertLess(wall.toLocal(bullet.centroid).x, 0));
    });
  });
}

Deno.test("two bullets that fly at each other meet", () => {
  forSeeds(60, (random) => {
    const scene = new Scene(), log = logContacts(scene), speed = 10 ** random(1, 3.3);
    const [left] = [1, -1].map((side) =>
      put(scene, {
        shape: anyShape(random, random(0.02, 0.3)),
        mass: 1,
        position: vec(-side * random(2, 4), 0),
        angle: random(0, 7),
        velocity: vec(side * speed, 0),
      })
    );
    run(scene, 0.5);
    assertEquals(log[0], "start");
    assertLess(left.velocity.x, 0.99 * speed);
  });
});

Deno.test("a fast body stays in a closed room, however bouncy", () => {
  forSeeds(60, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) });
    fix(scene, chain(rectangle(6, 6), { loop: true }));
    const body = put(scene, {
      shape: anyShape(random, random(0.02, 0.3)),
      velocity: rotate(vec(10 ** random(1.5, 3.3), 0), random(0, 7)),
      restitution: Math.round(random(0, 4)) / 4,
    });
    run(
      scene,
      0.5,
      () => assertLess(Math.max(Math.abs(body.centroid.x), Math.abs(body.centroid.y)), 3),
    );
  });
});

Deno.test("a spinning bat hits a ball, and does not pass through it", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(), angularVelocity = 10 ** random(0.5, 2.2);
    const type = random(0, 1) < 0.5 ? "kinematic" : "dynamic";
    const bat = put(scene, { shape: rectangle(6, 0.05), type, density: 1e4, angularVelocity });
    const position = rotate(vec(random(1, 2.8), 0), random(0.5, 2.5));
    const ball = put(scene, { shape: circle(random(0.03, 0.3)), position, friction: 0 });
    run(
      scene,
      1,
      () => length(ball.position) < 2.9 && assertGreater(bat.toLocal(ball.position).y, 0),
    );
    assertGreater(length(ball.velocity), 0.9 * angularVelocity);
  });
});

Deno.test("a near miss is no hit", () => {
  forSeeds(80, (random) => {
    const scene = new Scene(), log = logContacts(scene), velocity = vec(10 ** random(0.5, 3.3), 0);
    const [radius, side] = [random(0.05, 1), random(0.1, 1)],
      type = random(0, 1) < 0.5 ? "static" : "dynamic";
    const round = circle(radius), square = rectangle(2 * radius, 2 * radius);
    put(scene, { shape: random(0, 1) < 0.5 ? round : square, type });
    const shape = random(0, 1) < 0.5 ? circle(side / 2) : rectangle(side, side);
    const position = vec(random(-3, -2), radius + side / 2 + side * random(0.003, 0.05));
    const body = put(scene, { shape, position, velocity });
    run(scene, 0.05 + 5 / velocity.x);
    assertNear(body.velocity, velocity, 1e-6 * velocity.x);
    assertEquals(log, []);
  });
});

Deno.test("a glancing hit leaves along the normal of where they meet", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(),
      speed = 10 ** random(0.5, 3),
      restitution = random(0.1, 1),
      angle = random(0, 1.4);
    fix(scene, circle(1));
    const position = vec(random(-3, -2), 1.2 * Math.sin(angle));
    const ball = put(scene, {
      shape: circle(0.2),
      position,
      velocity: vec(speed, 0),
      restitution,
      friction: 0,
    });
    run(scene, 0.04 + 3 / speed);
    const change = rotate(vec(-(1 + restitution) * speed * Math.cos(angle), 0), -angle);
    assertNear(ball.velocity, vec(speed + change.x, change.y), 0.02 * speed);
  });
});

Deno.test("a sensor sees what crosses it within one tick, once", () => {
  for (const type of ["dynamic", "kinematic"] as const) {
    for (const speed of [30, 300, 30_000]) {
      for (const shape of [circle(0.1), rectangle(0.1, 0.3)]) {
        const scene = new Scene(), log = logContacts(scene);
        fix(scene, rectangle(0.1, 4), { sensor: true });
        const body = put(scene, { shape, type, position: vec(-2.2, 0), velocity: vec(speed, 0) });
        run(scene, 0.2);
        assertEquals(log, ["enter", "leave"]);
        assertAlmostEquals(body.velocity.x, speed, 1e-9);
      }
    }
  }
});

Deno.test("a sensor does not see what a wall stops short of it, or a teleport over it", () => {
  const scene = new Scene(), log = logContacts(fix(scene, slab(2, -2, 2.1, 2), { sensor: true }));
  fix(scene, slab(1, -2, 1.1, 2));
  const ball = put(scene, { shape: circle(0.1), velocity: vec(900, 0) });
  run(scene, 0.1);
  assertNear(ball.velocity, ZERO, 0.1);
  ball.position = vec(5, 0);
  run(scene, 0.1);
  assertEquals(log, []);
});

Deno.test("a ball that bounces back within a tick is not stopped by what it would have passed", () => {
  forSeeds(60, (random) => {
    const scene = new Scene(), speed = random(60, 200), material = { restitution: 1, friction: 0 };
    const ball = put(scene, { ...material, shape: circle(0.1), velocity: vec(speed, 0) });
    put(scene, { ...material, shape: circle(0.2), position: vec(0.31, 0), mass: 1e6 });
    put(scene, {
      ...material,
      shape: circle(0.2),
      position: vec(random(0.6, 1), random(0.32, 0.4)),
    });
    scene.tick(TICK);
    assertNear(ball.velocity, vec(-speed, 0), 0.01 * speed);
  });
});

Deno.test("the corner of a turning box does not dip into the floor at the end of a tick", () => {
  forSeeds(100, (random) => {
    const scene = new Scene(), corners = rectangle(random(0.6, 1.2), random(0.4, 0.8));
    fix(scene, slab(-9, -1, 9, 0));
    const angularVelocity = random(5, 15),
      position = vec(0, length(corners[0]) - random(0.02, 0.1));
    const box = put(scene, { shape: corners, position, angularVelocity });
    const lowest = () => Math.min(...corners.map((corner) => box.toWorld(corner).y));
    run(scene, 0.3, () => assertGreater(lowest(), -0.007));
  });
});

Deno.test("a part that is dragged at the floor stays above it, though its figure then bounces", () => {
  forSeeds(20, (random) => {
    const scene = new Scene(), speed = random(30, 60);
    fix(scene, chain([vec(-9, 0), vec(9, 0)]));
    const light = put(scene, {
      shape: circle(0.05),
      position: vec(0, random(0.06, 0.1)),
      mass: 1e-3,
    });
    const heavy = put(scene, {
      shape: circle(0.3),
      position: vec(3, 0.3 + speed * TICK * random(0.75, 0.95)),
      velocity: vec(0, -speed),
      restitution: 1,
    });
    heavy.inertia = 1e3;
    scene.add(new WeldJoint(light, heavy));
    scene.tick(TICK);
    assertGreater(light.position.y, 0);
  });
});
