// Galton's board: each peg sends a ball left or right, and the sum of those chances is a bell curve.
import { Body, capsule, circle, color, polygon, Scene, vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

// Lengths are in spacings of the pegs.
const ROWS = 11, ROW_HEIGHT = 0.7, HALF_WIDTH = 10, BIN_HEIGHT = 6.5;
const TOP = BIN_HEIGHT + ROWS * ROW_HEIGHT;
const BALLS = 700, BALLS_A_SECOND = 30, BALL_RADIUS = 0.11;

export default async function pegs(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(-HALF_WIDTH - 1, -1.4), max: vec(HALF_WIDTH + 1, TOP + 1.4) };
  let scene = build(), dropped = 0, due = 0;

  for await (const seconds of screen.frames()) {
    if (screen.keys.wasPressed("KeyR")) [scene, dropped, due] = [build(), 0, 0];
    const elapsed = screen.keys.isDown("Space") ? 3 * seconds : seconds;
    due += elapsed * BALLS_A_SECOND;
    while (dropped < Math.min(due, BALLS)) scene.add(makeBall(dropped++, random));
    scene.advance(elapsed);

    screen.drawScene(scene);
    screen.hud.drawText(`${dropped} balls`, vec(12, 10), { size: 16 });
    drawControls(screen, { "Hold Space": "hurry", R: "restart" });
  }
}

function build(): Scene {
  const scene = new Scene({ gravity: vec(0, -30) }), type = "static";
  scene.add(new Body({ shape: polygon.rectangle(100, 10), position: vec(0, -5), type }));
  for (let row = 0; row < ROWS; row++) {
    for (let x = -HALF_WIDTH + 1 - row % 2 / 2; x < HALF_WIDTH; x++) {
      const position = vec(x, TOP - row * ROW_HEIGHT);
      scene.add(new Body({ shape: circle(0.22), position, type }));
    }
  }
  for (let x = -HALF_WIDTH; x <= HALF_WIDTH; x++) {
    const height = Math.abs(x) === HALF_WIDTH ? TOP : BIN_HEIGHT;
    scene.add(new Body({ shape: capsule(vec(x, 0), vec(x, height), 0.04), type }));
  }
  return scene;
}

function makeBall(index: number, random: () => number): Body {
  return new Body({
    shape: circle(BALL_RADIUS),
    position: vec(0.6 * (random() - 0.5), TOP + 1.2),
    velocity: vec(0, -6),
    restitution: 0.2,
    fixedRotation: true,
    friction: 0.1,
    color: color.hsl(200 + 220 * index / BALLS, 0.8, 0.65),
  });
}
