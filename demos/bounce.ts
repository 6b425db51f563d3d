// A spinning star rebounds from the four edges for ever: a restitution of 1 loses no energy.
import { Body, chain, color, polygon, RingBuffer, Scene, vec, type Vector } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

const EDGES = polygon.rectangle(20, 9.3);
const STAR = polygon.star(5, 1.4);
const ECHO_SECONDS = 0.09;

export default async function bounce(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(-10.1, -5.35), max: vec(10.1, 4.75) };
  const scene = new Scene({ sleep: false });
  scene.add(new Body({ shape: chain(EDGES, { loop: true }), type: "static" }));
  const star = scene.add(
    new Body({
      shape: STAR,
      velocity: vec(8, 3 + 2 * random()),
      angularVelocity: 2,
      restitution: 1,
      friction: 0,
      color: "gold",
    }),
  );
  const echoes = new RingBuffer<{ position: Vector; angle: number; time: number }>(12);

  for await (const seconds of screen.frames()) {
    if (screen.keys.wasPressed("Space")) star.angularVelocity *= -1;
    scene.advance(seconds);

    const { time } = screen;
    if (time - (echoes.at(-1)?.time ?? 0) > ECHO_SECONDS) {
      echoes.push({ position: star.displayPosition, angle: star.displayAngle, time });
    }
    for (const { position, angle, time: then } of echoes) {
      const age = Math.min(1, time - then);
      const outline = color.hsl(50 - 120 * age, 0.9, 0.6, 1 - age);
      screen.drawPolygon(STAR, { position, angle, outline });
    }
    screen.drawScene(scene);
    drawControls(screen, { Space: "reverse the spin" });
  }
}
