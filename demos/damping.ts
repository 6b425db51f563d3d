// A row of balls on springs settles under drag, which grows from left to right.
import {
  Body,
  circle,
  color,
  Drag,
  polygon,
  Scene,
  Spring,
  vec,
  type Vector,
  vector,
} from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls } from "./_kit.ts";

const BALLS = 31, RADIUS = 0.42;
const CEILING = 7, PLUCK = 5;
const ZIGZAGS = 22;

export default async function damping(screen: Screen): Promise<void> {
  screen.view = { min: vec(-1, -7.8), max: vec(BALLS, 8.2) };
  const scene = new Scene();
  const beam = scene.add(
    new Body({ shape: polygon.rectangle(200, 40), position: vec(0, CEILING + 20), type: "static" }),
  );
  const balls = Array.from({ length: BALLS }, (_, x) => {
    const paint = color.hsl(170 + 220 * x / BALLS, 0.8, 0.64);
    const ball = scene.add(
      new Body({ shape: circle(RADIUS), position: vec(x, 0), mass: 1, color: paint }),
    );
    // Each spring is a little stiffer than the last, so the row drifts into waves.
    const stiffness = 8 + 0.45 * x;
    scene.add(new Spring(beam, ball, { anchorA: vec(x, CEILING), restLength: CEILING, stiffness }));
    scene.add(new Drag(ball, { linear: 0.2 + 0.015 * x }));
    return ball;
  });
  const hold = (x: number, y: number) => {
    balls[x].position = vec(x, Math.max(-PLUCK, Math.min(PLUCK, y)));
    balls[x].velocity = vector.ZERO;
  };
  const pluckAll = () => balls.forEach((_, x) => hold(x, -PLUCK));
  pluckAll();

  for await (const seconds of screen.frames()) {
    const { keys, mouse } = screen, column = Math.round(mouse.position.x);
    scene.advance(seconds);
    if (keys.isDown("Space")) pluckAll();
    if (mouse.isDown() && balls[column]) hold(column, mouse.position.y);

    screen.drawLine(vec(-100, 0), vec(100, 0), { color: "#fff3", lineWidth: 1 });
    for (const ball of balls) {
      screen.drawPath(zigzag(ball.displayPosition), { color: "#66728c", lineWidth: 1.5 });
    }
    screen.drawScene(scene);
    drawControls(screen, { Space: "pull them all", Drag: "pull some" });
  }
}

/** The coils of a spring, from a ball up to the ceiling. */
function zigzag({ x, y }: Vector): Vector[] {
  return Array.from({ length: ZIGZAGS + 1 }, (_, i) => {
    const side = i < 3 || i === ZIGZAGS ? 0 : i % 2 - 0.5;
    return vec(x + 0.4 * side, y + (CEILING - y) * i / ZIGZAGS);
  });
}
