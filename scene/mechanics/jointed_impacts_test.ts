// Slow: it sweeps seeded scenes.
// Impacts pass through joints, limits and resting contacts.
import { assertAlmostEquals, assertGreater, assertLess } from "@std/assert";
import { type Body, capsule, circle } from "../../body/mod.ts";
import { rectangle, regular } from "../../polygon/mod.ts";
import { distance, length, rotate, vec } from "../../vector/mod.ts";
import { DistanceJoint, RevoluteJoint, Scene, WeldJoint, WheelJoint } from "../mod.ts";
import { rig } from "../joints/_testing.ts";
import {
  assertNear,
  fix,
  forSeeds,
  oneOf,
  onFloor,
  put,
  run,
  slab,
  totalsOf,
} from "../testing/fixtures.ts";

/** How far a body that falls from rest by `drop` rises again. */
function riseAfter(scene: Scene, body: Body, drop: number): number {
  const level = body.position.y - drop;
  let lowest = Infinity, rise = 0;
  run(scene, Math.sqrt(drop / 5) + 1.5, () => {
    lowest = Math.min(lowest, body.position.y);
    if (body.position.y > lowest) rise = Math.max(rise, body.position.y - level);
  });
  assertLess(lowest, level + 0.2 * drop, "it never got there");
  return rise;
}

Deno.test("a paddle that rests on its limit returns a ball as a wall does, however light", () => {
  forSeeds(40, (random) => {
    const { scene, wall } = rig(0), reach = random(1, 4), speed = random(2, 30);
    const restitution = random(0.1, 1), radius = random(0.1, 0.3);
    const shape = oneOf(random, [
      slab(0, -0.2, reach, 0),
      capsule(vec(0, -0.1), vec(reach, -0.1), 0.1),
    ]);
    const paddle = put(scene, { shape, mass: 10 ** random(-2, 1), friction: 0 });
    scene.add(
      new RevoluteJoint(wall, paddle, { anchor: vec(0, -0.1), limits: { min: 0, max: 1 } }),
    );
    const position = vec(reach * random(0.3, 0.95), radius + random(0.1, 1));
    const velocity = vec(0, -speed);
    const ball = put(scene, { shape: circle(radius), position, velocity, restitution, mass: 1 });
    run(scene, 0.1 + 1 / speed);
    assertAlmostEquals(ball.velocity.y, restitution * speed, 0.03 * speed);
  });
});

Deno.test("a bouncy body bounces as high with another jointed on top of it", () => {
  forSeeds(30, (random) => {
    const { scene } = onFloor(), restitution = random(0.4, 0.95), drop = random(1, 4);
    const shape = oneOf(random, [circle(0.5), rectangle(random(1, 2), 1)]);
    const body = put(scene, { shape, position: vec(0, drop + 0.5), restitution, mass: 1 });
    const load = put(scene, { position: vec(0, drop + 1.6), mass: 10 ** random(-1.5, 1.5) });
    scene.add(new (oneOf(random, [WeldJoint, RevoluteJoint, DistanceJoint]))(body, load));
    assertAlmostEquals(riseAfter(scene, body, drop) / drop, restitution ** 2, 0.04);
  });
});

Deno.test("a heavy cart on rigid axles lands dead", () => {
  forSeeds(20, (random) => {
    const { scene } = onFloor(), drop = random(0.5, 5), radius = random(0.2, 0.6);
    const position = vec(0, drop + radius + 0.4), mass = 10 ** random(0, 3);
    const cart = put(scene, { shape: rectangle(5, 0.5), position, mass });
    const Axle = oneOf(random, [RevoluteJoint, WheelJoint, WeldJoint]);
    for (const x of oneOf(random, [[-2, 2], [-2, 0, 2], [-2, 0.7]])) {
      const wheel = put(scene, { shape: circle(radius), position: vec(x, drop + radius), mass: 1 });
      scene.add(new Axle(cart, wheel));
    }
    assertLess(riseAfter(scene, cart, drop), 0.02 * drop);
  });
});

Deno.test("a load that falls to the end of a rope of many links stays there", () => {
  forSeeds(20, (random) => {
    const { scene, wall } = rig(), count = Math.floor(random(2, 13)), rope = random(2, 8);
    let last = wall;
    for (let i = 1; i <= count; i++) {
      const mass = i < count ? 1 : 10 ** random(1, 3), position = vec(0, -i / 500);
      const knot = put(scene, { shape: circle(0.05), position, mass, filter: { mask: 0 } });
      const anchorA = last === wall ? vec(0, 0) : last.position;
      scene.add(new DistanceJoint(last, last = knot, { anchorA, limits: { max: rope / count } }));
    }
    assertLess(riseAfter(scene, last, rope - count / 500), 0.03 * rope);
    assertAlmostEquals(last.position.y, -rope, 0.01 * rope);
  });
});

