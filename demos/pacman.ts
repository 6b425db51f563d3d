// Pacman eats pellets in an open field that wraps around, and keeps away from the ghosts.
import { Body, circle, Scene, vec, type Vector, vector } from "@carom/carom";
import type { Keys, Screen } from "@carom/carom/game";
import type { Inputs } from "./_kit.ts";
import { playRounds, type Round } from "./_round.ts";

const { add, dot, normalize, rotate, scale, subtract } = vector;

const WIDTH = 24, HEIGHT = 11, RADIUS = 0.65, WINNING_SCORE = 500;
const START_SPEED = 4.5, TOP_SPEED = 13, GHOST_SPEED = 2.8;
/** Pacman's acceleration for each second that a key has been held. */
const THRUST = 10;
const PELLET_SECONDS = 0.8, GHOST_SECONDS = 4, POWER_SECONDS = 6, MOST_PELLETS = 60;
const ARROWS = ["ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"];
const GHOST_COLORS = ["#ff4d5e", "#ff9fe0", "#4fe0ee", "#ff9d45"];
const GRID = { color: "#1a2044", lineWidth: 1 };
const RULES = {
  goal: `Score ${WINNING_SCORE} to win. After a big pellet you can eat the ghosts.`,
  controls: { "← ↑ ↓ →": "steer, and hold to speed up" },
  field: { x: 0, y: 0, width: WIDTH, height: HEIGHT },
};

export default function pacman(screen: Screen, { random }: Inputs): Promise<void> {
  screen.background = "#10142b";
  return playRounds(screen, RULES, (round) => play(screen, round, random));
}

async function play(screen: Screen, round: Round, random: () => number): Promise<void> {
  const scene = new Scene(), middle = vec(WIDTH / 2, HEIGHT / 2);
  const ball = { shape: circle(RADIUS), mass: 1, fixedRotation: true };
  const pacman = scene.add(new Body({ ...ball, position: middle, data: "pacman" }));
  const all = (kind: string) => scene.bodies.filter(({ data }) => data === kind);
  let time = 0, nextPellet = PELLET_SECONDS, nextGhost = GHOST_SECONDS, powerEnds = 0;
  let ghostsSoFar = 0;

  function addPellet(data = random() < 0.06 ? "power" : "pellet"): void {
    if (all("pellet").length + all("power").length >= MOST_PELLETS) return;
    const position = vec(1 + (WIDTH - 2) * random(), 1 + (HEIGHT - 2) * random());
    const shape = circle(data === "power" ? 0.32 : 0.14);
    scene.add(new Body({ shape, position, type: "static", sensor: true, data }));
  }

  function addGhost(): void {
    if (all("ghost").length === GHOST_COLORS.length) return;
    const color = GHOST_COLORS[ghostsSoFar++ % GHOST_COLORS.length];
    const position = vec(pacman.position.x < middle.x ? WIDTH + 1 : -1, HEIGHT * random());
    scene.add(new Body({ ...ball, position, color, data: "ghost" }));
  }

  pacman.on("contactStart", ({ b: other }) => {
    if (!scene.remove(other)) return;
    if (other.data === "ghost" && time >= powerEnds) {
      round.loseLife();
      for (const ghost of all("ghost")) scene.remove(ghost);
      nextGhost = time + GHOST_SECONDS;
      return;
    }
    if (other.data === "power") powerEnds = time + POWER_SECONDS;
    round.play(other.data === "pellet" ? "chomp" : "coin");
    round.award(other.data === "ghost" ? 50 : 10, other.position);
    if (round.score >= WINNING_SCORE) round.win();
  });
  for (let i = 0; i < 20; i++) addPellet(i === 0 ? "power" : "pellet");

  for await (const seconds of screen.frames()) {
    if (round.isOn) {
      time += seconds;
      for (; nextPellet <= time; nextPellet += PELLET_SECONDS) addPellet();
      for (; nextGhost <= time; nextGhost += GHOST_SECONDS) addGhost();
      steer(pacman, screen.keys);
      for (const ghost of all("ghost")) haunt(ghost, pacman, time < powerEnds);
      scene.advance(seconds);
      wrapAround(pacman);
    }

    for (let x = 1; x < WIDTH; x++) screen.drawLine(vec(x, 0), vec(x, HEIGHT), GRID);
    for (let y = 1; y < HEIGHT; y++) screen.drawLine(vec(0, y), vec(WIDTH, y), GRID);
    // Everything is drawn by hand, but the debug overlay needs to be shown the scene.
    screen.drawScene(scene, { where: () => false });
    for (const pellet of all("pellet")) screen.drawBody(pellet, "#ffd0b5");
    for (const { position } of all("power")) {
      screen.drawCircle(position, 0.42 + 0.08 * Math.sin(6 * time), "#ffffff22");
      screen.drawCircle(position, 0.3, "white");
    }
    for (const ghost of all("ghost")) drawGhost(screen, ghost, time, powerEnds - time);
    drawPacman(screen, pacman, time);
    round.show();
    if (round.wantsRestart) return;
  }
}

