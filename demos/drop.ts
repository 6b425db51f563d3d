// Copies of an outline fall into a pit. It may be concave: a body cuts it into convex pieces.
import { Body, color, type Polygon, polygon, Scene, vec } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { fitOutline } from "./_fit_outline.ts";
import { drawControls, type Inputs, readAsset } from "./_kit.ts";

const PIT = [[-40, 7], [-11, 7], [-6, 0], [6, 0], [11, 7], [40, 7], [40, -30], [-40, -30]]
  .map(([x, y]) => vec(x, y));
const SIZE = 2.2;
const SECONDS_APART = 0.3;
const MAX_COPIES = 30;
/** An intricate outline gets fewer copies, so that there are about this many pieces at most. */
const MAX_PIECES = 1500;

export default async function drop(screen: Screen, { random, outline }: Inputs): Promise<void> {
  screen.view = { min: vec(-13, -1.3), max: vec(13, 11.7) };
  const shape = fitOutline(outline ?? polygon.parse(await readAsset("outline.txt")), SIZE);
  const pieces = polygon.decompose(shape);
  const wanted = Math.min(MAX_COPIES, Math.ceil(MAX_PIECES / pieces.length));
  const scene = new Scene({ gravity: vec(0, -10) });
  scene.add(new Body({ shape: PIT, type: "static" }));
  const copies: Body[] = [];
  let showPieces = false, wait = 0;

  for await (const seconds of screen.frames()) {
    const { keys, mouse } = screen;
    if (keys.wasPressed("Space")) showPieces = !showPieces;
    if (keys.wasPressed("r")) copies.splice(0).forEach((copy) => scene.remove(copy));
    wait -= seconds;
    if (mouse.wasPressed() || (wait <= 0 && copies.length < wanted)) {
      const position = mouse.wasPressed() ? mouse.position : vec(16 * random() - 8, 12);
      const angle = 2 * Math.PI * random(), velocity = vec(0, -6);
      copies.push(scene.add(new Body({ shape, position, angle, velocity })));
      if (copies.length > 2 * wanted) scene.remove(copies.shift()!);
      wait = SECONDS_APART;
    }
    scene.advance(Math.min(seconds, 1 / 30));

    screen.drawScene(scene);
    if (showPieces) copies.forEach((copy) => drawPieces(screen, copy, pieces));
    const facts = `${shape.length} vertices, ${pieces.length} convex piece${pieces[1] ? "s" : ""}`;
    screen.hud.drawText(facts, vec(12, 10), { size: 16 });
    drawControls(screen, { Space: "convex pieces", Click: "drop one", R: "restart" });
  }
}

function drawPieces(screen: Screen, body: Body, pieces: readonly Polygon[]): void {
  const pose = { position: body.displayPosition, angle: body.displayAngle };
  for (const [i, piece] of pieces.entries()) {
    screen.drawPolygon(piece, { ...pose, color: color.hsl(137.5 * i, 0.7, 0.62) });
  }
}
