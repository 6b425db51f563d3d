// Two galaxies meet: each of 2,000 stars attracts every other.
import {
  Body,
  color,
  NewtonianGravity,
  polygon,
  Scene,
  vec,
  type Vector,
  vector,
} from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls, type Inputs } from "./_kit.ts";

const STARS_A_GALAXY = 1000, RADIUS = 24;
/** In masses of one star. */
const CORE_MASS = 4000;
const CONSTANT = 2, SOFTENING = 2;

export default async function nbodies(screen: Screen, { random }: Inputs): Promise<void> {
  screen.view = { min: vec(-100, -53), max: vec(100, 47) };
  screen.background = "#0b0e1a";
  let scene = build(random);

  for await (const seconds of screen.frames()) {
    const { keys, mouse, camera } = screen;
    if (keys.wasPressed("r")) scene = build(random);
    const zoom = 1 + 0.1 * Math.sign(mouse.wheel) + seconds * keys.axis("ArrowDown", "ArrowUp");
    camera.zoom = Math.min(8, Math.max(0.25, camera.zoom * zoom));
    // A machine that cannot keep up gets slow motion, not ever more steps a frame.
    scene.advance(Math.min(seconds, 1 / 30));

    screen.drawScene(scene);
    drawControls(screen, { "↑ ↓ or wheel": "zoom", R: "restart" });
  }
}

function build(random: () => number): Scene {
  const scene = new Scene();
  const stars = [
    ...makeGalaxy(vec(-50, -14), vec(7, -2), 190, random),
    ...makeGalaxy(vec(50, 14), vec(-7, 2), 5, random),
  ];
  for (const star of stars) scene.add(star);
  scene.add(new NewtonianGravity(stars, { constant: CONSTANT, softening: SOFTENING }));
  return scene;
}

/** A heavy star, and a disc of light ones in circular orbits about it. */
function makeGalaxy(center: Vector, drift: Vector, hue: number, random: () => number): Body[] {
  // A mask of 0 meets nothing: stars pass through one another.
  const filter = { mask: 0 }, shape = polygon.star(4, 2.2);
  const stars = [
    new Body({ shape, position: center, velocity: drift, mass: CORE_MASS, color: "white", filter }),
  ];
  while (stars.length < STARS_A_GALAXY) {
    // This share of the disc lies inside the star's orbit, and pulls on it much as the core does.
    const share = random(), radius = RADIUS * (0.12 + 0.88 * share);
    const pull = CONSTANT * (CORE_MASS + share * STARS_A_GALAXY);
    const softened = Math.sqrt(radius * radius + SOFTENING * SOFTENING);
    const speed = radius / softened * Math.sqrt(pull / softened);
    const outwards = vector.rotate(vec(1, 0), 2 * Math.PI * random());
    stars.push(
      new Body({
        shape: polygon.star(4, 0.4 + 0.4 * random()),
        position: vector.add(center, vector.scale(outwards, radius)),
        velocity: vector.add(drift, vector.scale(vector.perpendicular(outwards), speed)),
        mass: 1,
        color: color.hsl(hue + 45 * random(), 0.95, 0.88 - 0.25 * share),
        filter,
      }),
    );
  }
  return stars;
}
