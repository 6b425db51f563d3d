import { assertAlmostEquals, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { convexHull, type Polygon, rectangle, regular, translate } from "../polygon/mod.ts";
import { add, distance, rotate, vec } from "../vector/mod.ts";
import { Body, capsule, chain, circle, region } from "./mod.ts";

const { PI } = Math;

function assertSameMass(actual: Body, expected: Body, tolerance: number): void {
  assertAlmostEquals(actual.mass / expected.mass, 1, tolerance);
  assertAlmostEquals(actual.inertia / expected.inertia, 1, tolerance);
  assertAlmostEquals(distance(actual.centroid, expected.centroid), 0, 10 * tolerance);
}

/** A polygon of many sides, close to the hull of `points` grown by `radius`. */
function grown(points: Polygon, radius: number): Polygon {
  return convexHull(points.flatMap((point) => translate(regular(720, radius), point)));
}

Deno.test("a disc has its mass back after being static", () => {
  const disc = new Body({ shape: circle(50), density: 0.001 });
  disc.type = "static";
  assertEquals([disc.mass, disc.inertia], [Infinity, Infinity]);
  disc.type = "dynamic";
  assertAlmostEquals(disc.mass, 7.85398, 1e-5);
  assertAlmostEquals(disc.inertia, 9817.48, 1e-2);
});

Deno.test("a concave body has the mass of its outline, in either winding", () => {
  const arrowhead = [vec(0, 0), vec(60, 24), vec(0, 48), vec(10, 24)];
  for (const shape of [arrowhead, arrowhead.toReversed()]) {
    const body = new Body({ shape });
    assertAlmostEquals(body.mass, 1200, 1e-9);
    assertAlmostEquals(distance(body.centroid, vec(70 / 3, 24)), 0, 1e-9);
    assertAlmostEquals(body.inertia, 321_866.667, 1e-3);
  }
});

Deno.test("a capsule has the mass of a rectangle and two half discs", () => {
  const [h, r] = [3, 0.5], body = new Body({ shape: capsule(vec(1, 1), vec(1, 1 + h), r) });
  const bar = 2 * r * h, ends = PI * r * r;
  assertAlmostEquals(body.mass, bar + ends, 1e-12);
  assertAlmostEquals(distance(body.centroid, vec(1, 2.5)), 0, 1e-12);
  const ofEnds = ends * (r * r / 2 + h * h / 4 + 4 * r * h / (3 * PI));
  assertAlmostEquals(body.inertia, bar * (h * h + 4 * r * r) / 12 + ofEnds, 1e-12);
});

Deno.test("a capsule of no length is a disc", () => {
  const point = vec(2, 3), disc = new Body({ shape: circle(1, { center: point }) });
  assertSameMass(new Body({ shape: capsule(point, point, 1) }), disc, 1e-12);
});

Deno.test("a rounded polygon has the mass of a fine outline of it", async () => {
  const tenths = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 10);
  const corners = fc.array(tenths(5, 30), { minLength: 3, maxLength: 7 });
  await fc.assert(
    fc.property(corners, tenths(1, 20), fc.boolean(), (radii, radius, isReversed) => {
      const hull = convexHull(
        radii.map((r, i) => add(vec(5, -2), rotate(vec(r, 0), 2 * PI * i / radii.length))),
      );
      const body = new Body({ shape: region(isReversed ? hull.toReversed() : hull, { radius }) });
      assertSameMass(body, new Body({ shape: grown(hull, radius) }), 1e-4);
    }),
    { seed: 1, numRuns: 25 },
  );
});

Deno.test("a hole takes its mass away", () => {
  const hole = translate(rectangle(1, 1), vec(1, 0));
  const body = new Body({ shape: region(rectangle(4, 4), { holes: [hole] }) });
  assertAlmostEquals(body.mass, 15, 1e-12);
  assertAlmostEquals(body.centroid.x, -1 / 15, 1e-12);
  assertAlmostEquals(body.inertia, 256 / 6 - (1 / 6 + 1) - 1 / 15, 1e-12);
});

Deno.test("shapes add up by their own densities, and a chain weighs nothing", () => {
  const head = { shape: translate(rectangle(1, 1), vec(4, 0)), density: 6 };
  const body = new Body({ shapes: [rectangle(1, 1), head, chain(rectangle(9, 9))], density: 2 });
  assertAlmostEquals(body.mass, 8, 1e-12);
  assertAlmostEquals(body.centroid.x, 3, 1e-12);
  assertAlmostEquals(body.inertia, 8 / 6 + 2 * 9 + 6 * 1, 1e-12);
});

Deno.test("mass and density overrule each other, and scale the inertia", () => {
  const body = new Body({ shape: rectangle(2, 2), mass: 12 });
  assertEquals([body.density, body.inertia], [3, 8]);
  body.shape = rectangle(1, 1);
  assertEquals([body.mass, body.density], [12, 12]);
  body.density = 6;
  assertEquals([body.mass, body.inertia], [6, 1]);
  body.mass = Infinity;
  assertEquals(body.type, "kinematic");
  body.type = "dynamic";
  assertEquals(body.mass, 6);
});

Deno.test("a small shape far from its origin keeps its digits", () => {
  const body = new Body({ shape: translate(rectangle(1 / 64, 1 / 64), vec(2 ** 30, -(2 ** 30))) });
  assertAlmostEquals(body.mass * 64 ** 2, 1, 1e-12);
  assertAlmostEquals(body.inertia * 6 * 64 ** 4, 1, 1e-9);
});
