// Reads screenshots, with a decoder that is not Carom's.
import { Buffer } from "node:buffer";
// @ts-types="npm:@types/pngjs@6.0.5"
import { PNG } from "pngjs";

/** Red, green and blue, from 0 to 255. */
export type Rgb = [number, number, number];

/** A decoded picture. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** The pixel that holds a point, counted from the top left. */
  at(x: number, y: number): Rgb;
  /** How many pixels pass a test. */
  count(test: (color: Rgb, x: number, y: number) => boolean): number;
}

/** Decodes a PNG file. */
export function readPng(bytes: Uint8Array): Picture {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return toPicture(width, height, data);
}

/** The picture in rows of r, g, b, a from the top. */
export function toPicture(width: number, height: number, data: Uint8Array): Picture {
  function at(x: number, y: number): Rgb {
    const i = 4 * (Math.floor(y) * width + Math.floor(x));
    return [data[i], data[i + 1], data[i + 2]];
  }
  function count(test: (color: Rgb, x: number, y: number) => boolean): number {
    let passed = 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (test(at(x, y), x, y)) passed++;
    }
    return passed;
  }
  return { width, height, at, count };
}

/** Whether two colours differ by at most `tolerance` in every channel. */
export function isNear(a: Rgb, b: Rgb, tolerance = 8): boolean {
  return a.every((channel, i) => Math.abs(channel - b[i]) <= tolerance);
}

/** The share of pixels, from 0 to 1, that differ between two pictures of one size. */
export function shareDiffering(a: Picture, b: Picture, tolerance = 8): number {
  return a.count((color, x, y) => !isNear(color, b.at(x, y), tolerance)) / (a.width * a.height);
}
