/**
 * 2D vectors as values. A vector is any `{ x, y }`, and no function changes its arguments.
 *
 * Results have the same bits on every platform. The functions are plain arithmetic and check
 * nothing: NaN in gives NaN out.
 *
 * @example
 * ```ts
 * import { add, length, scale, vec } from "@carom/carom/vector";
 * import { assertEquals } from "@std/assert";
 *
 * const velocity = vec(3, 4);
 * assertEquals(length(velocity), 5);
 * assertEquals(add(vec(1, 1), scale(velocity, 2)), vec(7, 9));
 * ```
 *
 * @module
 */
export * from "./vector.ts";
