import type { Vector } from "../vector/vector.ts";
import { checkPolygon } from "./_check.ts";
import { coincide, compare, turn } from "./_orient.ts";
import type { Polygon } from "./polygon.ts";

/** Whether a polygon is convex. */
export function isConvex(polygon: Polygon): boolean {
  checkPolygon(polygon, "test convexity");
  const p = polygon.filter((v, i) => !coincide(v, polygon[(i + 1) % polygon.length]));
  let left = false, right = false, reversals = 0;
  for (let i = 0; i < p.length; i++) {
    const a = p[i], b = p[(i + 1) % p.length], c = p[(i + 2) % p.length];
    const side = turn(a, b, c);
    left ||= side > 0;
    right ||= side < 0;
    if (compare(a, b) < 0 !== compare(b, c) < 0) reversals++;
  }
  return left !== right && reversals === 2;
}

/** The smallest convex polygon around some points, counterclockwise. */
export function convexHull(points: readonly Vector[]): Polygon {
  checkPolygon(points, "find a convex hull", "the points");
  const sorted = points.slice().sort(compare).filter((v, i, s) => !i || !coincide(v, s[i - 1]));
  if (sorted.length < 3) return sorted;
  const half = () => {
    const chain: Vector[] = [];
    for (const v of sorted) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, v) <= 0) chain.pop();
      chain.push(v);
    }
    sorted.reverse();
    return chain.slice(0, -1);
  };
  return half().concat(half());
}
