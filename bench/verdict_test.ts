import { assertAlmostEquals, assertEquals } from "@std/assert";
import { judge } from "./verdict.ts";

const jittered = (ratio: number) => [0.99, 1.02, 0.98, 1.01].map((jitter) => ratio * jitter);

Deno.test("judge() tells a change of 20% from none", () => {
  assertEquals([1.2, 1, 0.8].map((ratio) => judge(jittered(ratio)).verdict), [
    "slower",
    "same",
    "faster",
  ]);
});

Deno.test("judge() lets a steady 2% pass", () => {
  assertEquals(judge([1.02, 1.02, 1.02, 1.02]).verdict, "same");
});

Deno.test("judge() does not call scattered times the same, or slower", () => {
  assertEquals(judge([0.7, 1.4, 0.9, 1.1]).verdict, "too noisy");
  assertEquals(judge([1, 1, 1, 3]).verdict, "too noisy");
});

Deno.test("judge() gives the 99% interval of the geometric mean", () => {
  // The logarithms have mean 0 and standard error 0.1 / √3, and t is 5.84 for 3 degrees of freedom.
  const { ratio, noise } = judge([0.1, -0.1, 0.1, -0.1].map(Math.exp));
  assertAlmostEquals(ratio, 1);
  assertAlmostEquals(Math.log(noise), 0.584 / Math.sqrt(3));
});
