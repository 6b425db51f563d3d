// A collapse that runs backwards: a snapshot of the scene is kept for each step.
import { Body, circle, color, polygon, RingBuffer, Scene, type Snapshot, vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls } from "./_kit.ts";

const STEP = 1 / 60, KEPT_STEPS = 720;
const FLOORS = 9, POST_HEIGHT = 1.25, THICKNESS = 0.25, BAY_WIDTH = 1.6;

export default async function rewind(screen: Screen): Promise<void> {
  screen.view = { min: vec(-17, -1.6), max: vec(17, 15.4) };
  const scene = build(), start = scene.snapshot(), past = new RingBuffer<Snapshot>(KEPT_STEPS);
  let owed = 0;

  for await (const seconds of screen.frames()) {
    const { keys, mouse } = screen, backwards = keys.isDown("Space", "ArrowLeft");
    if (keys.wasPressed("r")) {
      scene.restore(start);
      past.clear();
    }
    if (mouse.wasPressed()) scene.add(makeBall(mouse.position.y));
    for (owed += seconds; owed >= STEP; owed -= STEP) {
      if (backwards) {
        if (past.length > 0) scene.restore(past.pop()!);
      } else {
        // Time in which nothing moves is not worth going back through.
        if (scene.bodies.some(isMoving)) past.push(scene.snapshot());
        scene.tick(STEP);
      }
    }
    for (const body of scene.bodies) if (body.position.y < -20) scene.remove(body);

    screen.drawScene(scene);
    drawTape(screen, past.length, backwards);
    drawControls(screen, { "Hold Space": "rewind", Click: "throw a ball", R: "restart" });
  }
}

function isMoving(body: Body): boolean {
  return body.type === "dynamic" && !body.sleeping;
}

/** A tower of posts and beams, with a ball on its way. */
function build(): Scene {
  const scene = new Scene({ gravity: vec(0, -10) });
  scene.add(new Body({ shape: polygon.rectangle(60, 20), position: vec(0, -10), type: "static" }));
  // Both shapes have their origin at the foot of the post.
  const { rectangle, translate } = polygon;
  const post = translate(rectangle(THICKNESS, POST_HEIGHT), vec(0, POST_HEIGHT / 2));
  const beam = translate(
    rectangle(0.99 * BAY_WIDTH, THICKNESS),
    vec(BAY_WIDTH / 2, POST_HEIGHT + THICKNESS / 2),
  );
  for (let floor = 0; floor < FLOORS; floor++) {
    const bays = 6 - Math.floor(floor / 3) * 2, y = floor * (POST_HEIGHT + THICKNESS);
    const paint = color.hsl(170 + 24 * floor, 0.7, 0.62);
    for (let i = 0; i <= bays; i++) {
      const x = (i - bays / 2) * BAY_WIDTH;
      scene.add(new Body({ shape: post, position: vec(x, y), color: paint }));
      if (i < bays) scene.add(new Body({ shape: beam, position: vec(x, y), color: paint }));
    }
  }
  scene.add(makeBall(3));
  return scene;
}

function makeBall(height: number): Body {
  const position = vec(-18, Math.max(1, height));
  return new Body({
    shape: circle(0.9),
    position,
    velocity: vec(16, 5),
    density: 4,
    color: "white",
  });
}

/** How much time there is to go back through. */
function drawTape({ hud }: Screen, steps: number, backwards: boolean): void {
  const bar = { x: 12, y: 36, width: 200, height: 8 }, ink = backwards ? "#ffd166" : "white";
  const label = `${backwards ? "Rewinding" : "Recorded"} ${(steps * STEP).toFixed(1)} s`;
  hud.drawText(label, vec(12, 10), { size: 16, color: ink });
  hud.drawRectangle(bar, "#fff2");
  hud.drawRectangle({ ...bar, width: bar.width * steps / KEPT_STEPS }, ink);
}
