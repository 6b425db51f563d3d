// Slow: it compiles the debug kernel, which counts its work.
import { assertGreater, assertLess } from "@std/assert";
import { chain } from "../../body/mod.ts";
import { rectangle, regular } from "../../polygon/mod.ts";
import { vec } from "../../vector/mod.ts";
import { Scene } from "../mod.ts";
import { useDebugBuilds } from "../testing/debug_builds.ts";
import { forSeeds, put, run } from "../testing/fixtures.ts";
import { insideOf } from "../world/_access.ts";

await useDebugBuilds(["rigid"]);

/** The most and the mean that a count of the debug kernel grows in a tick. */
function workOf(scene: Scene, seconds: number, count: string): { most: number; mean: number } {
  const soFar = Reflect.get(insideOf(scene).world.kernel.call, count) as () => number;
  const first = soFar();
  let last = first, most = 0;
  run(scene, seconds, () => {
    most = Math.max(most, soFar() - last);
    last = soFar();
  });
  return { most, mean: (last - first) / (60 * seconds) };
}

// DIRECT_MAX_DEBT
Deno.test("the direct solver's work on tumbling rubble is bounded", () => {
  forSeeds(3, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) });
    const drum = chain(rectangle(5, 5), { loop: true });
    put(scene, { shape: drum, type: "kinematic", angularVelocity: random(1, 2) });
    for (let i = 0; i < 64; i++) {
      const position = vec(0.55 * (i % 8 - 3.5), 0.55 * (Math.floor(i / 8) - 3.5));
      put(scene, { shape: regular(4 + i % 3, 0.27), position, density: 10 ** random(-1, 1) });
    }
    const { most, mean } = workOf(scene, 3, "rowPassesSoFar");
    assertGreater(most, 20_000);
    assertLess(mean, 15_000);
  });
});

// Contact.isInCrowd
Deno.test("like bodies in a crowd seek few times of impact", () => {
  forSeeds(3, (random) => {
    const scene = new Scene({ gravity: vec(0, -10) }),
      drum = chain(rectangle(9, 9), { loop: true });
    put(scene, { shape: drum, type: "kinematic", angularVelocity: random(0.5, 1) });
    for (let i = 0; i < 400; i++) {
      const position = vec(0.42 * (i % 20 - 9.5), 0.42 * (Math.floor(i / 20) - 9.5));
      put(scene, { shape: regular(5, 0.2), position });
    }
    run(scene, 1);
    assertLess(workOf(scene, 1, "impactSearchesSoFar").mean, 40);
  });
});
