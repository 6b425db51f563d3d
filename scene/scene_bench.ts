import { Body, capsule, circle } from "../body/mod.ts";
import { rectangle } from "../polygon/mod.ts";
import { vec } from "../vector/mod.ts";
import { CharacterController, Scene } from "./mod.ts";

const TICK = 1 / 60, BOX = rectangle(1, 1);

/** Towers of five boxes, 2 apart from x = 0, that have had time to settle. */
function towers(count: number, sleep: boolean): Scene {
  const scene = new Scene({ gravity: vec(0, -10), sleep });
  scene.add(new Body({ shape: rectangle(4 * count, 2), position: vec(0, -1), type: "static" }));
  for (let i = 0; i < 5 * count; i++) {
    scene.add(new Body({ shape: BOX, position: vec(2 * Math.floor(i / 5), i % 5 + 0.5) }));
  }
  for (let i = 0; i < 90; i++) scene.tick(TICK);
  return scene;
}

const awake = towers(2000, false), asleep = towers(2000, true), group = "a tick of 10,000 boxes";
Deno.bench("asleep", { group, baseline: true }, () => asleep.tick(TICK));
Deno.bench("awake", { group }, () => awake.tick(TICK));

let turn = 0;

/** A different tower each time, so that the cache does not hold the answer. */
function nextX(): number {
  return 2 * (turn = (turn + 761) % 1990);
}

const ball = circle(0.4);
const QUERIES: Record<string, (x: number) => unknown> = {
  "castRay": (x) => asleep.castRay(vec(x + 1, 9), vec(x + 9, 0)),
  "castRayAll through 10": (x) => asleep.castRayAll(vec(x + 1, 2.5), vec(x + 21, 2.5)),
  "castShape of a disc": (x) => asleep.castShape(ball, vec(x + 1, 9), vec(x + 9, 0)),
  "castShape of a box": (x) => asleep.castShape(BOX, vec(x + 1, 9), vec(x + 9, 0)),
  "bodiesAt": (x) => asleep.bodiesAt(vec(x, 2.5)),
  "bodiesIn a disc": (x) => asleep.bodiesIn(circle(2, { center: vec(x, 2.5) })),
};
for (const [name, query] of Object.entries(QUERIES)) {
  Deno.bench(`${name}, among 10,000`, () => void query(nextX()));
}

const visitor = new Body({ shape: BOX, position: vec(-9, 9) });
Deno.bench("add and remove a body, among 10,000", () => void asleep.remove(asleep.add(visitor)));
Deno.bench("new Scene", () => void new Scene());

const yard = towers(20, true), shape = capsule(vec(0, 0.4), vec(0, 1.2), 0.4);
const hero = yard.add(
  new CharacterController(yard.add(new Body({ shape, position: vec(-20, 0) }))),
);
Deno.bench("a tick of a walking character", () => {
  hero.walk(hero.body.position.x < -20 ? 5 : -5);
  yard.tick(TICK);
});
