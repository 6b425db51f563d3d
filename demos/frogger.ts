// Frogger. The traffic is kinematic, and the frog asks the scene what it is standing on.
import { Body, circle, polygon, Scene, vec, type Vector, vector } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { asset, type Inputs } from "./_kit.ts";
import { playRounds, type Round, sprite } from "./_round.ts";

const WIDTH = 23, START = vec(11.5, 0.5), HOP_SECONDS = 0.12, STUNNED_SECONDS = 0.7;
/** What leaves the field comes back in after this distance, part of it out of sight. */
const LOOP = WIDTH + 7;
const FROG = 0, LEAPING = 1, SPLASH = 2, PAD = 3;
const GRASS = "#3d8b52", ROAD = "#343850", WATER = "#2a63c4";
/** From the bottom up. Each of a lane's `count` things is a row of sprites. */
const LANES = [
  { ground: GRASS },
  { ground: ROAD, speed: -1.6, count: 5, sprites: [4] },
  { ground: ROAD, speed: 2.2, count: 5, sprites: [5] },
  { ground: ROAD, speed: -3.6, count: 3, sprites: [6] },
  { ground: ROAD, speed: 1.5, count: 4, sprites: [7, 7, 8] },
  { ground: GRASS },
  { ground: WATER, speed: -1.5, count: 5, sprites: [12, 12, 12] },
  { ground: WATER, speed: 1.2, count: 4, sprites: [9, 10, 10, 10, 11] },
  { ground: WATER, speed: -2, count: 5, sprites: [12, 12, 12] },
  { ground: WATER, speed: 1.6, count: 4, sprites: [9, 10, 10, 11] },
  { ground: WATER },
];
const HOPS = Object.entries({
  ArrowUp: vec(0, 1),
  ArrowDown: vec(0, -1),
  ArrowLeft: vec(-1, 0),
  ArrowRight: vec(1, 0),
});
const RULES = {
  goal: "Bring a frog to each lily pad. Frogs of this kind cannot swim.",
  controls: { "← ↑ ↓ →": "hop" },
  field: { x: 0, y: 0, width: WIDTH, height: LANES.length },
};

export default function frogger(screen: Screen, { random }: Inputs): Promise<void> {
  return playRounds(screen, RULES, (round) => play(screen, round, random));
}

