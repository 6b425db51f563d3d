// Slow: each scene has hundreds of bodies.
import { assert, assertAlmostEquals, assertGreater } from "@std/assert";
import { type Body, chain, circle } from "../../body/mod.ts";
import { rectangle } from "../../polygon/mod.ts";
import { distance, vec } from "../../vector/mod.ts";
import { Scene } from "../scene.ts";
import { assertNear, fix, forSeeds, put, type Random, run, totalsOf } from "../testing/fixtures.ts";

const ELASTIC = { restitution: 1, friction: 0 };

/** 400 elastic discs on a grid of 0.45, going every way at up to `speed`. */
function crowd(scene: Scene, random: Random, radius: number, speed: number): Body[] {
  return Array.from({ length: 400 }, (_, i) =>
    put(scene, {
      shape: circle(radius),
      position: vec(0.45 * (i % 20 - 9.5), 0.45 * (Math.floor(i / 20) - 9.5)),
      velocity: vec(random(-speed, speed), random(-speed, speed)),
      ...ELASTIC,
    }));
}

Deno.test("a dense crowd of elastic discs keeps its energy", () => {
  forSeeds(3, (random) => {
    const scene = new Scene();
    fix(scene, chain(rectangle(9.5, 9.5), { loop: true }), ELASTIC);
    crowd(scene, random, random(0.2, 0.22), random(3, 10));
    const { energy } = totalsOf(scene);
    run(scene, 3);
    assertAlmostEquals(totalsOf(scene).energy / energy, 1, 0.02);
  });
});

Deno.test("elastic discs keep their energy when a step has too many bounces to put in order", () => {
  forSeeds(6, (random) => {
    const scene = new Scene();
    fix(scene, chain(rectangle(9.5, 9.5), { loop: true }), ELASTIC);
    crowd(scene, random, 0.218, 8);
    const { energy } = totalsOf(scene);
    run(scene, 3);
    assertAlmostEquals(totalsOf(scene).energy / energy, 1, 0.02);
  });
});

Deno.test("elastic discs that all but touch keep most of their energy", () => {
  forSeeds(3, (random) => {
    const scene = new Scene();
    fix(scene, chain(rectangle(9, 9), { loop: true }), ELASTIC);
    crowd(scene, random, random(0.222, 0.223), random(2, 3));
    const { energy } = totalsOf(scene);
    run(scene, 1);
    // Bounces pass on several times in a substep. With one round of them, 4% is left.
    assertGreater(totalsOf(scene).energy / energy, 0.7);
  });
});

Deno.test("a crowd that bursts apart keeps its momentum", () => {
  forSeeds(3, (random) => {
    const scene = new Scene();
    for (const disc of crowd(scene, random, 0.22, 8)) disc.mass = random(0.5, 2);
    const { momentum } = totalsOf(scene);
    run(scene, 1);
    assertNear(totalsOf(scene).momentum, momentum, 0.01);
  });
});

Deno.test("discs that drift together from afar, as mere neighbours, never sink in", () => {
  forSeeds(3, (random) => {
    const scene = new Scene(), radius = random(0.1, 0.15);
    const discs = crowd(scene, random, radius, 0.5).filter((_, i) => i < 100);
    run(scene, 2, () => {
      for (const [i, disc] of discs.entries()) {
        const { position } = disc;
        assert(discs.slice(0, i).every((b) => distance(position, b.position) > 1.9 * radius));
      }
    });
  });
});

Deno.test("a light bullet does not pass through the heavy bodies of a crowd", () => {
  forSeeds(8, (random) => {
    const scene = new Scene();
    fix(scene, chain(rectangle(12, 12), { loop: true }), ELASTIC);
    const discs = crowd(scene, random, 0.22, 2);
    const position = vec(-5.5, random(-1, 1)), velocity = vec(random(50, 200), 0);
    const bullet = put(scene, { shape: circle(0.03), position, velocity, ...ELASTIC });
    run(scene, 0.5, () => {
      assert(discs.every((disc) => distance(disc.position, bullet.position) > 0.2));
    });
  });
});
