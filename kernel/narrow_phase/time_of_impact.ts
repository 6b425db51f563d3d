// The time of impact (TOI) of two moving shapes, by conservative advancement: their separation
// cannot close faster than their approach along its normal plus the speed of their turning tips.
import { max, min, Pose, POSE_BYTES } from "../core/math.ts";
import { countImpactSearch } from "../core/work.ts";
import { TOI_MAX_ITERATIONS, TOI_MIN_ARC, TOI_MIN_THICKNESS } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Shape } from "../world/shape.ts";
import { collideShapes, manifold } from "./manifold.ts";

/** The size that the tolerances of a sweep go by. A sliver's own would stop it at every turn. */
export function sweepSize(a: Shape, b: Shape): f32 {
  const thin = a.size < b.size ? a : b, thick = thin == a ? b : a;
  if (thick.isLine || !thin.body.dynamic) return thin.size;
  return max(thin.size, min(TOI_MIN_THICKNESS * thin.body.reach, thick.size / 2));
}

/** A steady motion from a pose, over the time from 0 to 1. */
@unmanaged
export class Path extends Pose {
  moveX: f64;
  moveY: f64;
  turn: f64;
  arc: f64;

  setMove(x: f64, y: f64, turn: f64, reach: f64): void {
    this.moveX = x;
    this.moveY = y;
    // Turning a disc about its centre changes nothing.
    this.turn = reach > 0 ? turn : 0;
    this.arc = abs(turn) * reach;
  }

  followPrediction(body: Body): void {
    this.copy(body);
    this.setMove(body.predictedX, body.predictedY, body.predictedTurn, body.reach);
  }

  place(pose: Pose, time: f64): void {
    pose.copy(this);
    pose.x += time * this.moveX;
    pose.y += time * this.moveY;
    if (this.turn != 0 && time != 0) pose.setAngle(this.angle + time * this.turn);
  }
}

export const pathA = changetype<Path>(memory.data(offsetof<Path>(), 16));
export const pathB = changetype<Path>(memory.data(offsetof<Path>(), 16));

/** Where and when `findTimeOfImpact` last looked. The manifold is the one there. */
export const sweptA = changetype<Pose>(memory.data(POSE_BYTES, 16));
export const sweptB = changetype<Pose>(memory.data(POSE_BYTES, 16));
export let sweptTime: f64 = 0;

/**
 * Whether `a` on `pathA` and `b` on `pathB` come to overlap by `depth`, give or take `tolerance`.
 * A spin too fast to follow to the end counts as a hit where it was given up.
 * If `isStarted`, the manifold already is the one at time 0.
 */
export function findTimeOfImpact(
  a: Shape,
  b: Shape,
  depth: f64,
  tolerance: f64,
  isStarted: bool = false,
): bool {
  const arc = pathA.arc + pathB.arc, nudge = arc > 0 ? TOI_MIN_ARC * sweepSize(a, b) : 0;
  countImpactSearch();
  let time: f64 = 0;
  for (let i = 0; i < TOI_MAX_ITERATIONS; i++) {
    sweptTime = time;
    pathA.place(sweptA, time);
    pathB.place(sweptB, time);
    if (i > 0 || !isStarted) collideShapes(a, sweptA, b, sweptB, Infinity);
    const gap = manifold.separation + depth;
    if (gap <= tolerance) return true;
    const approach = manifold.normalX * (pathA.moveX - pathB.moveX) +
      manifold.normalY * (pathA.moveY - pathB.moveY);
    if (approach + arc <= 0) return false;
    let advance = gap / (approach + arc);
    // What all but meets at the end may bounce there, so it needs the manifold there too.
    const endsNear = time < 1 && gap - (1 - time) * approach < 2 * tolerance;
    if (time + advance > 1 && !endsNear) return false;
    if (arc > 0) advance = max(advance, min(gap / max(approach, 0), nudge / arc));
    time = min(time + advance, 1);
  }
  return true;
}
