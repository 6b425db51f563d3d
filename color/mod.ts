/**
 * Colours as values: red, green, blue and opacity in sRGB, each from 0 to 1.
 *
 * @example
 * ```ts
 * import * as color from "@carom/carom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(color.parse("yellow"), color.rgb(1, 1, 0));
 * assertEquals(color.toHex(color.hsl(120, 1, 0.5)), "#00ff00");
 * assertEquals(color.mix("black", "#fff", 0.5), color.rgb(0.5, 0.5, 0.5));
 * ```
 *
 * @module
 */
export * from "./color.ts";
export * from "./parse.ts";
export * from "./convert.ts";
