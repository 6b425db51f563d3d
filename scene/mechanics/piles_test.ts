// Slow: it sweeps piles of up to hundreds of bodies.
import { assert, assertLess } from "@std/assert";
import { type Body, capsule, chain, type Shape } from "../../body/mod.ts";
import { rectangle, regular } from "../../polygon/mod.ts";
import { length, vec } from "../../vector/mod.ts";
import { RevoluteJoint, Scene } from "../mod.ts";
import { fix, forSeeds, onFloor, put, type Random, run, seeded } from "../testing/fixtures.ts";

/** The greatest speed at which a box rises after it has landed on a pyramid at 10. */
function reboundFrom(rows: number, density: number, random: Random): number {
  const { scene } = onFloor();
  for (let row = 0; row < rows; row++) {
    for (let i = row; i < rows; i++) {
      put(scene, { position: vec(i - (row + rows - 1) / 2, row + 0.5) });
    }
  }
  const position = vec(random(-0.2, 0.2), rows + 0.5 + random(0.5, 0.7));
  const box = put(scene, { position, velocity: vec(0, -9.4), density });
  let rise = 0;
  run(scene, 0.5, () => rise = Math.max(rise, box.velocity.y));
  return rise;
}

// FIRST_PENALTY, WARM_START_GROWTH
Deno.test("a heavy box lands dead on a small pyramid", () => {
  forSeeds(40, (random) => {
    const rows = Math.floor(random(4, 8));
    assertLess(reboundFrom(rows, 10 ** random(0.5, 2.5), random), 1.5);
  });
});

// RECOIL_SHARE
Deno.test("a pyramid too large to solve exactly hardly throws a heavy box back", () => {
  forSeeds(20, (random) => {
    const rows = Math.floor(random(11, 17));
    assertLess(reboundFrom(rows, 10 ** random(1, 2.5), random), 3.3);
  });
});

/** Adds a figure of ten parts with its hips at (x, y), whose motion is damped. */
function addRagdoll(scene: Scene, x: number, y: number, group: number, speed: number): Body[] {
  const options = { filter: { group }, linearDamping: 1, angularDamping: 2 };
  const at = (dx: number, dy: number) => vec(x + dx, y + dy), parts: Body[] = [];
  const add = (shape: Shape) =>
    parts[parts.push(put(scene, { ...options, shape, velocity: vec(speed, 0) })) - 1];
  const limb = (parent: Body, [x1, y1, x2, y2, radius]: number[], min: number, max: number) => {
    const part = add(capsule(at(x1, y1), at(x2, y2), radius));
    scene.add(new RevoluteJoint(parent, part, { anchor: at(x1, y1), limits: { min, max } }));
    return part;
  };
  const trunk = add(capsule(at(0, 0), at(0, 0.5), 0.14));
  limb(trunk, [0, 0.75, 0, 0.8, 0.12], -0.5, 0.5);
  for (const side of [-1, 1]) {
    const thigh = limb(trunk, [0, 0, 0.1 * side, -0.42, 0.07], -0.6, 1.6);
    limb(thigh, [0.1 * side, -0.42, 0.1 * side, -0.85, 0.055], -2.2, 0);
    const arm = limb(trunk, [0, 0.5, 0.3 * side, 0.5, 0.05], -2, 2);
    limb(arm, [0.3 * side, 0.5, 0.6 * side, 0.5, 0.04], 0, 2.3);
  }
  return parts;
}

// DIRECT_THRIFT
Deno.test("a pile of up to eight ragdolls falls asleep, once their limbs stop swinging", () => {
  forSeeds(4, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) });
    fix(scene, chain([vec(-2.5, 9), vec(-2.5, 0), vec(2.5, 0), vec(2.5, 9)]));
    const parts = Array.from({ length: Math.floor(random(6, 9)) }, (_, i) => {
      const x = 1.4 * (i % 3 - 1) + random(-0.05, 0.05), y = 1 + 2.1 * Math.floor(i / 3);
      return addRagdoll(scene, x, y, -1 - i, random(-2, 2));
    }).flat();
    run(scene, 25);
    assert(parts.every((part) => part.sleeping));
  });
});

/** The top speed of any grain in a drum that a far too strong paddle stirs, over that of its tip. */
function topSpeedInMixer(random: Random): number {
  const scene = new Scene({ gravity: vec(0, -10) }), motorSpeed = random(4, 12);
  const drum = fix(scene, chain(rectangle(6, 6), { loop: true }));
  const paddle = put(scene, { shape: rectangle(5.8, 0.2), density: 20 });
  const motor = { anchor: vec(0, 0), motorSpeed, maxTorque: 10 ** random(3.5, 5) };
  scene.add(new RevoluteJoint(drum, paddle, motor));
  const grains = Array.from({ length: 200 }, (_, i) =>
    put(scene, {
      shape: regular(3 + i % 5, 0.13),
      position: vec(0.28 * (i % 20 - 9.5), 0.27 * Math.floor(i / 20) - 2.85),
    }));
  let top = 0;
  run(scene, 2, () => top = Math.max(top, ...grains.map((grain) => length(grain.velocity))));
  return top / (2.9 * motorSpeed);
}

// OVERLOAD_DEPTH
Deno.test("a mixer that jams seldom throws a grain much faster than its paddle goes", () => {
  const logs = Array.from({ length: 24 }, (_, seed) => Math.log(topSpeedInMixer(seeded(seed))));
  const typical = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  assertLess(typical, 5);
});