/** The latest arrow turns him, and pushes the harder the longer it is held. */
function steer(pacman: Body, keys: Keys): void {
  const [arrow] = ARROWS.filter((key) => keys.isDown(key) || keys.wasPressed(key))
    .sort((a, b) => keys.heldSeconds(a) - keys.heldSeconds(b));
  if (!arrow) return pacman.applyForce(scale(pacman.velocity, -4));
  pacman.angle = ARROWS.indexOf(arrow) * Math.PI / 2;
  const forward = rotate(vec(1, 0), pacman.angle), speed = dot(pacman.velocity, forward);
  pacman.velocity = scale(forward, Math.max(speed, START_SPEED));
  if (speed < TOP_SPEED) pacman.applyForce(scale(forward, THRUST * keys.heldSeconds(arrow)));
}

/** A ghost drifts towards Pacman. A scared one makes for the corner away from him, more slowly. */
function haunt(ghost: Body, pacman: Body, isScared: boolean): void {
  const away = subtract(ghost.position, pacman.position);
  const corner = vec(away.x < 0 ? 1 : WIDTH - 1, away.y < 0 ? 1 : HEIGHT - 1);
  const heading = normalize(subtract(isScared ? corner : pacman.position, ghost.position));
  const wish = scale(heading, isScared ? GHOST_SPEED / 2 : GHOST_SPEED);
  ghost.applyForce(scale(subtract(wish, ghost.velocity), 1.5));
}

function wrapAround(body: Body): void {
  const { x, y } = body.position, laps = vec(Math.floor(x / WIDTH), Math.floor(y / HEIGHT));
  if (laps.x || laps.y) body.position = vec(x - laps.x * WIDTH, y - laps.y * HEIGHT);
}

/** Points on the rim of a disc of Pacman's size, from one angle to another. */
function arc(from: number, to: number): Vector[] {
  return Array.from({ length: 33 }, (_, i) => rotate(vec(RADIUS, 0), from + (to - from) * i / 32));
}

function drawPacman(screen: Screen, pacman: Body, time: number): void {
  const isMoving = vector.length(pacman.velocity) > 0.5, { angle } = pacman;
  const gape = isMoving ? 0.05 + 0.8 * Math.abs(Math.sin(11 * time)) : 0.6;
  const outline = [vec(-0.15, 0), ...arc(gape, 2 * Math.PI - gape)];
  const eye = rotate(vec(0.02, angle === Math.PI ? -0.37 : 0.37), angle);
  // A copy beyond each edge shows him coming in on one side as he leaves by the other.
  for (const x of [-WIDTH, 0, WIDTH]) {
    for (const y of [-HEIGHT, 0, HEIGHT]) {
      const position = add(pacman.displayPosition, vec(x, y));
      screen.drawPolygon(outline, { position, angle, color: "#ffe600" });
      screen.drawCircle(add(position, eye), 0.085, screen.background);
    }
  }
}

function drawGhost(screen: Screen, ghost: Body, time: number, powerLeft: number): void {
  const position = ghost.displayPosition;
  const hem = Array.from({ length: 25 }, (_, i) => {
    return vec(RADIUS * (i / 12 - 1), 0.09 * Math.sin(i * Math.PI / 4 + 9 * time) - 0.56);
  });
  // Scared ghosts are blue, and blink before they recover.
  const isBlue = powerLeft > 2 || powerLeft % 0.5 > 0.2;
  const color = isBlue ? "#3d56f5" : ghost.color;
  screen.drawPolygon([...arc(0, Math.PI), ...hem], { position, color });
  for (const x of [-0.24, 0.24]) {
    const eye = add(position, vec(x, 0.13));
    screen.drawCircle(eye, 0.19, "white");
    screen.drawCircle(add(eye, scale(normalize(ghost.velocity), 0.08)), 0.1, "#1b2260");
  }
}
