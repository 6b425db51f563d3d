import { assertEquals, assertNotStrictEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { from, mix, parse, rgb, toHex } from "./mod.ts";

const anyByte = fc.nat(255).map((byte) => byte / 255);
const anyColor = fc.tuple(anyByte, anyByte, anyByte, anyByte).map((parts) => rgb(...parts));

Deno.test("from() reads text, and checks and copies a colour", () => {
  const own = { r: 1, g: 0, b: 0, a: 1 };
  assertEquals([from("red"), from(own)], [own, own]);
  assertNotStrictEquals(from(own), own);
  assertThrows(() => from({ ...own, r: 255 }), RangeError, "red");
  for (const value of [null, 0xff0000, [1, 0, 0]]) {
    assertThrows(() => from(value as never), TypeError, "expected a string or { r, g, b, a }");
  }
});

Deno.test("parse() undoes toHex()", () => {
  const property = fc.property(anyColor, (color) => assertEquals(parse(toHex(color)), color));
  fc.assert(property, { seed: 1 });
});

Deno.test("mix() is exact at both ends, and stays between them", () => {
  const anyShare = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(anyColor, anyColor, anyShare, (a, b, t) => {
    assertEquals([mix(a, b, 0), mix(a, b, 1)], [a, b]);
    assertEquals(mix(a, a, t), a);
    const { r } = mix(a, b, t);
    assertEquals(r >= Math.min(a.r, b.r) - 1e-15 && r <= Math.max(a.r, b.r) + 1e-15, true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  assertEquals(mix("red", "blue", 0.25), rgb(0.75, 0, 0.25));
  assertThrows(() => mix("red", "blue", 2), RangeError, "got 2");
});

Deno.test("mix() fades to transparent without darkening", () => {
  assertEquals(mix("yellow", "transparent", 0.5), rgb(1, 1, 0, 0.5));
});
