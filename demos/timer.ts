// A counter rises each second, and the image below it changes every three.
import { vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { asset, drawControls } from "./_kit.ts";

const SECONDS_AN_IMAGE = 3;

export default async function timer(screen: Screen): Promise<void> {
  screen.view = { min: vec(-500, 0), max: vec(500, 500) };
  const images = [
    await screen.loadImage(asset("day.png")),
    await screen.loadImage(asset("night.png")),
  ];
  let start = screen.time;

  for await (const _seconds of screen.frames()) {
    if (screen.keys.wasPressed("r")) start = screen.time;
    const count = Math.floor(screen.time - start);
    const image = images[Math.floor(count / SECONDS_AN_IMAGE) % images.length];
    screen.drawImage(image, { position: vec(0, 240) });
    const style = { size: 32, align: "center", verticalAlign: "middle" } as const;
    screen.hud.drawText(`Seconds: ${count}`, vec(screen.width / 2, 30), style);
    drawControls(screen, { R: "restart" });
  }
}
