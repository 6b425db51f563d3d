// A platformer. Its level is a text file, and each character of that becomes a body.
import { polygon, vec, type Vector, vector } from "@carom/carom";
import { Body, type BodyOptions, capsule, circle } from "@carom/carom/body";
import type { Image, Screen } from "@carom/carom/game";
import { Grid, readLines } from "@carom/carom/list";
import { CharacterController, type Force, Scene } from "@carom/carom/scene";
import { asset, readAsset } from "./_kit.ts";
import { playRounds, type Round, sprite } from "./_round.ts";

const RUN_SPEED = 7.5, JUMP_SPEED = 15.5, LIFT_REACH = 3;
/** A jump still counts if its key comes this long before landing, or after leaving a ledge. */
const GRACE_SECONDS = 0.1;
const STANDING = 0, RUNNING = 1, GRASS = 3, EARTH = 4, UNDER_SLOPE = 6;
const SQUARE = polygon.rectangle(1, 1), UP = vec(0, 1);
const slab = (width: number) => polygon.translate(polygon.rectangle(width, 0.3), vec(0, 0.35));
const LIFT = { picture: 8, shape: slab(3), type: "kinematic", oneWay: UP, data: "lift" } as const;
/** What each character of the level stands for: a body, static by default, and its sprite. */
const TILES: Record<string, BodyOptions & { picture: number }> = {
  "#": { picture: GRASS, shape: SQUARE },
  "/": { picture: 5, shape: [vec(-0.5, -0.5), vec(0.5, -0.5), vec(0.5, 0.5)] },
  "\\": { picture: 5, shape: [vec(-0.5, -0.5), vec(0.5, -0.5), vec(-0.5, 0.5)] },
  "=": { picture: 7, shape: slab(1), oneWay: UP },
  "-": LIFT,
  "|": LIFT,
  "o": { picture: 9, shape: circle(0.35), sensor: true, data: "coin" },
  "^": { picture: 10, shape: circle(0.3, { center: vec(0, -0.4) }), sensor: true, data: "spikes" },
  "F": { picture: 11, shape: SQUARE, sensor: true, data: "flag" },
  "X": { picture: 12, shape: SQUARE, type: "dynamic", density: 0.4 },
};
const RULES = {
  goal: "Reach the flag, with as many coins as you can.",
  controls: { "← →": "run", "Space or ↑": "jump", "↓": "drop through a plank" },
};

export default async function platformer(screen: Screen): Promise<void> {
  const lines = [...readLines(await readAsset("level.txt"), { comment: ";" })].reverse();
  const width = Math.max(...lines.map((line) => line.length));
  const level = new Grid(width, lines.length, (x, y) => lines[y][x] ?? " ");
  screen.view = { x: 0, y: 0, width: 25, height: 12.5 };
  await playRounds(screen, RULES, (round) => play(screen, round, level));
}

