// @ts-types="npm:@types/pngjs@6.0.5"
import { PNG } from "pngjs";
import { color, type ColorLike } from "@carom/carom";

/** A PNG file of the colours at each x and y from the top left. */
export function paintPng(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => ColorLike,
): Uint8Array {
  const png = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) {
    const { r, g, b, a } = color.from(colorAt(i % width, Math.floor(i / width)));
    png.data.set([r, g, b, a].map((channel) => Math.round(255 * channel)), 4 * i);
  }
  // Zlib's ordinary strategy packs flat colours better than the run lengths that pngjs prefers.
  return PNG.sync.write(png, { deflateStrategy: 0 });
}
