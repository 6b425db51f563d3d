// One valley, by day and by night, painted a pixel at a time from the back to the front.
import { color, type ColorLike } from "@carom/carom";
import { paintPng } from "./png.ts";

const WIDTH = 800, HEIGHT = 400, RIDGES = 4;

/** The light on the valley. */
export interface Light {
  readonly zenith: string;
  readonly horizon: string;
  /** The colours of the farthest ridge and of the nearest. */
  readonly far: string;
  readonly near: string;
  /** The sun or the moon. */
  readonly disc: { readonly x: number; readonly y: number; readonly color: string };
  readonly stars: boolean;
}

export const DAY: Light = {
  zenith: "#3f9be8",
  horizon: "#ffeccb",
  far: "#a3c4dc",
  near: "#1f6b45",
  disc: { x: 590, y: 105, color: "#fff6c2" },
  stars: false,
};

export const NIGHT: Light = {
  zenith: "#090d2b",
  horizon: "#65478f",
  far: "#453f7d",
  near: "#0a1226",
  disc: { x: 210, y: 95, color: "#e9edff" },
  stars: true,
};

/** Looks random, from 0 to 1, but is always the same for the same `n`. */
function scatter(n: number): number {
  return Math.abs(Math.sin(n * 12.9898) * 43758.5453) % 1;
}

/** Rises from 0 to 1 and falls back, once for each whole number. */
function zigzag(t: number): number {
  return 2 * Math.abs(t - Math.round(t));
}

/** The y of a ridge's top: jagged peaks at the back, and hills with firs at the front. */
function skyline(ridge: number, x: number): number {
  const base = 255 + 38 * ridge;
  if (ridge < 2) {
    const peaks = [310, 127, 43].map((width) => width / 4.5 * zigzag(x / width + 0.37 * ridge));
    return base - peaks.reduce((sum, height) => sum + height);
  }
  const spacing = 7 * ridge, tree = scatter(Math.floor(x / spacing) + 99 * ridge);
  const fir = tree > 0.45 ? 2.2 * spacing * tree * zigzag(x / spacing) : 0;
  return base - 22 * Math.sin(x / 105 + 2.4 * ridge) - fir;
}

function colorAt(light: Light, x: number, y: number): ColorLike {
  let paint = color.mix(light.zenith, light.horizon, Math.min(y / 270, 1));
  // `depth` is how many pixels inside an edge this one is, which smooths the edge.
  const cover = (layer: ColorLike, depth: number, opacity = 1) => {
    if (depth > 0) paint = color.mix(paint, layer, opacity * Math.min(depth, 1));
  };
  if (light.stars && scatter(x + WIDTH * y) > 0.9988) cover("white", 1, scatter(x));
  const away = Math.hypot(x - light.disc.x, y - light.disc.y);
  for (const radius of [78, 56]) cover(light.disc.color, radius - away, 0.13);
  cover(light.disc.color, 38 - away);
  for (let ridge = 0; ridge < RIDGES; ridge++) {
    const top = skyline(ridge, x), slope = skyline(ridge, x + 0.5) - skyline(ridge, x - 0.5);
    cover(color.mix(light.far, light.near, ridge / (RIDGES - 1)), (y - top) / Math.hypot(1, slope));
  }
  return paint;
}

/** A PNG of the valley. */
export function paintLandscape(light: Light): Uint8Array {
  return paintPng(WIDTH, HEIGHT, (x, y) => colorAt(light, x, y));
}
