import { from, hsl, mix, parse, rgb, toHex } from "./mod.ts";

const ORANGE = rgb(1, 0.5, 0);
const TEAL = rgb(0, 0.5, 0.5);

for (const text of ["gold", "#ff8800", "rgb(255 128 0 / 50%)"]) {
  Deno.bench(`color.parse("${text}")`, () => void parse(text));
}
Deno.bench("color.from(color)", () => void from(ORANGE));
Deno.bench("color.hsl", () => void hsl(200, 0.7, 0.6));
Deno.bench("color.mix", () => void mix(ORANGE, TEAL, 0.3));
Deno.bench("color.toHex", () => void toHex(ORANGE));
