// Invaders. Shots are sensors, and a filter's group lets them pass through their own side.
import { Body, type BodyOptions, polygon, Scene, vec, type Vector } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { asset, type Inputs } from "./_kit.ts";
import { playRounds, type Round, sprite } from "./_round.ts";

const WIDTH = 24, HEIGHT = 13, COLUMNS = 9, SHIP_SPEED = 9;
const RELOAD_SECONDS = 0.5, BURST_SECONDS = 0.25, SAFE_SECONDS = 1.5;
/** The rows of the fleet, from the top. Each kind has two sprites, side by side. */
const ROWS = [0, 2, 2, 4].map((picture) => ({ picture, points: 30 - 5 * picture }));
const SHIP = 6, BURST = 7;
const FRIEND = { group: -1 }, FOE = { group: -2 };
const RULES = {
  goal: "Shoot down the fleet before it lands.",
  controls: { "← →": "move", Space: "fire" },
  field: { x: 0, y: 0, width: WIDTH, height: HEIGHT },
};

export default function invaders(screen: Screen, { random }: Inputs): Promise<void> {
  screen.background = "#0f1230";
  return playRounds(screen, RULES, (round) => play(screen, round, random));
}

async function play(screen: Screen, round: Round, random: () => number): Promise<void> {
  const sheet = await screen.loadImage(asset("invaders.png")), scene = new Scene();
  const stars = Array.from({ length: 70 }, () => vec(WIDTH * random(), HEIGHT * random()));
  function addBox(width: number, height: number, position: Vector, options: BodyOptions): Body {
    const shape = polygon.rectangle(width, height);
    return scene.add(new Body({ shape, position, type: "kinematic", ...options }));
  }
  const ship = addBox(0.9, 0.7, vec(WIDTH / 2, 0.8), { filter: FRIEND, data: "ship" });
  const fleet = new Map<Body, typeof ROWS[number]>();
  let bursts: { position: Vector; ends: number }[] = [];
  let time = 0, heading = 1, nextShot = 0, nextBomb = 1.5, safeUntil = 0;

  for (const [row, kind] of ROWS.entries()) {
    for (let column = 0; column < COLUMNS; column++) {
      const position = vec(3 + 1.6 * column, HEIGHT - 1 - 1.2 * row);
      const invader = addBox(1, 0.8, position, { sensor: true, filter: FOE, data: "invader" });
      invader.on("contactStart", ({ b }) => b.data === "shield" && scene.remove(b));
      fleet.set(invader, kind);
    }
  }
  for (const position of shieldBlocks()) {
    addBox(0.3, 0.3, position, { type: "static", color: "#62c94f", data: "shield" });
  }

  function fire(from: Body, speed: number, color: string): void {
    const { filter, position } = from, velocity = vec(0, speed);
    const shot = addBox(0.12, 0.5, position, {
      velocity,
      filter,
      color,
      sensor: true,
      data: "shot",
    });
    // A shot that touches two things at once hits only the first.
    shot.on("contactStart", ({ b: target }) => scene.remove(shot) && hit(target));
  }

  function hit(target: Body): void {
    if (target === ship) {
      if (time < safeUntil) return;
      safeUntil = time + SAFE_SECONDS;
      round.loseLife();
    } else {
      scene.remove(target);
      if (!fleet.has(target)) return;
      round.award(fleet.get(target)!.points, target.position);
      round.play("crash");
      fleet.delete(target);
      if (fleet.size === 0) round.win();
    }
    bursts.push({ position: target.position, ends: screen.time + BURST_SECONDS });
  }

  /** The fleet steps down at each edge, and hurries as it thins. */
  function march(): void {
    const invaders = [...fleet.keys()];
    const isAtEdge = invaders.some(({ position }) => !hasRoom(position, heading));
    if (isAtEdge) heading = -heading;
    for (const invader of invaders) {
      if (isAtEdge) invader.position = vec(invader.position.x, invader.position.y - 0.6);
      invader.velocity = vec(heading * (1 + 16 / (fleet.size + 3)), 0);
      if (invader.position.y < ship.position.y + 0.8) round.lose();
    }
    if (time < nextBomb || fleet.size === 0) return;
    fire(invaders[Math.floor(random() * fleet.size)], -6, "#ff6b81");
    nextBomb = time + 0.3 + 0.6 * random();
  }

  // A force runs before every tick, so these rules hold at any frame rate.
  scene.add({
    apply(seconds) {
      time += seconds;
      const direction = screen.keys.axis("ArrowLeft", "ArrowRight");
      ship.velocity = vec(hasRoom(ship.position, direction) ? direction * SHIP_SPEED : 0, 0);
      march();
    },
  });

  for await (const seconds of screen.frames()) {
    const wantsToFire = screen.keys.isDown("Space") || screen.keys.wasPressed("Space");
    if (round.isOn && wantsToFire && time >= nextShot) {
      nextShot = time + RELOAD_SECONDS;
      fire(ship, 15, "#ffe98a");
      round.play("shoot");
    }
    if (round.isOn) scene.advance(seconds);
    for (const body of scene.bodies) {
      if (body.position.y < -1 || body.position.y > HEIGHT + 1) scene.remove(body);
    }

    stars.forEach((star, i) => screen.drawCircle(star, 0.02 + 0.012 * (i % 3), "#8f9bd0"));
    screen.drawScene(scene, { where: ({ data }) => data === "shield" });
    for (const body of scene.bodies) if (body.data === "shot") screen.drawBody(body, body.color);
    const pose = Math.floor(2.5 * time) % 2;
    for (const [body, { picture }] of fleet) {
      screen.drawImage(sheet, { ...sprite(picture + pose), body, width: 1.2 });
    }
    const opacity = time < safeUntil && time % 0.2 < 0.1 ? 0.3 : 1;
    screen.drawImage(sheet, { ...sprite(SHIP), body: ship, width: 1.2, opacity });
    bursts = bursts.filter(({ ends }) => screen.time < ends);
    for (const { position } of bursts) {
      screen.drawImage(sheet, { ...sprite(BURST), position, width: 1.4 });
    }
    round.show();
    if (round.wantsRestart) return;
  }
}

/** Whether something can go on to the left (−1) or the right (1) without leaving the field. */
function hasRoom({ x }: Vector, direction: number): boolean {
  return direction * (x - WIDTH / 2) < WIDTH / 2 - 0.8;
}

/** The places of the small blocks that make up four arches. */
function* shieldBlocks(): Generator<Vector> {
  for (const middle of [3.75, 9.25, 14.75, 20.25]) {
    for (const [row, line] of [" ##### ", "#######", "##   ##"].entries()) {
      for (const [column, mark] of [...line].entries()) {
        if (mark === "#") yield vec(middle + 0.3 * (column - 3), 2.8 - 0.3 * row);
      }
    }
  }
}
