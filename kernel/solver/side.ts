// One side of a batch is the addresses of four solver bodies, as a vector. These functions read and
// write the bodies by columns. Unlike fields, the addresses are then loaded and checked only once.
import { column0, column1, column2, column3 } from "../core/simd.ts";
import { SolverBody } from "./solver_bodies.ts";

function first(side: v128): SolverBody {
  return changetype<SolverBody>(i32x4.extract_lane(side, 0));
}

function second(side: v128): SolverBody {
  return changetype<SolverBody>(i32x4.extract_lane(side, 1));
}

function third(side: v128): SolverBody {
  return changetype<SolverBody>(i32x4.extract_lane(side, 2));
}

function fourth(side: v128): SolverBody {
  return changetype<SolverBody>(i32x4.extract_lane(side, 3));
}

/** The x (0), y (1) or angle (2) of the vector at `offset` in each solver body. */
// @inline
export function columnOf(side: v128, offset: usize, index: i32): v128 {
  const a = v128.load(changetype<usize>(first(side)) + offset);
  const b = v128.load(changetype<usize>(second(side)) + offset);
  const c = v128.load(changetype<usize>(third(side)) + offset);
  const d = v128.load(changetype<usize>(fourth(side)) + offset);
  return index == 0 ? column0(a, b, c, d) : index == 1 ? column1(a, b, c, d) : column2(a, b, c, d);
}

// @inline
export function velocitiesX(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("velocity"), 0);
}

// @inline
export function velocitiesY(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("velocity"), 1);
}

// @inline
export function spins(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("velocity"), 2);
}

// @inline
export function shiftsX(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("shift"), 0);
}

// @inline
export function shiftsY(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("shift"), 1);
}

// @inline
export function turns(side: v128): v128 {
  return columnOf(side, offsetof<SolverBody>("shift"), 2);
}

// @inline
export function setVelocities(side: v128, x: v128, y: v128, spin: v128): void {
  first(side).velocity = column0(x, y, spin, spin);
  second(side).velocity = column1(x, y, spin, spin);
  third(side).velocity = column2(x, y, spin, spin);
  fourth(side).velocity = column3(x, y, spin, spin);
}

export function amendWarmStarts(side: v128, x: v128, y: v128, spin: v128): void {
  first(side).amendWarmStart(column0(x, y, spin, spin));
  second(side).amendWarmStart(column1(x, y, spin, spin));
  third(side).amendWarmStart(column2(x, y, spin, spin));
  fourth(side).amendWarmStart(column3(x, y, spin, spin));
}

/** Changes each velocity by an impact, `time` seconds into the substep. */
export function strikeAll(side: v128, x: v128, y: v128, spin: v128, time: v128): void {
  first(side).strike(column0(x, y, spin, spin), f32x4.extract_lane(time, 0));
  second(side).strike(column1(x, y, spin, spin), f32x4.extract_lane(time, 1));
  third(side).strike(column2(x, y, spin, spin), f32x4.extract_lane(time, 2));
  fourth(side).strike(column3(x, y, spin, spin), f32x4.extract_lane(time, 3));
}
