// A batch is four constraints that share no dynamic body, one in each lane of its vectors.
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { max } from "../core/math.ts";
import { prefetch } from "../core/memory.ts";
import { abs4, div, dot, min4, mul, neg, Quad, splat, zero } from "../core/simd.ts";
import { DIRECT_MASS_RATIO, DIRECT_TRIGGER, PREFETCHED } from "../tuning.ts";
import { amendWarmStarts } from "./side.ts";
import { solver, SolverBody } from "./solver_bodies.ts";

/**
 * Inverse masses are divided by their sum, so an impulse is in units of speed, and 32-bit floats
 * serve for any mass. Unused lanes have the first solver body on both sides, and no mass.
 */
@unmanaged
export class Batch<T> {
  private itemLanes: v128;
  /** The addresses of the solver bodies: see side.ts. */
  sideA: v128;
  sideB: v128;
  /** The address of the next batch, or 0. */
  next: usize;
  /** The number of lanes in use. */
  count: i32;
  /** The lanes that are handed to the direct solver if they need it, as bits. */
  watched: i32;
  inverseMassA: v128;
  inverseInertiaA: v128;
  inverseMassB: v128;
  inverseInertiaB: v128;
  /** The length that its tolerances go by. */
  size: v128;

  get items(): Quad<T> {
    return changetype<Quad<T>>(this);
  }

  get a(): Quad<SolverBody> {
    return changetype<Quad<SolverBody>>(changetype<usize>(this) + offsetof<Batch<T>>("sideA"));
  }

  get b(): Quad<SolverBody> {
    return changetype<Quad<SolverBody>>(changetype<usize>(this) + offsetof<Batch<T>>("sideB"));
  }

  /** Leaves every lane unused. */
  fill(none: T): void {
    this.itemLanes = i32x4.splat(changetype<i32>(none));
    this.sideA = this.sideB = i32x4.splat(changetype<i32>(solver.bodies));
  }

  /** Fetches the first two cache lines of its items, and of those of the next few batches. */
  prefetchItems(): void {
    let batch = changetype<Batch<T> | null>(this);
    for (let i = 0; batch && i < PREFETCHED; i += 4) {
      for (let lane = 0; lane < 4; lane++) {
        prefetch(batch.items.at(lane));
        prefetch(batch.items.at(lane), 64);
      }
      batch = changetype<Batch<T> | null>(batch.next);
    }
  }

  assign(index: i32, item: T, a: SolverBody, b: SolverBody): void {
    this.items.put(index, item);
    this.a.put(index, a);
    this.b.put(index, b);
  }

  /** The change of speed along one Jacobian for a unit impulse along another, from turning. */
  @inline
  turnResponse(armA: v128, armB: v128, otherA: v128, otherB: v128): v128 {
    const turnA = mul(this.inverseInertiaA, armA), turnB = mul(this.inverseInertiaB, armB);
    return dot(turnA, turnB, otherA, otherB);
  }

  /** Adds to the warm start an impulse (x, y) on B and its opposite on A, with their moments. */
  amendWarmStart(x: v128, y: v128, momentA: v128, momentB: v128): void {
    const massA = neg(this.inverseMassA), massB = this.inverseMassB;
    amendWarmStarts(
      this.sideA,
      mul(massA, x),
      mul(massA, y),
      neg(mul(this.inverseInertiaA, momentA)),
    );
    amendWarmStarts(this.sideB, mul(massB, x), mul(massB, y), mul(this.inverseInertiaB, momentB));
  }

  /** Watches the lanes whose masses differ by `ratio` or more, and if it is 1 those of `lanes`. */
  watch(lanes: i32, ratio: f32): void {
    const least = min4(this.inverseMassA, this.inverseMassB);
    const bound = splat(1 / (1 + max(ratio, DIRECT_MASS_RATIO)));
    const uneven = i32x4.bitmask(v128.and(f32x4.gt(least, zero()), f32x4.le(least, bound)));
    this.watched = ratio > 1 ? uneven : uneven | lanes;
  }

  /** Lists the watched lanes in which a pass changed a speed by more than Gauss–Seidel settles. */
  check(change: v128, strained: Stack<usize>): void {
    const allowed = mul(this.size, mul(splat(<f32> DIRECT_TRIGGER), solver.rate4));
    const lanes = this.watched & i32x4.bitmask(f32x4.gt(change, allowed));
    this.watched ^= lanes;
    for (let bits = lanes; bits; bits &= bits - 1) {
      strained.push(changetype<usize>(this.items.at(ctz(bits))));
    }
  }
}

/** The addresses of the constraints that have asked for the direct solver. */
export const strainedContacts = changetype<Stack<usize>>(memory.data(STACK_BYTES));
export const strainedJoints = changetype<Stack<usize>>(memory.data(STACK_BYTES));

/** A record of vectors as one lane sees it: the first lane of each field is that lane's. */
export function laneView<T>(record: T, index: i32): T {
  return changetype<T>(changetype<usize>(record) + <usize> index * 4);
}

/** The batch that a lane's view is of. */
export function wholeOf<T>(view: T): T {
  return changetype<T>(changetype<usize>(view) & ~15);
}

/** The number in a lane's view of a field. */
export function own(field: v128): f64 {
  return f32x4.extract_lane(field, 0);
}

/** An impulse as a force, or 0 if it has overflowed. */
export function forceOf(impulse: v128, rate: v128): v128 {
  const force = mul(impulse, rate);
  return v128.and(force, f32x4.lt(abs4(force), splat(1e30)));
}

/** The effective mass for a response, or 0 where nothing can move. */
export function inverseOrZero(response: v128): v128 {
  return v128.and(div(splat(1), response), f32x4.gt(response, splat(1e-36)));
}
