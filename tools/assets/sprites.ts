// Sprite sheets from text, in which a letter is a pixel and a capital is a darker shade.
import { readLines } from "@carom/carom";
import { paintPng } from "./png.ts";

const SIZE = 16;
const PALETTE: Record<string, string> = {
  ".": "transparent",
  k: "#1b1d2e",
  w: "#f6f7fb",
  s: "#b9c2d6",
  S: "#6f7a96",
  r: "#ef4d55",
  R: "#a82c45",
  o: "#f79a3e",
  O: "#b8552b",
  y: "#ffd94a",
  l: "#c4f06a",
  g: "#62c94f",
  e: "#2f9a5a",
  G: "#237547",
  c: "#7fe3f0",
  C: "#2f9fc4",
  b: "#4a7df0",
  B: "#2d4aa8",
  p: "#ee82d9",
  P: "#a148b5",
  t: "#d2a06a",
  n: "#9a6540",
  N: "#65402f",
};

/** One row of 16×16 sprites, from text in which they stand side by side in bands of 16 lines. */
export function paintSheet(text: string): Uint8Array {
  const rows: string[] = Array(SIZE).fill("");
  [...readLines(text, { skipBlank: true, comment: ";" })]
    .forEach((line, i) => rows[i % SIZE] += line.replaceAll(" ", ""));
  return paintPng(rows[0].length, SIZE, (x, y) => {
    if (rows[y][x] in PALETTE) return PALETTE[rows[y][x]];
    const place = `sprite ${Math.floor(x / SIZE)}, row ${y}`;
    throw new SyntaxError(`Cannot paint ${place}: expected a colour's letter, got ${rows[y][x]}`);
  });
}
