// Stars, each with one more point than the last, fall and lose energy at each bounce.
import { Body, color, polygon, RingBuffer, Scene, vec, type Vector } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

const WIDTH = 24;
const SECONDS_APART = 1.5;
const FEWEST_POINTS = 3, MOST_POINTS = 24;

/** A star, and where it has lately been. */
type Star = Body<RingBuffer<Vector>>;

export default async function gravity(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(0, -1.2), max: vec(WIDTH, 10.8) };
  const scene = new Scene({ gravity: vec(0, -10) });
  scene.add(new Body({ shape: polygon.rectangle(200, 20), position: vec(0, -10), type: "static" }));
  const stars = new Set<Star>();
  let made = 0, wait = 0;

  for await (const seconds of screen.frames()) {
    wait -= seconds;
    if (wait <= 0 || screen.keys.wasPressed("Space")) {
      const points = FEWEST_POINTS + made++ % (MOST_POINTS - FEWEST_POINTS + 1);
      stars.add(scene.add(makeStar(points, random)));
      wait = SECONDS_APART;
    }
    scene.advance(seconds);

    for (const star of stars) {
      star.data.push(star.displayPosition);
      screen.drawPath([...star.data], color.mix(star.color!, screen.background, 0.6));
      if (star.position.x < 2 * WIDTH) continue;
      stars.delete(star);
      scene.remove(star);
    }
    screen.drawScene(scene);
    drawControls(screen, { Space: "another star" });
  }
}

function makeStar(points: number, random: () => number): Star {
  return new Body({
    shape: polygon.star(points, 0.9, { innerRadius: 0.3 + 0.015 * points }),
    position: vec(1, 9.6),
    velocity: vec(2 + 0.6 * random(), 0),
    restitution: 0.82,
    // A star that could spin would hide some of its energy there, and bounce now high, now low.
    fixedRotation: true,
    // With no friction and a group that passes through itself, each keeps its pace to the right.
    friction: 0,
    filter: { group: -1 },
    color: color.hsl(40 * points, 0.85, 0.65),
    data: new RingBuffer<Vector>(150),
  });
}
