// The six scenes of the headline figures: thousands of bodies, all awake, for five seconds.
import { type Benchmark, type Benchmarks, DRIFT, escapes } from "./benchmark.ts";
import {
  body,
  type BodyPlan,
  box,
  disc,
  distance,
  fixed,
  type HingePlan,
  type Outline,
  regular,
  room,
  times,
  type Vector,
  xy,
} from "./plan.ts";
import type { Simulation } from "./simulation.ts";

const STEPS = 300;

/** A pyramid of unit boxes, `rows` high, whose lower left corner is at `corner`. */
export function pyramidOf(rows: number, corner: Vector): BodyPlan[] {
  return times(
    rows,
    (row) =>
      times(
        rows - row,
        (i) => body(box(1), xy(corner.x + row / 2 + i + 0.5, corner.y + row + 0.5)),
      ),
  ).flat();
}

/** A floor whose top is at y = 0, between walls that are 120 high and `width` apart. */
export function pit(width: number): BodyPlan[] {
  const walls = [-1, 1].map((side) => fixed(box(2, 120), xy(side * (width / 2 + 1), 60)));
  return [fixed(box(width + 4, 2), xy(0, -1)), ...walls];
}

/** Pours outlines, none more than 1 across, into a pit in staggered rows of 35 or more. */
export function pour(outlines: Outline[], columns = 70): Benchmark {
  const width = columns * 8 / 7;
  const poured = outlines.map((outline, i) => {
    const column = i % columns, row = (i - column) / columns;
    return body(outline, xy(1.6 - width / 2 + column * 1.1 + row % 2 * 0.45, 0.6 + row * 1.1));
  });
  return {
    plan: { bodies: [...pit(width), ...poured] },
    steps: STEPS,
    error: escapes(({ x, y }) => y > 0 && Math.abs(x) < width / 2),
  };
}

/** Discs, and regular polygons of three to eight sides. */
export function assortment(count: number): Outline[] {
  return times(count, (i) => i % 4 ? regular(3 + i % 6, 0.5) : disc(0.45));
}

/** The depths of all overlaps among balls of diameter 1, added up and shared out among them. */
function meanOverlap(simulation: Simulation): number {
  const balls = simulation.movers().map((i) => simulation.position(i)).sort((a, b) => a.x - b.x);
  let total = 0;
  balls.forEach((ball, i) => {
    for (let next = i + 1; next < balls.length && balls[next].x < ball.x + 1; next++) {
      total += Math.max(0, 1 - distance(ball, balls[next]));
    }
  });
  return total / balls.length;
}

/** One pyramid of 5,050 boxes. */
function pyramid(): Benchmark {
  const bodies = [fixed(box(200, 2), xy(0, -1)), ...pyramidOf(100, xy(-50, 0))];
  return { plan: { bodies }, steps: STEPS, error: DRIFT };
}

/** 100 pyramids of 55 boxes, on ten shelves. */
function pyramids(): Benchmark {
  const shelves = times(10, (shelf) => [
    fixed(box(112, 1), xy(0, 12 * shelf - 0.5)),
    ...times(10, (place) => pyramidOf(10, xy(11 * place - 55, 12 * shelf))).flat(),
  ]);
  return { plan: { bodies: shelves.flat() }, steps: STEPS, error: DRIFT };
}

/** 5,000 balls fall into a pit. To lose one is worse than any overlap. */
function balls(): Benchmark {
  const poured = pour(times(5000, () => disc(0.5)));
  const of = (end: Simulation) => poured.error.of(end) > 0 ? Infinity : meanOverlap(end);
  return { ...poured, error: { unit: "m overlap a ball", of } };
}

/** 3,000 discs and polygons fall into a pit. */
function mixed(): Benchmark {
  return pour(assortment(3000));
}

/** 2,025 small boxes in a square drum that turns 25° a second. */
function tumbler(): Benchmark {
  const drum = body(room(20), xy(0, 0), { type: "kinematic", angularVelocity: 25 * Math.PI / 180 });
  const places = times(45, (i) => -8.8 + 0.4 * i);
  const load = places.flatMap((y) => places.map((x) => body(box(0.25), xy(x, y))));
  const error = escapes((position) => distance(position, drum.position) < 14);
  return { plan: { bodies: [drum, ...load] }, steps: STEPS, error };
}

/** A net of 70 by 70 discs and 9,660 hinges hangs from seven discs in the middle of its top. */
function joints(): Benchmark {
  const side = 70;
  const bodies = times(side * side, (i) => {
    const row = i % side, column = (i - row) / side;
    const isNailed = row === 0 && column >= 32 && column <= 38;
    return (isNailed ? fixed : body)(disc(0.4), xy(column, -row), { intangible: true });
  });
  const hinges = bodies.flatMap(({ position: { x, y } }, i) => {
    const above: HingePlan = { between: [i - 1, i], anchor: xy(x, y + 0.5) };
    const left: HingePlan = { between: [i - side, i], anchor: xy(x - 0.5, y) };
    return [...(y < 0 ? [above] : []), ...(x > 0 ? [left] : [])];
  });
  const of = (end: Simulation) =>
    Math.max(...hinges.map(({ between: [a, b] }) => distance(end.position(a), end.position(b)))) -
    1;
  return { plan: { bodies, hinges }, steps: STEPS, error: { unit: "m stretch", of } };
}

export const SCENES: Benchmarks = { pyramid, pyramids, balls, mixed, tumbler, joints };