Deno.test("a heavy box lands dead on a stack, whether gravity or a force gives the weight", () => {
  forSeeds(20, (random) => {
    const count = Math.floor(random(1, 11)), side = random(0.5, 2), drop = random(1, 10);
    const mass = 10 ** random(0, 1.5);
    for (const isForce of [false, true]) {
      const { scene } = onFloor(), shape = rectangle(side, side);
      const boxes = Array.from({ length: count + 1 }, (_, i) => {
        const position = vec(0, side * (i + 0.5) + (i < count ? 0 : drop));
        return put(scene, { shape, position, mass: i < count ? 1 : mass });
      });
      if (isForce) {
        scene.gravity = vec(0, 0);
        scene.add({ apply: () => boxes.forEach((box) => box.applyForce(vec(0, -10 * box.mass))) });
      }
      assertLess(riseAfter(scene, boxes[count], drop), 0.03 * drop);
    }
  });
});

Deno.test("the hinges of a figure stay closed when it hits a wall", () => {
  forSeeds(25, (random) => {
    const scene = new Scene(), size = random(0.2, 1), velocity = vec(random(5, 40), 0);
    const count = Math.floor(random(3, 9)), hinges: RevoluteJoint[] = [];
    fix(scene, slab(count * size + random(0.2, 1), -99, 20, 99));
    let last: Body | undefined, end = vec(0, 0), angle = random(0, 1.5);
    for (let i = 0; i < count; i++, angle += random(-0.5, 0.5)) {
      const shape = oneOf(random, [
        capsule(vec(0, 0), vec(size, 0), 0.05),
        slab(0, -0.05, size, 0.05),
      ]);
      const density = 10 ** random(0, 1), filter = { group: -1 };
      const link = put(scene, { shape, position: end, angle, velocity, density, filter });
      if (last) hinges.push(scene.add(new RevoluteJoint(last, link, { anchor: end })));
      [last, end] = [link, link.toWorld(vec(size, 0))];
    }
    const { energy } = totalsOf(scene);
    run(scene, 1.5, () => {
      for (const { anchorA, anchorB } of hinges) assertLess(distance(anchorA, anchorB), size / 5);
    });
    assertLess(totalsOf(scene).energy, energy / 2);
  });
});

Deno.test("a cradle swings on as high with a slack rope on each ball", () => {
  forSeeds(8, (random) => {
    const { scene, wall } = rig(), count = Math.floor(random(2, 7)), radius = random(0.1, 0.4);
    const rod = random(1, 3), swing = random(0.2, 0.8);
    const material = { shape: circle(radius), restitution: 1, friction: 0 };
    const balls = Array.from({ length: count }, (_, i) => {
      const anchorA = vec(2 * radius * i, 0), arm = rotate(vec(0, -rod), i === 0 ? -swing : 0);
      const ball = put(scene, { ...material, position: vec(anchorA.x + arm.x, arm.y) });
      scene.add(new DistanceJoint(wall, ball, { anchorA }));
      const slack = { anchorA: vec(random(-3, 3), 1), limits: { max: random(12, 99) } };
      scene.add(new DistanceJoint(wall, ball, slack));
      return ball;
    });
    run(scene, 12);
    let height = 0;
    run(scene, 4, () => height = Math.max(height, balls[count - 1].position.y + rod));
    assertAlmostEquals(height / (rod - rod * Math.cos(swing)), 1, 0.05);
  });
});

Deno.test("a rough body bounces off a corner alike with and without a slack rope", () => {
  forSeeds(60, (random) => {
    const options = {
      shape: oneOf(random, [rectangle(1, 1), rectangle(1.6, 0.4), regular(3, 0.7)]),
      position: vec(0, 1),
      angle: random(0, 7),
      velocity: vec(random(-5, 5), -8),
      restitution: random(0.3, 1),
      friction: random(0.1, 1),
    };
    const [free, tied] = [false, true].map((isTied) => {
      const scene = new Scene(), floor = fix(scene, slab(-9, -1, 9, 0)), body = put(scene, options);
      if (isTied) scene.add(new DistanceJoint(floor, body, { limits: { max: 99 }, collide: true }));
      run(scene, 0.15);
      return body.velocity;
    });
    assertNear(tied, free, 0.2);
  });
});