async function play(screen: Screen, round: Round, level: Grid<string>): Promise<void> {
  const sheet = await screen.loadImage(asset("platformer.png"));
  const valley = await screen.loadImage(asset("day.png"));
  const scene = new Scene({ gravity: vec(0, -40) }), { keys } = screen;
  const tiles = new Map<Body, { picture: number; flipX: boolean }>(), checkpoints: Vector[] = [];
  for (const [x, y, mark = " "] of level.entries()) {
    const position = vec(x + 0.5, y + 0.5), above = level.has(x, y + 1) ? level.get(x, y + 1) : " ";
    if (mark === "@") checkpoints.push(position);
    if (!(mark in TILES)) continue;
    const { picture, ...options } = TILES[mark];
    const body = scene.add(new Body({ type: "static", position, ...options }));
    const buried = above === "#" ? EARTH : above === "/" || above === "\\" ? UNDER_SLOPE : picture;
    tiles.set(body, { picture: buried, flipX: mark === "\\" || above === "\\" });
    if (options.data === "lift") scene.add(shuttle(body, mark === "|" ? UP : vec(1, 0)));
  }
  checkpoints.sort((a, b) => a.x - b.x);
  for (const x of [-0.5, level.width + 0.5]) {
    const wall = polygon.rectangle(1, 4 * level.height);
    scene.add(new Body({ shape: wall, position: vec(x, 0), type: "static" }));
  }

  const shape = capsule(vec(0, -0.15), vec(0, 0.3), 0.35);
  const body = scene.add(new Body({ shape, position: checkpoints[0], data: "hero" }));
  const hero = scene.add(new CharacterController(body, { acceleration: 70 }));
  // With sky to spare, a tall window shows more above the level and nothing below it.
  const within = { x: 0, y: 0, width: level.width, height: 10 * level.height };
  screen.camera.follow(body, { lag: 0.2, offset: vec(2, 0.5), within });
  let isHurt = false, facing = 1, groundedAt = -Infinity, askedAt = -Infinity;

  function die(): void {
    isHurt = false;
    round.loseLife();
    if (!round.isOn) return;
    body.position = checkpoints[0];
    body.velocity = vector.ZERO;
  }

  body.on("contactStart", ({ b: other }) => {
    if (other.data === "spikes") isHurt = true;
    else if (other.data === "coin" && scene.remove(other)) {
      tiles.delete(other);
      round.award(10, other.position);
      round.play("coin");
    } else if (other.data === "flag") {
      round.award(100, other.position);
      round.win();
    }
  });

  function control(): void {
    const { time } = screen, direction = keys.axis("ArrowLeft", "ArrowRight");
    hero.walk(RUN_SPEED * direction);
    facing = direction || facing;
    if (hero.onGround) groundedAt = time;
    if (keys.wasPressed("Space", "ArrowUp")) askedAt = time;
    if (time - Math.min(groundedAt, askedAt) < GRACE_SECONDS) {
      groundedAt = askedAt = -Infinity;
      hero.jump(JUMP_SPEED);
      round.play("jump");
    }
    // Letting go early makes a lower jump.
    if (keys.wasReleased("Space", "ArrowUp") && !hero.onGround && body.velocity.y > 0) {
      body.velocity = vec(body.velocity.x, body.velocity.y / 2);
    }
    if (keys.wasPressed("ArrowDown")) hero.dropThrough();
  }

  for await (const seconds of screen.frames()) {
    if (round.isOn) {
      control();
      scene.advance(seconds);
      if (isHurt || body.position.y < -2) die();
      if (hero.onGround && body.position.x > checkpoints[1]?.x) checkpoints.shift();
    }

    drawBackdrop(screen, valley, level.width);
    // Everything is drawn as sprites, but the debug overlay needs to be shown the scene.
    screen.drawScene(scene, { where: () => false });
    for (const [tile, { picture, flipX }] of tiles) {
      for (const x of tile.data === "lift" ? [-1, 0, 1] : [0]) {
        const position = vector.add(tile.displayPosition, vec(x, 0)), angle = tile.displayAngle;
        // A little too wide, so that no seam shows between tiles.
        screen.drawImage(sheet, { ...sprite(picture), position, angle, width: 1.025, flipX });
      }
    }
    const isRunning = round.isOn && keys.isDown("ArrowLeft", "ArrowRight");
    const stride = isRunning ? RUNNING + Math.floor(9 * screen.time) % 2 : STANDING;
    const pose = sprite(hero.onGround ? stride : RUNNING);
    screen.drawImage(sheet, { ...pose, body, height: 1.2, flipX: facing < 0 });
    round.show();
    if (round.wantsRestart) return;
  }
}

/** A force that swings a lift to and fro. It sets the velocity, so that riders are carried. */
function shuttle(lift: Body, direction: Vector): Force {
  const middle = lift.position;
  let time = 0;
  return {
    apply(seconds) {
      time += seconds;
      const next = vector.add(middle, vector.scale(direction, LIFT_REACH * Math.sin(time)));
      lift.velocity = vector.scale(vector.subtract(next, lift.position), 1 / seconds);
    },
  };
}

/** The valley fills the screen, and slides by slowly because it is far away. */
function drawBackdrop(screen: Screen, valley: Image, levelWidth: number): void {
  const { center, visible: { min, max } } = screen.camera;
  const width = 1.3 * Math.max(max.x - min.x, 2 * (max.y - min.y));
  const position = vec(center.x + 0.2 * width * (0.5 - center.x / levelWidth), center.y);
  screen.drawImage(valley, { position, width });
}
