import earcut from "earcut";
import { checkPolygon } from "./_check.ts";
import { turn } from "./_orient.ts";
import { convexHull, isConvex } from "./convex.ts";
import type { Polygon } from "./polygon.ts";

/** Options of {@linkcode decompose}. */
export interface DecomposeOptions {
  /** Outlines to cut out of the polygon. */
  readonly holes?: readonly Polygon[];
}

/** Cuts a polygon into counterclockwise convex pieces. */
export function decompose(polygon: Polygon, { holes = [] }: DecomposeOptions = {}): Polygon[] {
  checkPolygon(polygon, "decompose");
  if (holes.length === 0 && isConvex(polygon)) return [convexHull(polygon)];
  if (polygon.length < 3) throw new RangeError("Cannot decompose: fewer than 3 distinct vertices");
  const points = polygon.concat(...holes);
  let start = polygon.length;
  const starts = holes.map((hole) => (start += hole.length) - hole.length);
  const indices = earcut(points.flatMap(({ x, y }) => [x, y]), starts);
  const pieces: Polygon[] = [];
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = indices.slice(i, i + 3).map((index) => points[index]);
    if (turn(a, b, c) !== 0) pieces.push(convexHull([a, b, c]));
  }
  if (pieces.length === 0) throw new RangeError("Cannot decompose: the outline has zero area");
  return pieces;
}
