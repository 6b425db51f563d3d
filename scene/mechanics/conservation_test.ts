// Slow: energy and momentum are followed over long runs.
import { assertAlmostEquals, assertGreater, assertLessOrEqual } from "@std/assert";
import { type BodyOptions, chain, circle } from "../../body/mod.ts";
import { length, scale, vec } from "../../vector/mod.ts";
import {
  anyShape,
  assertNear,
  fix,
  forSeeds,
  logContacts,
  put,
  type Random,
  run,
  seeded,
  slab,
  totalsOf,
} from "../testing/fixtures.ts";
import { DistanceJoint, RevoluteJoint, Scene } from "../mod.ts";

/** Nine bodies of all shapes and densities that fly at the middle, in any unit of length. */
function swarm(random: Random, material: BodyOptions, unit = 1): Scene {
  const scene = new Scene();
  for (let i = 0; i < 9; i++) {
    const place = vec(
      3 * (i % 3 - 1) + random(-0.3, 0.3),
      3 * (Math.floor(i / 3) - 1) + random(-0.3, 0.3),
    );
    put(scene, {
      shape: anyShape(random, unit * random(0.25, 0.45)),
      position: scale(place, unit),
      angle: random(0, 7),
      velocity: scale(place, -unit * random(0.7, 1.2)),
      angularVelocity: random(-3, 3),
      density: 10 ** random(-1, 1),
      ...material,
    });
  }
  return scene;
}

function anyMaterial(random: Random): BodyOptions {
  return { restitution: Math.round(random(0, 2)) / 2, friction: 0.6 * Math.round(random(0, 1)) };
}

/** Puts a scene under gravity, in a bowl. */
function contain(scene: Scene, unit = 1): Scene {
  const bowl = [vec(-7, 40), vec(-7, -4), vec(0, -6), vec(7, -4), vec(7, 40)];
  fix(scene, chain(bowl.map((point) => scale(point, unit))));
  scene.gravity = vec(0, -10 * unit);
  return scene;
}

Deno.test("a closed scene keeps its momentum and angular momentum", () => {
  forSeeds(40, (random) => {
    const scene = swarm(random, anyMaterial(random)),
      before = totalsOf(scene),
      log = logContacts(scene);
    const motion = scene.bodies.reduce((sum, body) => sum + body.mass * length(body.velocity), 0);
    run(scene, 2);
    assertGreater(log.length, 3);
    assertNear(totalsOf(scene).momentum, before.momentum, 1e-4 * motion);
    // The swarm's radius of 3 is the arm of that momentum.
    assertAlmostEquals(totalsOf(scene).spin, before.spin, 0.01 * 3 * motion);
  });
});

Deno.test("elastic collisions without friction keep the energy", () => {
  forSeeds(20, (random) => {
    const scene = swarm(random, { restitution: 1, friction: 0 }), { energy } = totalsOf(scene);
    run(scene, 2);
    assertAlmostEquals(totalsOf(scene).energy / energy, 1, 0.01);
  });
});

Deno.test("energy does not grow without a source", () => {
  forSeeds(150, (random) => {
    const scene = swarm(random, anyMaterial(random));
    if (random(0, 1) < 0.5) contain(scene);
    const mass = scene.bodies.reduce(
      (sum, body) => sum + (body.type === "dynamic" ? body.mass : 0),
      0,
    );
    let least = totalsOf(scene).energy;
    // Of all that it has above the bottom of the bowl.
    const tolerance = 0.01 * (least - 6 * mass * scene.gravity.y);
    run(scene, 2, () => {
      const { energy } = totalsOf(scene);
      assertLessOrEqual(energy, least + tolerance);
      least = Math.min(least, energy);
    });
  });
});

Deno.test("a scene scaled by 1/64 or by 1,024 has the same motion, scaled", () => {
  forSeeds(10, (random) => {
    const material = anyMaterial(random), seed = Math.floor(random(0, 1000));
    const [plain, ...others] = [1, 1 / 64, 1024].map((unit) => {
      const scene = contain(swarm(seeded(seed), material, unit), unit);
      run(scene, 3);
      return scene.bodies.map(({ position, angle }) => ({
        place: scale(position, 1 / unit),
        angle,
      }));
    });
    for (const other of others) {
      other.forEach(({ place, angle }, i) => {
        assertNear(place, plain[i].place, 1e-6);
        assertAlmostEquals(angle, plain[i].angle, 1e-6);
      });
    }
  });
});

Deno.test("the unit of mass makes no difference", () => {
  const [plain, ...others] = [1, 2 ** -100, 2 ** 100].map((density) => {
    const scene = contain(swarm(seeded(1), { density }));
    run(scene, 3);
    return scene.bodies;
  });
  for (const other of others) {
    other.forEach((body, i) => assertNear(body.position, plain[i].position, 1e-6));
  }
});

Deno.test("rough, elastic bodies that strike each other about a weak motor gain no energy", () => {
  forSeeds(200, (random) => {
    const scene = new Scene(), material = { restitution: 1, friction: random(0.5, 2) };
    const box = put(scene, { ...material, shape: slab(-0.6, -0.3, -0.05, 0.3) });
    const other = put(scene, {
      ...material,
      shape: anyShape(random, 0.15),
      position: vec(random(0.35, 0.5), 0),
      angle: random(0, 7),
      density: 10 ** random(-0.5, 1),
      velocity: vec(0, random(2, 6)),
    });
    const hinge = { anchor: vec(random(-0.1, 0.2), 0), collide: true };
    scene.add(new RevoluteJoint(box, other, { ...hinge, motorSpeed: 1, maxTorque: 1e-9 }));
    const { energy } = totalsOf(scene);
    run(scene, 1, () => assertLessOrEqual(totalsOf(scene).energy, 1.01 * energy));
  });
});

Deno.test("a ball on a spring goes on bouncing off a wall", () => {
  forSeeds(60, (random) => {
    const scene = new Scene(), material = { restitution: 1, friction: 0 };
    const wall = fix(scene, slab(-2, -1, 0, 1), material);
    const ball = put(scene, { ...material, shape: circle(0.5), position: vec(random(0.7, 1), 0) });
    const spring = { anchorA: vec(-1, 0), length: random(0.5, 1.3), frequency: random(1, 3) };
    scene.add(new DistanceJoint(wall, ball, { ...spring, collide: true }));
    const start = ball.position.x;
    run(scene, 2);
    let peak = 0;
    run(scene, 1, () => peak = Math.max(peak, ball.position.x));
    assertAlmostEquals(peak, start, 0.03 * (start - 0.5));
  });
});
