// Galton's board: each peg sends a ball left or right, and the sum of those chances is a bell curve.
import { Body, capsule, circle, color, polygon, Scene, vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

// Lengths are in spacings of the pegs.
const ROWS = 11, ROW_HEIGHT = 0.65, HALF_WIDTH = 9, BIN_HEIGHT = 7.5;
const TOP = BIN_HEIGHT + ROWS * ROW_HEIGHT;
const BALLS = 600, BALLS_A_SECOND = 50;

export default async function pegs(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(-HALF_WIDTH - 1, -1.4), max: vec(HALF_WIDTH + 1, TOP + 1.4) };
  let scene = build(), dropped = 0, due = 0;

  for await (const seconds of screen.frames()) {
    if (screen.keys.wasPressed("r")) [scene, dropped, due] = [build(), 0, 0];
    const elapsed = screen.keys.isDown("Space") ? 3 * seconds : seconds;
    due += elapsed * BALLS_A_SECOND;
    while (dropped < Math.min(due, BALLS)) scene.add(makeBall(dropped++, random));
    scene.advance(elapsed);

    screen.drawScene(scene, { where: (body) => !body.sensor });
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
  // Among the pegs the balls pass through one another, which keeps their chances independent.
  const shape = polygon.rectangle(2 * HALF_WIDTH, BIN_HEIGHT), position = vec(0, BIN_HEIGHT / 2);
  const bins = scene.add(new Body({ shape, position, type, sensor: true }));
  bins.on("contactStart", ({ b: ball }) => {
    ball.filter = { group: 0 };
    ball.restitution = 0;
    ball.friction = 0.3;
  });
  return scene;
}

function makeBall(index: number, random: () => number): Body {
  return new Body({
    shape: circle(0.12),
    position: vec(0.6 * (random() - 0.5), TOP + 1),
    restitution: 0.4,
    friction: 0,
    filter: { group: -1 },
    color: color.hsl(200 + 220 * index / BALLS, 0.8, 0.65),
  });
}