async function play(screen: Screen, round: Round, random: () => number): Promise<void> {
  const sheet = await screen.loadImage(asset("frogger.png")), scene = new Scene();
  const traffic = makeTraffic(random).map((body) => scene.add(body));
  const pads = [4, 9, 14, 19].map((x) => {
    const position = vec(x, LANES.length - 0.5);
    return scene.add(new Body({ shape: circle(0.7), position, type: "static", data: "pad" }));
  });
  const freePads = new Set<Body>(pads);
  const frog = scene.add(
    new Body({ shape: circle(0.3), position: START, type: "kinematic", data: "frog" }),
  );
  let hop: { to: Vector; secondsLeft: number } | undefined, wish: Vector | undefined;
  let stunned = 0, bestRow = 0;

  function startOver(): void {
    frog.position = START;
    frog.angle = bestRow = 0;
    wish = undefined;
  }

  function die(): void {
    round.loseLife();
    stunned = STUNNED_SECONDS;
    hop = undefined;
  }

  function jump(step: Vector): void {
    const to = vector.add(frog.position, step);
    wish = undefined;
    if (to.y < 0 || to.x < 0 || to.x > WIDTH) return;
    hop = { to, secondsLeft: HOP_SECONDS };
    frog.angle = Math.atan2(-step.x, step.y);
    round.play("jump");
  }

  /** A frog that has landed rides on what is under it, gets home, or drowns. */
  function stand(): void {
    const { x, y } = frog.position, row = Math.floor(y);
    const [raft] = scene.bodiesAt(frog.position, { ignore: frog });
    if (freePads.delete(raft)) {
      round.award(100, raft.position);
      round.play("coin");
      if (freePads.size === 0) round.win();
      return startOver();
    }
    if (LANES[row].ground === WATER) {
      if (!raft || raft.data === "pad" || x < 0 || x > WIDTH) return die();
      frog.velocity = raft.velocity;
    }
    if (row > bestRow) round.award(10);
    bestRow = Math.max(row, bestRow);
    if (wish) jump(wish);
  }

  // A force runs before every tick, so these rules hold at any frame rate.
  scene.add({
    apply(seconds) {
      for (const body of traffic) {
        const { x, y } = body.position, laps = Math.round((x - WIDTH / 2) / LOOP);
        if (laps) body.position = vec(x - laps * LOOP, y);
      }
      frog.velocity = vector.ZERO;
      if (stunned > 0) {
        stunned -= seconds;
        if (stunned <= 0) startOver();
      } else if (scene.bodiesIn(frog.worldShapes()[0]).some(isVehicle)) die();
      else if (hop) {
        const way = vector.subtract(hop.to, frog.position);
        frog.velocity = vector.scale(way, 1 / Math.max(hop.secondsLeft, seconds));
        if ((hop.secondsLeft -= seconds) <= 0) hop = undefined;
      } else stand();
    },
  });

  for await (const seconds of screen.frames()) {
    for (const [key, step] of HOPS) if (screen.keys.wasPressed(key)) wish = step;
    if (round.isOn) scene.advance(seconds);

    drawGround(screen);
    // Everything is drawn as sprites, but the debug overlay needs to be shown the scene.
    screen.drawScene(scene, { where: () => false });
    for (const body of pads) {
      screen.drawImage(sheet, { ...sprite(PAD), body, width: 1.1 });
      if (!freePads.has(body)) screen.drawImage(sheet, { ...sprite(FROG), body, width: 0.9 });
    }
    for (const { displayPosition: { x, y }, velocity, data: sprites } of traffic) {
      for (const [i, index] of sprites.entries()) {
        const position = vec(x + Math.sign(velocity.x) * (i - (sprites.length - 1) / 2), y);
        // A little too wide, so that no seam shows between the parts.
        screen.drawImage(sheet, { ...sprite(index), position, width: 1.03, flipX: velocity.x < 0 });
      }
    }
    const pose = stunned > 0 ? SPLASH : hop ? LEAPING : FROG;
    screen.drawImage(sheet, { ...sprite(pose), body: frog, width: hop ? 1.15 : 1 });
    round.show();
    if (round.wantsRestart) return;
  }
}

function makeTraffic(random: () => number): Body<number[]>[] {
  return LANES.flatMap(({ speed = 0, count = 0, sprites = [] }, row) =>
    Array.from({ length: count }, (_, i) =>
      new Body({
        shape: polygon.rectangle(sprites.length, 0.7),
        position: vec(LOOP * (i + 0.3 * random()) / count, row + 0.5),
        velocity: vec(speed, 0),
        type: "kinematic",
        data: sprites,
      }))
  );
}

function isVehicle({ data, position }: Body): boolean {
  return data !== "frog" && LANES[Math.floor(position.y)].ground === ROAD;
}

function drawGround(screen: Screen): void {
  for (const [y, { ground }] of LANES.entries()) {
    screen.drawRectangle({ x: 0, y, width: WIDTH, height: LANES.length - y }, ground);
    for (let x = y % 2; x < WIDTH; x += 2) {
      if (ground === ROAD && LANES[y - 1].ground === ROAD) {
        screen.drawLine(vec(x, y), vec(x + 0.8, y), "#8b90ad");
      } else if (ground === WATER) {
        const left = x + 0.2 * Math.sin(2 * screen.time + x + y);
        screen.drawLine(vec(left, y + 0.4), vec(left + 0.5, y + 0.4), "#4d84dd");
      } else if (ground === GRASS) screen.drawRectangle({ x, y, width: 1, height: 1 }, "#44965a");
    }
  }
}
