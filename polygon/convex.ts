import type { Vector } from "../vector/vector.ts";
import { checkPolygon } from "./_check.ts";
import { convexWinding, cornersOf } from "./_corners.ts";
import { coincide, compare, turn } from "./_orient.ts";
import type { Polygon } from "./polygon.ts";

/**
 * Whether a polygon has an area, has no dent and goes round once. Repeated vertices and vertices
 * along an edge are allowed, also when rounding has moved them a little.
 */
export function isConvex(polygon: Polygon): boolean {
  checkPolygon(polygon, "test convexity");
  return convexWinding(cornersOf(polygon)) !== 0;
}

/** The side of the hull that lies to the right of sorted points, without its last vertex. */
function halfHull(sorted: readonly Vector[]): Vector[] {
  const chain: Vector[] = [];
  for (const point of sorted) {
    while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) {
      chain.pop();
    }
    chain.push(point);
  }
  chain.pop();
  return chain;
}

/**
 * The smallest convex polygon around points in any order, in O(n log n). It runs counterclockwise
 * from the leftmost point, and has no repeated or collinear vertices. Points that are all in line
 * give the two ends of that line, a single point gives itself, and none give none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { convexHull, star } from "@carom/carom/polygon";
 *
 * assertEquals(convexHull(star(5, 1)).length, 5);
 * ```
 */
export function convexHull(points: readonly Vector[]): Polygon {
  checkPolygon(points, "find a convex hull", "the points");
  // Andrew's monotone chain.
  const sorted = points.slice().sort(compare)
    .filter((point, i, all) => i === 0 || !coincide(point, all[i - 1]));
  if (sorted.length < 3) return sorted;
  const lower = halfHull(sorted);
  return lower.concat(halfHull(sorted.reverse()));
}
