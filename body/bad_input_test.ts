import { assertEquals, assertThrows } from "@std/assert";
import { rectangle } from "../polygon/mod.ts";
import { vec, ZERO } from "../vector/mod.ts";
import { Body, type BodyOptions, capsule, chain, circle, region, type Shape } from "./mod.ts";

const BAD_VALUES = {
  position: [vec(NaN, 0), vec(0, Infinity), vec(1e300, 0), [1, 2], 3],
  velocity: [vec(0, NaN), { x: "1", y: 2 }],
  angle: [NaN, Infinity, "1"],
  angularVelocity: [NaN],
  mass: [-1, 0, NaN, 1e300, "2"],
  density: [-1, 0, NaN, Infinity],
  friction: [-0.1, NaN],
  restitution: [-0.1, 1.1, NaN],
  surfaceSpeed: [NaN],
  gravityScale: [NaN, Infinity],
  type: ["Static", 1],
  sensor: [1, "yes"],
  fixedRotation: [0],
  oneWay: [ZERO, true],
  filter: [{ category: 0.5 }, { mask: 2 ** 32 }, { layer: 1 }, 3],
};

function stateOf(body: Body): unknown[] {
  return [
    body.shapes,
    body.inertia,
    ...Object.keys(BAD_VALUES).map((key) => Reflect.get(body, key)),
  ];
}

Deno.test("a bad option is refused by name, and setting one changes nothing", () => {
  const body = new Body({ shape: circle(1), position: vec(1, 2) }), before = stateOf(body);
  for (const [key, values] of Object.entries(BAD_VALUES)) {
    for (const value of values) {
      assertThrows(() => new Body({ shape: circle(1), [key]: value }), Error, key);
      assertThrows(() => Reflect.set(body, key, value), Error, key);
      assertEquals(stateOf(body), before);
    }
  }
});

Deno.test("a degenerate shape is refused with what is wrong, and where", () => {
  const cases: [unknown, string][] = [
    [[vec(0, 0), vec(1, 0)], "3"],
    [[vec(0, 0), vec(1, 1), vec(2, 2)], "area"],
    [[vec(0, 0), vec(2, 2), vec(2, 0), vec(0, 2)], "crosses itself where edge 0–1"],
    [[vec(0, 0), vec(1, 0), vec(NaN, 1)], "vertex 2"],
    [region(rectangle(1, 1), { holes: [rectangle(2, 2)] }), "hole"],
    [chain([vec(1, 1), vec(1, 1)]), "two distinct points"],
    [{ kind: "circle", radius: -1, center: ZERO }, "radius"],
    [{ kind: "ellipse" }, "expected a polygon, circle"],
  ];
  const body = new Body({ shape: circle(1) }), before = stateOf(body);
  for (const [shape, words] of cases as [Shape, string][]) {
    assertThrows(() => new Body({ shape }), Error, words);
    assertThrows(() => body.shapes = [circle(1), shape], Error, "shape 1");
    assertEquals(stateOf(body), before);
  }
});

Deno.test("the makers of shapes refuse bad sizes", () => {
  assertThrows(() => circle(0), RangeError, "radius");
  assertThrows(() => circle(1, { center: vec(NaN, 0) }), RangeError, "centre");
  assertThrows(() => capsule(ZERO, vec(1, 0), -1), RangeError, "radius");
  assertThrows(() => region(rectangle(1, 1), { radius: -1 }), RangeError, "radius");
});

Deno.test("Body needs either shape or shapes, and notices a misspelt option", () => {
  const shape = circle(1);
  assertThrows(() => new Body({}), TypeError, "neither");
  assertThrows(() => new Body({ shape, shapes: [shape] }), TypeError, "both");
  assertThrows(() => new Body({ shape, bounce: 1 } as BodyOptions), TypeError, '"bounce"');
});

Deno.test("a chain alone cannot be dynamic", () => {
  const shape = chain([ZERO, vec(1, 0)]), ground = new Body({ shape, type: "static" });
  assertThrows(() => new Body({ shape }), RangeError, "an area");
  assertThrows(() => ground.type = "dynamic", RangeError, "an area");
  assertEquals(ground.type, "static");
});

Deno.test("a bad push or tick leaves a body at rest", () => {
  const body = new Body({ shape: circle(1) }), bad = vec(NaN, 0);
  assertThrows(() => body.applyForce(bad), RangeError, "force");
  assertThrows(() => body.applyForce(vec(1, 0), bad), RangeError, "point");
  assertThrows(() => body.applyImpulse(vec(1, 0), bad), RangeError, "point");
  assertThrows(() => body.applyTorque(Infinity), RangeError, "torque");
  assertThrows(() => body.tick(-1), RangeError, "tick");
  assertThrows(() => body.on("collide" as never, () => {}), TypeError, '"contactStart"');
  body.tick(1);
  assertEquals([body.position, body.angle], [ZERO, 0]);
});
