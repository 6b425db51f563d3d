// Breakout. The scene bounces the ball, and each brick that it hits comes loose and falls.
import { Body, capsule, chain, circle, color, polygon, Scene, vec, vector } from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import type { Inputs } from "./_kit.ts";
import { playRounds, type Round } from "./_round.ts";

const WIDTH = 20, HEIGHT = 11, COLUMNS = 8, ROWS = 4;
const PADDLE_REACH = 1.5, PADDLE_SPEED = 17;
/** The ball's speed with every brick standing, and with none. */
const SLOWEST = 8, FASTEST = 13;
/** How far from straight up the ball leaves the end of the paddle, in radians. */
const WIDEST_ANGLE = 1.05;
const RULES = {
  goal: "Knock out every brick. The ends of the paddle send the ball sideways.",
  controls: { "← → or mouse": "move", "Space or click": "serve" },
  field: { x: 0, y: 0, width: WIDTH, height: HEIGHT },
};

export default function breakout(screen: Screen, { random }: Inputs): Promise<void> {
  screen.background = "#161a35";
  return playRounds(screen, RULES, (round) => play(screen, round, random));
}

async function play(screen: Screen, round: Round, random: () => number): Promise<void> {
  const scene = new Scene({ gravity: vec(0, -20) }), { keys, mouse } = screen;
  const walls = [vec(0, -2), vec(0, HEIGHT), vec(WIDTH, HEIGHT), vec(WIDTH, -2)];
  scene.add(new Body({ shape: chain(walls), type: "static" }));
  const bricks = new Set(makeBricks().map((brick) => scene.add(brick)));
  const paddle = scene.add(
    new Body({
      shape: capsule(vec(0.2 - PADDLE_REACH, 0), vec(PADDLE_REACH - 0.2, 0), 0.2),
      position: vec(WIDTH / 2, 0.7),
      type: "kinematic",
      // Solid only from above, so that it cannot crush the ball against a wall.
      oneWay: vec(0, 1),
      color: "#dfe6ff",
      data: "paddle",
    }),
  );
  const bouncy = { restitution: 1, friction: 0, gravityScale: 0 };
  const ball = scene.add(
    new Body({ shape: circle(0.2), ...bouncy, color: "white", data: "ball" }),
  );
  let isServed = false, aim = paddle.position.x, lastMouse = mouse.screenPosition;

  /** Sends the ball off, at an angle from straight up. */
  function send(angle: number): void {
    const speed = FASTEST - (FASTEST - SLOWEST) * bricks.size / (COLUMNS * ROWS);
    ball.velocity = vector.rotate(vec(0, speed), -angle);
  }

  ball.on("contactStart", ({ b: other }) => {
    round.play(bricks.has(other) ? "coin" : "bounce");
    if (other === paddle) {
      send(WIDEST_ANGLE * clamp((ball.position.x - paddle.position.x) / PADDLE_REACH, -1, 1));
    } else if (bricks.delete(other)) {
      knockLoose(other, 6 * random() - 3);
      round.award(10, other.position);
      if (bricks.size === 0) round.win();
    }
    // A corner can turn the ball nearly level, and it would take an age to come down.
    const { x, y } = ball.velocity;
    if (Math.abs(y) < Math.abs(x) / 4) send(Math.atan2(x, Math.abs(x) / (y > 0 ? 3 : -3)));
  });

  // A force runs before every tick, so the paddle moves the same at any frame rate.
  scene.add({
    apply(seconds) {
      const { x, y } = paddle.position, gap = clamp(aim, PADDLE_REACH, WIDTH - PADDLE_REACH) - x;
      paddle.velocity = vec(clamp(gap / seconds, -PADDLE_SPEED, PADDLE_SPEED), 0);
      if (isServed) return;
      ball.position = vec(x, y + 0.45);
      ball.velocity = paddle.velocity;
    },
  });

  for await (const seconds of screen.frames()) {
    if (round.isOn) {
      const direction = keys.axis("ArrowLeft", "ArrowRight");
      if (direction || keys.wasReleased("ArrowLeft", "ArrowRight")) {
        aim = paddle.position.x + direction * WIDTH;
      } else if (!vector.equals(mouse.screenPosition, lastMouse)) aim = mouse.position.x;
      lastMouse = mouse.screenPosition;
      scene.advance(seconds);

      if (!isServed && (keys.wasPressed("Space") || mouse.wasPressed())) {
        isServed = true;
        send(random() - 0.5);
      }
      for (const body of scene.bodies.filter(({ position }) => position.y < -1)) {
        if (body !== ball) scene.remove(body);
        else if (isServed) {
          isServed = false;
          round.loseLife();
        }
      }
    }
    screen.drawScene(scene);
    round.show();
    if (round.wantsRestart) return;
  }
}

function makeBricks(): Body[] {
  return Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const column = i % COLUMNS, row = Math.floor(i / COLUMNS);
    return new Body({
      shape: polygon.rectangle(2.1, 0.65),
      position: vec(WIDTH / 2 + 2.2 * (column - (COLUMNS - 1) / 2), HEIGHT - 1.7 - 0.75 * row),
      type: "static",
      color: color.hsl(350 + 55 * row, 0.8, 0.6),
      data: "brick",
    });
  });
}

/** Lets a brick tumble down through everything. */
function knockLoose(brick: Body, spin: number): void {
  brick.type = "dynamic";
  brick.filter = { mask: 0 };
  brick.velocity = vec(0, 3);
  brick.angularVelocity = spin;
  brick.color = color.mix(brick.color!, "#161a35", 0.6);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
