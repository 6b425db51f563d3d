// Slow: it sweeps many presses.
import { assertGreater, assertLess } from "@std/assert";
import { type Body, chain, circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { length, vec } from "../../vector/mod.ts";
import { Scene } from "../scene.ts";
import { fix, forSeeds, put, type Random, run, slab } from "../testing/fixtures.ts";

/** Vessels that are 10 wide, with a floor at y = 0. */
const VESSELS = {
  "a chain": () => [chain([vec(-5, 30), vec(-5, 0), vec(5, 0), vec(5, 30)])],
  "thick walls": () => [slab(-5.3, -0.3, 5.3, 0), slab(-5.3, 0, -5, 30), slab(5, 0, 5.3, 30)],
};

/** Drops discs and boxes of about a radius into the middle of a vessel, in rows. */
function fill(scene: Scene, random: Random, radius: number, columns: number, rows: number): Body[] {
  return Array.from({ length: columns * rows }, (_, i) => {
    const x = i % columns - (columns - 1) / 2 + random(-0.02, 0.02);
    return put(scene, {
      shape: i % 2 ? circle(radius) : rectangle(1.6 * radius, 1.6 * radius),
      position: vec(2.2 * radius * x, 2.2 * radius * (Math.floor(i / columns) + 0.5)),
    });
  });
}

for (const [name, walls] of Object.entries(VESSELS)) {
  Deno.test(`a press neither forces things through ${name} nor shoots them out`, () => {
    forSeeds(24, (random) => {
      const scene = new Scene({ gravity: vec(0, -10) });
      for (const shape of walls()) fix(scene, shape);
      const things = fill(scene, random, random(0.25, 0.35), 4, 2), speed = random(1, 3);
      const press = put(scene, {
        shape: slab(-2, 0, 2, 2),
        position: vec(0, 2),
        type: "kinematic",
      });
      run(scene, 3, () => {
        press.velocity = vec(0, -Math.min(speed, 60 * (press.position.y - 0.1)));
        for (const thing of things) {
          assertGreater(thing.position.y, -0.01);
          assertLess(length(thing.velocity), 30);
        }
      });
    });
  });
}

Deno.test("grains that spin inside a great weight do not throw it back", () => {
  forSeeds(16, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) });
    for (const shape of VESSELS["thick walls"]()) fix(scene, shape);
    fill(scene, random, 0.15, 20, 3);
    const weight = put(scene, {
      shape: rectangle(2, 2),
      position: vec(random(-1, 1), 4),
      velocity: vec(0, -random(15, 20)),
      mass: random(100, 400),
    });
    const speed = -weight.velocity.y;
    run(scene, 0.6, () => assertLess(weight.velocity.y, speed / 2));
  });
});
