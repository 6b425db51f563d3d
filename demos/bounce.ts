// A spinning star rebounds from the four edges for ever.
import { Body, chain, polygon, Scene, vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

export default async function bounce(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(-10, -5), max: vec(10, 5) };
  const scene = new Scene();
  scene.add(new Body({ shape: chain(polygon.rectangle(20, 10), { loop: true }), type: "static" }));
  scene.add(
    new Body({
      shape: polygon.star(5, 1.5),
      velocity: vec(6, 3 + 2 * random()),
      angularVelocity: 2,
      restitution: 1,
      friction: 0,
      color: "gold",
    }),
  );

  for await (const seconds of screen.frames()) {
    scene.advance(seconds);
    screen.drawScene(scene);
    drawControls(screen);
  }
}
