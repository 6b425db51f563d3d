import { assert, assertAlmostEquals } from "@std/assert";
import { circle } from "../body/mod.ts";
import { rectangle } from "../polygon/mod.ts";
import { vec, ZERO } from "../vector/mod.ts";
import { anyShape, assertNear, fix, forSeeds, onFloor, put, run, slab } from "./_testing.ts";
import { Scene } from "./scene.ts";

Deno.test("a bounce reaches e² of the drop, for any size and gravity", () => {
  forSeeds(40, (random) => {
    const { scene } = onFloor(), gravity = 10 ** random(0, 2), size = 10 ** random(-1.5, 0.5);
    const restitution = random(0.1, 1), fall = random(0.3, 1.4), drop = gravity * fall * fall / 2;
    const shape = random(0, 1) < 0.5 ? circle(size) : rectangle(2 * size, 2 * size);
    const body = put(scene, { shape, position: vec(0, drop + size), restitution });
    scene.gravity = vec(0, -gravity);
    let top = 0;
    run(scene, fall * (1 + 1.5 * restitution), (time) => {
      if (time > fall) top = Math.max(top, body.position.y - size);
    });
    assertAlmostEquals(top / drop, restitution * restitution, 0.02);
    assertAlmostEquals(body.angle, 0, 0.01);
  });
});

Deno.test("two balls part at the larger restitution, at any speed and masses", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(), speed = 10 ** random(-1.5, 3), mass = 10 ** random(-3, 3);
    const [mine, yours] = [random(0, 1), random(0, 1)], shape = circle(0.5);
    const a = put(scene, { shape, mass, velocity: vec(speed, 0), restitution: mine });
    const b = put(scene, {
      shape,
      mass: 1,
      position: vec(1 + speed * random(0.1, 0.4), 0),
      restitution: yours,
    });
    run(scene, 0.5);
    const kick = (1 + Math.max(mine, yours)) * speed / (mass + 1);
    assertNear(a.velocity, vec(speed - kick, 0), 1e-3 * speed);
    assertNear(b.velocity, vec(mass * kick, 0), 1e-3 * speed);
  });
});

Deno.test("a ball takes on the speed of the paddle that hits it", () => {
  const scene = new Scene();
  put(scene, { shape: slab(0, -5, 1, 5), type: "kinematic", velocity: vec(-20, 0) });
  const ball = put(scene, {
    shape: circle(0.2),
    position: vec(-3, 0),
    velocity: vec(10, 0),
    restitution: 0.5,
  });
  run(scene, 1);
  assertNear(ball.velocity, vec(-35, 0), 0.01);
});

Deno.test("as many balls leave a row as hit it", () => {
  for (
    const [count, hitters, speed, radius] of [[3, 1, 1, 0.5], [8, 1, 40, 0.1], [5, 2, 3, 0.5], [
      20,
      3,
      300,
      16,
    ]]
  ) {
    const scene = new Scene(), velocity = vec(speed, 0);
    const balls = Array.from({ length: count }, (_, i) =>
      put(scene, {
        shape: circle(radius),
        position: vec(2 * radius * i - (i < hitters ? 0.21 * speed : 0), 0),
        velocity: i < hitters ? velocity : ZERO,
        restitution: 1,
      }));
    run(scene, 1);
    balls.forEach((ball, i) =>
      assertNear(
        ball.velocity,
        i < count - hitters ? ZERO : velocity,
        0.01 * speed,
        `${i} of ${count}:`,
      )
    );
  }
});

Deno.test("an elastic ball keeps its speed between two walls", () => {
  for (const speed of [0.5, 20, 100]) {
    const scene = new Scene();
    for (const x of [-2, 1]) fix(scene, slab(x, -5, x + 1, 5));
    const ball = put(scene, { shape: circle(0.3), velocity: vec(speed, 0), restitution: 1 });
    run(scene, 10);
    assertAlmostEquals(Math.abs(ball.velocity.x), speed, 1e-3 * speed);
  }
});

Deno.test("a bouncy ball comes to rest", () => {
  forSeeds(15, (random) => {
    const { scene } = onFloor(), radius = 10 ** random(-1.5, 0.3);
    const ball = put(scene, {
      shape: circle(radius),
      position: vec(0, radius + 2),
      restitution: random(0.1, 0.9),
    });
    run(scene, 15);
    assert(ball.sleeping);
    assertAlmostEquals(ball.position.y, radius, 0.02 * radius);
  });
});

Deno.test("a bouncy body of any shape comes to rest", () => {
  forSeeds(40, (random) => {
    const { scene } = onFloor(), shape = anyShape(random, 10 ** random(-1.3, 0));
    const body = put(scene, {
      shape,
      position: vec(0, 3),
      angle: random(0, 7),
      restitution: random(0.1, 0.8),
    });
    run(scene, 20);
    assert(body.sleeping);
  });
});
