import { rectangle, star } from "../polygon/mod.ts";
import { vec } from "../vector/mod.ts";
import { Body, capsule, chain, circle, region } from "./mod.ts";

const SHAPES = {
  "a disc": circle(1),
  "a box": rectangle(2, 1),
  "a capsule": capsule(vec(-1, 0), vec(1, 0), 0.5),
  "a rounded box": region(rectangle(2, 1), { radius: 0.1 }),
  "a star of 5 points": star(5, 1),
  "a chain of 1,000 links": chain(star(500, 1), { loop: true }),
};

for (const [name, shape] of Object.entries(SHAPES)) {
  Deno.bench(`new Body of ${name}`, () => void new Body({ shape, type: "kinematic" }));
}

const body = new Body({ shape: star(5, 1), angularVelocity: 1 });
const force = vec(1, 2), point = vec(0.5, 0);

Deno.bench("applyForce and tick", () => {
  body.applyForce(force);
  body.tick(1 / 60);
});
Deno.bench("set position", () => void (body.position = point));
Deno.bench("worldShapes of a star", () => void body.worldShapes());
