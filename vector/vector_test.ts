import { assert, assertAlmostEquals, assertEquals, assertFalse } from "@std/assert";
import * as fc from "fast-check";
import {
  add,
  cross,
  distance,
  dot,
  equals,
  length,
  lerp,
  negate,
  normalize,
  perpendicular,
  rotate,
  scale,
  subtract,
  vec,
  ZERO,
} from "./mod.ts";

const anyCoordinate = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e6);
// Frozen, so that a function that changed its argument would throw.
const anyVector = fc.tuple(anyCoordinate, anyCoordinate).map(([x, y]) => Object.freeze(vec(x, y)));
const SEEDED = { seed: 1 };

Deno.test("vector arithmetic gives the known answers", () => {
  assertEquals(add(vec(1, 2), vec(3, -5)), vec(4, -3));
  assertEquals(subtract(vec(1, 2), vec(3, -5)), vec(-2, 7));
  assertEquals(scale(vec(1, -2), 3), vec(3, -6));
  assertEquals(dot(vec(-5, 3), vec(2, 7)), 11);
  assertEquals(cross(vec(-5, 3), vec(2, 7)), -41);
  assertEquals(distance(vec(1, 1), vec(4, -3)), 5);
});

Deno.test("negate() and perpendicular() give no negative zero", () => {
  assertEquals([negate(vec(2, 0)), perpendicular(vec(2, 0))], [vec(-2, 0), vec(0, 2)]);
  assert(Object.is(negate(ZERO).x, 0) && Object.is(perpendicular(ZERO).x, 0));
});

Deno.test("rotate() turns counterclockwise by the angle, and keeps the length", () => {
  assert(equals(rotate(vec(5, 0), Math.acos(4 / 5)), vec(4, 3), 1e-14));
  const property = fc.property(anyVector, anyCoordinate, (v, angle) => {
    const turned = rotate(v, angle);
    assertAlmostEquals(dot(v, turned), dot(v, v) * Math.cos(angle), 1e-8);
    assertAlmostEquals(cross(v, turned), dot(v, v) * Math.sin(angle), 1e-8);
    assert(equals(rotate(v, Math.PI / 2), perpendicular(v), 1e-12));
  });
  fc.assert(property, SEEDED);
});

Deno.test("length() and normalize() hold from the smallest numbers to the largest", () => {
  for (let exponent = -1074; exponent <= 1021; exponent++) {
    const unit = 2 ** exponent;
    assertEquals(length(vec(-3 * unit, 4 * unit)), 5 * unit);
    assert(equals(normalize(vec(-unit, unit)), vec(-Math.SQRT1_2, Math.SQRT1_2), 1e-15), `${unit}`);
  }
  assert(equals(normalize(vec(1.7e308, 1.7e308)), vec(Math.SQRT1_2, Math.SQRT1_2), 1e-15));
  assertEquals([length(ZERO), length(vec(-Infinity, 1)), length(vec(NaN, 1))], [0, Infinity, NaN]);
});

Deno.test("normalize() gives zero for zero, and NaN for NaN", () => {
  assertEquals(normalize(vec(0, 0)), ZERO);
  assertEquals(normalize(vec(NaN, 1)), vec(NaN, NaN));
});

Deno.test("lerp() is exact at both ends, and goes on beyond them", () => {
  const property = fc.property(anyVector, anyVector, (a, b) => {
    assertEquals([lerp(a, b, 0), lerp(a, b, 1), lerp(a, a, 0.3)], [a, b, a]);
  });
  fc.assert(property, SEEDED);
  assertEquals(lerp(vec(1, 2), vec(3, 6), 0.25), vec(1.5, 3));
  assertEquals(lerp(vec(1, 2), vec(3, 6), 2), vec(5, 10));
});

Deno.test("equals() is exact unless given a distance", () => {
  assert(equals(vec(0, Infinity), vec(-0, Infinity)));
  assertFalse(equals(ZERO, vec(0, Number.MIN_VALUE)));
  assert(equals(ZERO, vec(3, 4), 5));
  assertFalse(equals(ZERO, vec(3, 4), 4.9));
  assertFalse(equals(vec(NaN, 0), vec(NaN, 0), Infinity));
});

Deno.test("ZERO cannot be changed", () => assertFalse(Reflect.set(ZERO, "x", 1)));
