// Shows an image, as large as fits the window.
import type { Screen } from "@carom/carom/game";
import { asset, drawControls } from "./_kit.ts";

export default async function image(screen: Screen): Promise<void> {
  const valley = await screen.loadImage(asset("day.png"));

  for await (const _seconds of screen.frames()) {
    if (screen.keys.wasPressed("f")) screen.fullscreen = !screen.fullscreen;
    screen.drawImage(valley);
    drawControls(screen, { F: "full screen" });
  }
}
