// Programs make many bodies of one shape: tiles, bullets, crates. They can share one solid, which is
// immutable, and so save most of the time and the memory that a body takes.
import type { Polygon } from "../polygon/polygon.ts";
import type { Vector } from "../vector/vector.ts";
import type { Solid } from "./_solid.ts";
import type { Circle, Shape } from "./shapes.ts";

/** Larger outlines are seldom repeated, and would be kept alive here. */
const MAX_VERTICES = 32;
const SLOTS = 251;

const recent: (Solid | undefined)[] = new Array(SLOTS).fill(undefined);

function isSamePoint(kept: Vector, point: Vector | undefined): boolean {
  return Object.is(kept.x, point?.x) && Object.is(kept.y, point?.y);
}

/** Whether a shape that has not been checked is the same as a checked polygon or circle. */
function isSame(kept: Polygon | Circle, shape: Polygon | Circle): boolean {
  if ("kind" in kept) {
    const { radius, center } = shape as Circle;
    return !Array.isArray(shape) && kept.radius === radius && isSamePoint(kept.center, center);
  }
  if (!Array.isArray(shape) || kept.length !== shape.length) return false;
  for (let i = 0; i < kept.length; i++) if (!isSamePoint(kept[i], shape[i])) return false;
  return true;
}

/** A number that tells most small polygons and circles apart, or `undefined` for anything else. */
function keyOf(shape: Shape): number | undefined {
  if (!Array.isArray(shape)) {
    return (shape as Circle)?.kind === "circle" ? (shape as Circle).radius : undefined;
  }
  const x = shape[1]?.x, y = shape[1]?.y;
  if (shape.length > MAX_VERTICES || typeof x !== "number" || typeof y !== "number") return;
  return shape.length + Math.SQRT2 * x + Math.PI * y;
}

/** The solid of a recent shape that is the same, or else the one that `make` gives. */
export function shareSolid(shape: Shape, make: () => Solid): Solid {
  const key = keyOf(shape);
  if (typeof key !== "number") return make();
  const slot = (key * 1_000_003 >>> 0) % SLOTS, solid = recent[slot];
  if (solid && isSame(solid.shape as Polygon | Circle, shape as Polygon | Circle)) return solid;
  return recent[slot] = make();
}
