// Scenes in which joints and contacts work together, as many small things of a game do.
import type { Benchmark } from "../benchmark.ts";
import { escapes, GAP } from "../errors.ts";
import {
  body,
  type BodyPlan,
  box,
  capsule,
  disc,
  ELASTIC,
  fixed,
  hinge,
  type JointPlan,
  minus,
  times,
  type Vector,
  xy,
} from "../plan.ts";
import { assortment, STEPS } from "./piles.ts";

const ORIGIN = xy(0, 0), UP = xy(0, 1);

function rod(a: number, b: number, anchor: Vector): JointPlan {
  return { kind: "rod", between: [a, b], anchor };
}

/** A motor turns a crank, whose rod drives a piston up and down under a crate. */
export function pistons(): Benchmark {
  const bodies = [fixed(disc(0.1), xy(0, -9))], joints: JointPlan[] = [];
  for (let engine = 0; engine < 600; engine++) {
    const x = 6 * engine, family = engine + 1, crank = bodies.length;
    const shaft = xy(x, 0), pin = xy(x + 0.6, 0), head = xy(x, 1.9);
    bodies.push(
      body(capsule(ORIGIN, minus(pin, shaft), 0.1), shaft, { family }),
      body(capsule(ORIGIN, minus(head, pin), 0.08), pin, { family }),
      body(box(1.2, 0.5), head, { family }),
      body(box(0.6), xy(x, 2.5)),
    );
    joints.push(
      hinge(0, crank, shaft, { motor: { speed: 2 + engine % 3, maxTorque: 500 } }),
      hinge(crank, crank + 1, pin),
      hinge(crank + 1, crank + 2, head),
      { kind: "slider", between: [0, crank + 2], anchor: head, axis: UP },
    );
  }
  return { about: "600 cranks drive pistons", plan: { bodies, joints }, steps: STEPS, error: GAP };
}

/** It hangs from every ninth disc of its top, and is set swinging. */
export function cloth(): Benchmark {
  const side = 55;
  const bodies = times(side * side, (i) => {
    const column = i % side, row = (i - column) / side, at = xy(column / 2, -row / 2);
    if (row === 0 && column % 9 === 0) return fixed(disc(0.1), at);
    return body(disc(0.1), at, { velocity: xy(row / 10, 0) });
  });
  const joints = bodies.flatMap((_, i) =>
    [...i % side ? [i - 1] : [], ...i >= side ? [i - side] : []]
      .map((other) => rod(other, i, bodies[other].position))
  );
  return { about: "a cloth of 5,940 rods", plan: { bodies, joints }, steps: STEPS, error: GAP };
}

/** Each has five balls, of which the first is lifted. */
export function cradles(): Benchmark {
  const bodies = [fixed(disc(0.1), xy(0, 9))], joints: JointPlan[] = [];
  for (let i = 0; i < 2000; i++) {
    const x = 12 * Math.floor(i / 5) + 1.001 * (i % 5);
    joints.push(rod(0, bodies.length, xy(x, 4)));
    bodies.push(body(disc(0.5), i % 5 ? xy(x, 0) : xy(x - 2.4, 0.8), ELASTIC));
  }
  return { about: "400 Newton's cradles", plan: { bodies, joints }, steps: STEPS, error: GAP };
}

/** Each carries four loose things along a bumpy road, which is one long chain. */
export function trucks(): Benchmark {
  const road = times(2601, (i) => xy(i - 100, 0.5 * Math.sin(0.3 * i) + 0.2 * Math.sin(0.9 * i)));
  const fence = { kind: "fence" as const, points: [...road, xy(2500, 30), xy(-100, 30)] };
  const bodies = [fixed(fence, ORIGIN, { friction: 0.9 })], joints: JointPlan[] = [];
  const frame = [box(4, 0.4), box(0.2, 1.2, xy(-1.9, 0.8)), box(1, 1.2, xy(1.5, 0.8))];
  const suspension = {
    kind: "wheel",
    axis: UP,
    limits: { min: -0.3, max: 0.3 },
    spring: { frequency: 4, dampingRatio: 0.7 },
    motor: { speed: -6, maxTorque: 30 },
  } as const;
  for (let x = 0; x < 2400; x += 10) {
    const truck = bodies.push(body(frame, xy(x, 2))) - 1;
    for (const anchor of [xy(x - 1.4, 1.3), xy(x + 1.4, 1.3)]) {
      joints.push({ ...suspension, between: [truck, bodies.length], anchor });
      bodies.push(body(disc(0.55), anchor, { friction: 1 }));
    }
    bodies.push(...times(4, (i) => body(box(0.5), xy(x - 1.4 + 0.6 * i, 2.5))));
  }
  const error = escapes(({ y }) => y > -0.7);
  return {
    about: "240 loaded trucks on a bumpy road",
    plan: { bodies, joints },
    steps: STEPS,
    error,
  };
}

/** A motor turns each wheel of four paddles, while things fall on it and pile up beneath. */
export function mills(): Benchmark {
  const bodies: BodyPlan[] = [fixed(box(1300, 2), xy(600, -1))], joints: JointPlan[] = [];
  const paddles = [box(5, 0.3), box(0.3, 2.35, xy(0, 1.325)), box(0.3, 2.35, xy(0, -1.325))];
  for (let x = 0; x < 1200; x += 12) {
    const hub = xy(x, 5);
    joints.push(hinge(0, bodies.length, hub, { motor: { speed: 1.5, maxTorque: 2000 } }));
    bodies.push(body(paddles, hub, { density: 3 }));
    assortment(24).forEach((outline, i) => {
      bodies.push(body(outline, xy(x - 1.6 + 1.1 * (i % 4), 9 + 1.5 * Math.floor(i / 4))));
    });
  }
  const error = escapes(({ y }) => y > 0);
  return { about: "2,400 bodies fall on 100 mills", plan: { bodies, joints }, steps: STEPS, error };
}
