import { parseArgs } from "node:util";
import { openWindow } from "@carom/carom/sdl";
import { DEMOS } from "../_catalog.ts";
import { seededRandom } from "./random.ts";

const text = { type: "string" } as const;
const { values, positionals: [name] } = parseArgs({
  allowPositionals: true,
  options: { frames: text, screenshot: text, seed: text },
});
const maxFrames = values.frames === undefined ? undefined : Number(values.frames);
using screen = openWindow({ title: `Carom: ${name}`, headless: !!maxFrames, maxFrames });
const { default: play } = await DEMOS[name].load();
await play(screen, { random: seededRandom(Number(values.seed ?? 1)) });
if (values.screenshot) await screen.saveScreenshot(values.screenshot);
