// Slow: it sweeps many loaded chains.
import { assertAlmostEquals, assertGreater, assertLess } from "@std/assert";
import { type Body, capsule, circle, type Shape } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { distance, rotate, vec } from "../../vector/mod.ts";
import { RevoluteJoint } from "../joints/revolute.ts";
import { WheelJoint } from "../joints/wheel.ts";
import { Scene } from "../scene.ts";
import { fix, forSeeds, put, run, slab, totalsOf } from "../testing/fixtures.ts";

/** A bridge with no slack, from x = 0 to `span` at y = 0. */
function bridge(span: number, count: number, plank: (length: number) => Shape) {
  const scene = new Scene({ gravity: vec(0, -10) }), length = span / count;
  const post = fix(scene, circle(0.1), { filter: { mask: 0 } }), hinges: RevoluteJoint[] = [];
  for (let i = 0, last = post; i <= count; i++) {
    const position = vec((i + 0.5) * length, 0);
    const next = i < count ? put(scene, { shape: plank(length), position }) : post;
    hinges.push(scene.add(new RevoluteJoint(last, next, { anchor: vec(i * length, 0) })));
    last = next;
  }
  return { scene, hinges };
}

function link(length: number): Shape {
  return capsule(vec(-length / 2, 0), vec(length / 2, 0), 0.08);
}

function widestGap(hinges: readonly RevoluteJoint[]): number {
  return Math.max(...hinges.map((hinge) => distance(hinge.anchorA, hinge.anchorB)));
}

// DIRECT_MAX_DISCOUNT
Deno.test("a taut bridge carries a car of thousands of times a plank's mass", () => {
  forSeeds(40, (random) => {
    const { scene, hinges } = bridge(20, 40, (length) => rectangle(length, 0.15));
    fix(scene, slab(-20, -2, 0, 0.075));
    fix(scene, slab(20, -2, 60, 0.075));
    const mass = random(200, 600);
    const car = put(scene, { shape: rectangle(2.5, 0.5), position: vec(-6, 0.975), mass });
    const drive = { frequency: 5, dampingRatio: 0.7, maxTorque: 2 * mass, motorSpeed: -20 };
    for (const x of [-7, -5]) {
      const wheel = { shape: circle(0.4), position: vec(x, 0.475), mass: mass / 10, friction: 1 };
      scene.add(new WheelJoint(car, put(scene, wheel), drive));
    }
    let speed = 0;
    run(scene, 4.5, () => {
      assertLess(widestGap(hinges), 0.1);
      assertAlmostEquals(car.velocity.x, speed, 2);
      speed = car.velocity.x;
    });
    assertGreater(car.position.x, 20);
  });
});

Deno.test("a taut chain catches a heavy crate, and does not throw it back", () => {
  forSeeds(12, (random) => {
    const { scene } = bridge(10, 24, link);
    const crate = put(scene, {
      position: vec(random(3, 7), 1.5),
      angle: random(0, 1),
      velocity: vec(0, -random(8, 16)),
      mass: random(50, 200),
    });
    const { energy } = totalsOf(scene);
    let least = energy;
    run(scene, 1.2, () => {
      least = Math.min(least, totalsOf(scene).energy);
      assertLess(totalsOf(scene).energy - least, 0.03 * energy);
      assertGreater(crate.position.y, -0.3);
    });
  });
});

Deno.test("a taut chain holds up rubble that is too much for the direct solver", () => {
  forSeeds(4, (random) => {
    const { scene, hinges } = bridge(14, 30, link), density = random(2, 5);
    const rubble = Array.from({ length: 20 }, (_, i) =>
      put(scene, {
        shape: i % 2 ? circle(0.22) : rectangle(0.4, 0.4),
        position: vec(3 + 0.55 * (i % 15) + random(-0.03, 0.03), i < 15 ? 1 : 1.55),
        density,
      }));
    run(scene, 3, () => {
      assertLess(widestGap(hinges), 0.1);
      for (const piece of rubble) assertGreater(piece.position.y, 0);
    });
  });
});

Deno.test("hundreds of pieces of rubble neither burst a taut chain nor fall through it", () => {
  forSeeds(4, (random) => {
    const { scene, hinges } = bridge(14, 30, link), density = random(2, 5);
    for (const x of [-1.1, 14.1]) fix(scene, slab(x, -1, x + 1, 20));
    const rubble = Array.from({ length: Math.floor(random(150, 300)) }, (_, i) =>
      put(scene, {
        shape: i % 2 ? circle(0.22) : rectangle(0.4, 0.4),
        position: vec(3 + 0.55 * (i % 15) + random(-0.03, 0.03), 1 + 0.55 * Math.floor(i / 15)),
        density,
      }));
    run(scene, 4, () => assertLess(widestGap(hinges), 0.1));
    for (const piece of rubble) assertGreater(piece.position.y, -1);
  });
});

/** A wheel of radius 1 with 12 teeth. */
function cog(): Shape[] {
  const tooth = [vec(0.8, -0.13), vec(1.13, -0.05), vec(1.13, 0.05), vec(0.8, 0.13)];
  const turned = (i: number) => tooth.map((point) => rotate(point, i * Math.PI / 6));
  return [circle(0.85), ...Array.from({ length: 12 }, (_, i) => turned(i))];
}

Deno.test("cogs that drive each other by their teeth stay on their axles at any speed", () => {
  forSeeds(4, (random) => {
    const scene = new Scene(), frame = fix(scene, circle(0.1), { filter: { mask: 0 } });
    const axles = [0, 1, 2, 3].map((i) => {
      const pose = { position: vec(2.03 * i, 0), angle: i * Math.PI / 12 };
      const wheel: Body = put(scene, { shapes: cog(), friction: 0.1, ...pose });
      return scene.add(new RevoluteJoint(frame, wheel));
    });
    Object.assign(axles[0], { motorSpeed: random(20, 40), maxTorque: 200 });
    Object.assign(axles[3], { motorSpeed: 0, maxTorque: 20 });
    run(scene, 4, () => assertLess(widestGap(axles), 0.01));
  });
});
