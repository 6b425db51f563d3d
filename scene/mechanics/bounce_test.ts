// Slow: it sweeps many seeds.
import { assert, assertAlmostEquals, assertLess } from "@std/assert";
import { chain, circle } from "../../body/mod.ts";
import { contains, rectangle, regular } from "../../polygon/mod.ts";
import { add, distance, rotate, vec, ZERO } from "../../vector/mod.ts";
import {
  anyShape,
  assertNear,
  fix,
  forSeeds,
  onFloor,
  put,
  run,
  slab,
  TICK,
  totalsOf,
} from "../testing/fixtures.ts";
import { DistanceJoint, RevoluteJoint, Scene } from "../mod.ts";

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
    const change = (1 + Math.max(mine, yours)) * speed / (mass + 1);
    assertNear(a.velocity, vec(speed - change, 0), 1e-3 * speed);
    assertNear(b.velocity, vec(mass * change, 0), 1e-3 * speed);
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

Deno.test("a hanging cradle still passes the whole impact after ten swings", () => {
  for (const isHinged of [false, true]) {
    const scene = new Scene({ gravity: vec(0, -10) }), beam = fix(scene, slab(-1, 1, 3, 2));
    const balls = [-0.5, 0, 0, 0, 0].map((swing, i) => {
      const anchor = vec(i / 2, 0), position = add(anchor, rotate(vec(0, -2), swing));
      const ball = put(scene, { shape: circle(0.25), position, restitution: 1, friction: 0 });
      scene.add(
        isHinged
          ? new RevoluteJoint(beam, ball, { anchor })
          : new DistanceJoint(beam, ball, { anchorA: anchor }),
      );
      return ball;
    });
    run(scene, 28);
    let reach = 0;
    run(scene, 3, () => {
      reach = Math.max(reach, balls[4].position.x - 2);
      assertAlmostEquals(balls[2].position.x, 1, 0.02);
    });
    assertAlmostEquals(reach, 2 * Math.sin(0.5), 0.02);
  }
});

Deno.test("a bouncy ball stays in a spinning hexagon", () => {
  forSeeds(20, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) }), outline = regular(6, 4);
    const shape = chain(outline, { loop: true });
    const drum = put(scene, { shape, type: "kinematic", angularVelocity: random(1, 6) });
    const ball = put(scene, { shape: circle(random(0.05, 0.2)), restitution: random(0.3, 0.9) });
    run(scene, 20, () => assert(contains(outline, drum.toLocal(ball.position))));
  });
});

Deno.test("a light block that is caught between a heavy one and a wall returns all its energy", () => {
  const scene = new Scene(), elastic = { restitution: 1, friction: 0 };
  fix(scene, slab(-1, -5, 0, 5));
  put(scene, { position: vec(2, 0), ...elastic });
  const heavy = put(scene, { position: vec(4, 0), mass: 1e4, velocity: vec(-1, 0), ...elastic });
  run(scene, 8);
  assertNear(heavy.velocity, vec(1, 0), 0.01);
});

Deno.test("with no restitution, a heavy crate barely rises from the stack that it lands on", () => {
  forSeeds(20, (random) => {
    const { scene } = onFloor(), count = Math.floor(random(1, 6)), drop = random(3, 20);
    for (let i = 0; i < count; i++) put(scene, { position: vec(0, i + 0.5) });
    const crate = put(scene, { position: vec(0, count + 0.5 + drop), density: random(1, 8) });
    run(scene, Math.sqrt(drop / 5) + 0.05);
    run(scene, 1, () => assertAlmostEquals(crate.position.y, count + 0.5, 0.05 * drop));
  });
});

Deno.test("an elastic ball gains no energy from a smooth ring that spins about its centre", () => {
  const ratios = Array.from({ length: 9 }, (_, i) => {
    const scene = new Scene({ gravity: vec(0, -10) }),
      shape = chain(regular(360, 5), { loop: true });
    put(scene, { shape, type: "kinematic", angularVelocity: 3 });
    const motion = { position: vec(i / 4 - 1, 1), velocity: vec(i - 4.3, 0) };
    const ball = put(scene, { shape: circle(0.25), restitution: 1, friction: 0, ...motion });
    const energy = () => totalsOf(scene).energy + 50 * ball.mass, before = energy();
    run(scene, 20);
    return energy() / before;
  });
  // Each link is a small paddle, so single runs scatter.
  assertAlmostEquals(ratios.sort((a, b) => a - b)[4], 1, 0.15);
});

Deno.test("an elastic ball and a hinged paddle keep their energy, wherever it hits", () => {
  forSeeds(20, (random) => {
    const scene = new Scene(), elastic = { restitution: 1, friction: 0 };
    const paddle = put(scene, { shape: slab(0, 0, 0.1, 2), density: random(0.3, 5), ...elastic });
    const limits = random(0, 1) < 0.5 ? undefined : { min: -3, max: 3 };
    scene.add(new RevoluteJoint(fix(scene, circle(0.01)), paddle, { anchor: ZERO, limits }));
    const motion = { position: vec(-2, random(0.3, 1.9)), velocity: vec(5, 0) };
    put(scene, { shape: circle(0.2), ...motion, ...elastic });
    const { energy } = totalsOf(scene);
    run(scene, 0.45);
    assert(paddle.angle < 0);
    assertAlmostEquals(totalsOf(scene).energy / energy, 1, 0.02);
  });
});

Deno.test("a shot off a cushion or a third ball goes as it does in much shorter ticks", () => {
  const radius = 0.028, pool = { shape: circle(radius), restitution: 0.95, friction: 0 };
  let wrong = 0;
  forSeeds(200, (random) => {
    const speed = random(1, 8), start = random(-0.4, -0.2), gap = random(0.2, 6) * radius;
    const cut = random(-0.6, 0.6), second = random(-0.8, 0.8), hasCushion = random(0, 1) < 0.5;
    const [coarse, fine] = [60, 1000].map((rate) => {
      const scene = new Scene(), at = rotate(vec(2 * radius, 0), cut);
      put(scene, { ...pool, position: vec(start, 0), velocity: vec(speed, 0) });
      let ball = put(scene, { ...pool, position: at });
      if (hasCushion) {
        fix(scene, slab(at.x + radius + gap, -2, 1, 2), { friction: 0 });
      } else {
        const meeting = rotate(vec(2 * radius + gap, 0), cut);
        ball = put(scene, { ...pool, position: add(meeting, rotate(at, second)) });
      }
      for (let i = 0; i < 0.6 * rate; i++) scene.tick(1 / rate);
      return ball.velocity;
    });
    if (distance(coarse, fine) > 0.1 * speed) wrong++;
  });
  // A second kiss that only just happens can go either way.
  assertLess(wrong, 8);
});

Deno.test("a glancing hit that lands just after the end of a tick has its true normal", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(), radius = 10 ** random(-1, 0.5), speed = radius * random(5, 100);
    const elastic = { shape: circle(radius), restitution: 1, friction: 0 },
      angle = random(0.2, 1.2);
    const target = put(scene, elastic), early = radius * random(0, 2e-3) + 2 * speed * TICK;
    const position = vec(-2 * radius * Math.cos(angle) - early, -2 * radius * Math.sin(angle));
    put(scene, { ...elastic, position, velocity: vec(speed, 0) });
    run(scene, 5 * TICK);
    assertAlmostEquals(Math.atan2(target.velocity.y, target.velocity.x), angle, 0.005);
  });
});
