// What a demo's page runs. Its address may give `?seed=N` and `?frames=N`, as the flags do.
import type { Polygon } from "@carom/carom";
import { openWindow } from "@carom/carom/web";
import { MAX_SEED, toWholeNumber } from "./numbers.ts";
import { play, windowFor } from "./play.ts";

/** Plays a demo on a canvas that fills the page. The last frame stays, unless the demo fails. */
export async function start(name: string, outline?: Polygon): Promise<void> {
  const query = new URLSearchParams(location.search);
  const frames = toWholeNumber(query.get("frames"), "frames", 1, 1e9);
  const seed = toWholeNumber(query.get("seed"), "seed", 0, MAX_SEED);
  const run = { name, frames, seed, outline }, screen = openWindow(windowFor(run));
  try {
    await play(screen, run);
  } catch (error) {
    screen.dispose();
    throw error;
  }
}
