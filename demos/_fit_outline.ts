import { type Polygon, polygon, vector } from "@carom/carom";
import simplify from "simplify-js";

/** The share of its size by which an outline may be off: under half a pixel in the window. */
const TOLERANCE = 1 / 200;
/** An outline with up to this many vertices keeps them all. */
const FEW_VERTICES = 200;

/** The outline about the origin and `size` across, without detail that is too fine to see. */
export function fitOutline(outline: Polygon, size: number): Polygon {
  const { min, max } = polygon.bounds(outline), middle = vector.lerp(min, max, 0.5);
  const factor = size / Math.max(max.x - min.x, max.y - min.y);
  const fitted = outline.map((point) => vector.scale(vector.subtract(point, middle), factor));
  if (fitted.length <= FEW_VERTICES) return fitted;
  // A short cut can cross a narrow neck, and then a closer fit is needed.
  for (let tolerance = TOLERANCE; tolerance > TOLERANCE / 1000; tolerance /= 2) {
    const simpler = simplify(fitted, tolerance * size);
    if (isOutline(simpler)) return simpler;
  }
  return fitted;
}

function isOutline(points: Polygon): boolean {
  try {
    return polygon.decompose(points).length > 0;
  } catch {
    return false;
  }
}