Deno.test("a ball that hits two others dead centre parts them evenly", () => {
  forSeeds(40, (random) => {
    const scene = new Scene(), radius = 10 ** random(-1, 1), speed = radius * 10 ** random(0.5, 2);
    const angle = random(0, 7), mass = 10 ** random(-1, 1), restitution = random(0.3, 1);
    const ball = (x: number, y: number, mass: number) => {
      const position = rotate(vec(x * radius, y * radius), angle);
      return put(scene, { shape: circle(radius), position, mass, restitution, friction: 0 });
    };
    const cue = ball(-random(2, 5), 0, mass), pair = [ball(0, 1, 1), ball(0, -1, 1)];
    cue.velocity = rotate(vec(speed, 0), angle);
    run(scene, 0.1 + 4 * radius / speed);
    // Both normals are at 30° to the path, and each takes the same impulse.
    const cos = Math.sqrt(0.75), impulse = (1 + restitution) * speed * cos / (1 + 1.5 / mass);
    for (const { velocity } of pair) assertAlmostEquals(length(velocity), impulse, 0.02 * speed);
    const { x, y } = rotate(cue.velocity, -angle);
    assertAlmostEquals(x, speed - 2 * impulse * cos / mass, 0.02 * speed);
    assertAlmostEquals(y, 0, 0.02 * speed);
  });
});

Deno.test("a start has the whole impulse of a heavy body that lands on a crate", () => {
  forSeeds(60, (random) => {
    const { scene } = onFloor(), side = random(0.5, 2), drop = random(1, 8);
    const mass = 10 ** random(0, 2), shape = oneOf(random, [circle(0.5), rectangle(1, 1)]);
    put(scene, { shape: rectangle(side, side), position: vec(0, side / 2), mass: 1 });
    let impulse = 0;
    put(scene, { shape, position: vec(0, side + 0.5 + drop), mass })
      .on("contactStart", (event) => impulse ||= event.impulse);
    run(scene, 1.6);
    assertAlmostEquals(impulse / (mass * Math.sqrt(20 * drop)), 1, 0.15);
  });
});

Deno.test("a start has the same impulse wherever in a tick the hit lands", () => {
  forSeeds(20, (random) => {
    const angle = random(0, 1.6), speed = random(3, 30), restitution = oneOf(random, [0, 0.5]);
    const shape = oneOf(random, [
      rectangle(1, 1),
      rectangle(2, 0.5),
      capsule(vec(-0.5, 0), vec(0.5, 0), 0.3),
    ]);
    const impulses = Array.from({ length: 8 }, (_, i) => {
      const scene = new Scene(), position = vec(-2 - i / 8 * speed / 60, 0);
      let impulse = 0;
      fix(scene, slab(0, -9, 1, 9));
      put(scene, { shape, position, angle, restitution, velocity: vec(speed, 0) })
        .on("contactStart", (event) => impulse ||= event.impulse);
      run(scene, 0.3 + 2.5 / speed);
      return impulse;
    });
    assertGreater(Math.min(...impulses), Math.max(...impulses) / 1.2);
  });
});

Deno.test("a rough box bounces off its corner alike from any distance", () => {
  forSeeds(40, (random) => {
    const angle = random(0.1, 0.4), velocity = vec(random(3, 8), -random(8, 12));
    const [first, ...others] = [0.02, 0.08, 0.14, 0.2].map((height) => {
      const scene = new Scene(), material = { restitution: 0.8, friction: 0.8 };
      fix(scene, slab(-9, -1, 9, 0), material);
      const position = vec(0, 0.4 * Math.sin(angle) + 0.2 * Math.cos(angle) + height);
      const box = put(scene, {
        ...material,
        shape: rectangle(0.8, 0.4),
        position,
        angle,
        velocity,
      });
      scene.tick((height + 0.005) / -velocity.y);
      return box.angularVelocity;
    });
    for (const spin of others) assertAlmostEquals(spin, first, 0.1);
  });
});

Deno.test("an arm that jams on a rough floor stops, and keeps no speed that it cannot use", () => {
  forSeeds(100, (random) => {
    const friction = random(0.5, 2), { scene, floor } = onFloor({ friction }), y = random(0.7, 1.2);
    const link = (x: number) => ({ shape: slab(x, y - 0.05, x + 0.6, y + 0.05), friction });
    const upper = put(scene, link(0));
    const density = 10 ** random(-1, 1), velocity = vec(0, -random(0, 8));
    const lower = put(scene, { ...link(0.6), density, velocity });
    const limits = { min: -random(0, 1), max: random(0, 1) };
    scene.add(new RevoluteJoint(floor, upper, { anchor: vec(0, y), collide: true }));
    scene.add(new RevoluteJoint(upper, lower, { anchor: vec(0.6, y), limits }));
    let last = lower.centroid, stuckTicks = 0;
    run(scene, 2, () => {
      if (length(lower.velocity) > 1 && distance(last, lower.centroid) < 0.001) stuckTicks++;
      last = lower.centroid;
    });
    assertLess(stuckTicks, 5);
  });
});
