import type { Vector } from "../vector/vector.ts";

/**
 * The vertices of an outline in order, clockwise or counterclockwise. An edge joins the last
 * vertex to the first, which need not be repeated.
 */
export type Polygon = readonly Vector[];

/** A box whose sides run along the axes. */
export interface Bounds {
  /** The corner with the least x and y. */
  readonly min: Vector;
  /** The corner with the greatest x and y. */
  readonly max: Vector;
}
