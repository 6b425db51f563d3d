// `deno task fuzz` runs the same checks for longer, and shortens a script that fails.
import { assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { insideOf } from "./_access.ts";
import { checkScript, scripts } from "./_scene_fuzz.ts";
import { put } from "./_testing.ts";
import { validate } from "./_testing_fuzz/checks.ts";
import { Scene } from "./scene.ts";

for (const [numbers, wild] of [["everyday", false], ["extreme", true]] as const) {
  Deno.test(`random commands with ${numbers} numbers keep a scene sound and repeatable`, async () => {
    const property = fc.property(fc.noBias(scripts(wild)), checkScript);
    await fc.assert(property, { seed: 1, numRuns: 100, endOnFailure: true });
  });
}

Deno.test("the validator notices a damaged kernel", () => {
  const scene = new Scene();
  put(scene);
  validate(scene);
  insideOf(scene).contents.kernel.world.contactCount++;
  assertThrows(() => validate(scene), Error, "WrongCount");
});
