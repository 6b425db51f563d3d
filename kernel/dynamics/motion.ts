// The start and the end of a body's step, in doubles.
import { coverPath, fitAabbs, sweepProxies } from "../broad_phase/aabb.ts";
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { minus, motionOf, pairAt, pairX, pairY, plus, setPairAt, times } from "../core/pair.ts";
import { abs4, arcOf, bound4, splat, sub, turnOf, xOf, yOf, zero } from "../core/simd.ts";
import { followTension } from "../joints/inertia.ts";
import { CCD_DISTANCE, MAX_COORDINATE } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { awakeBodies, World, world } from "../world/world.ts";

/** The bodies that may have tunnelled: they left their predicted paths, or turned far. */
export const ccdCandidates = changetype<Stack<Body>>(memory.data(STACK_BYTES));

export function addCcdCandidate(body: Body): void {
  if (!body.sweep.isCandidate) ccdCandidates.push(body);
  body.sweep.isCandidate = true;
}

/** The nearest pair that can be coordinates or speeds. NaN becomes 0. */
// @inline
export function clampPair(pair: v128): v128 {
  const most = f64x2.splat(MAX_COORDINATE);
  return v128.and(f64x2.eq(pair, pair), f64x2.pmin(most, f64x2.pmax(f64x2.neg(most), pair)));
}

// @inline
export function clampToRange(value: f64): f64 {
  return pairX(clampPair(f64x2.splat(value)));
}

// @inline
export function clampMotion(motion: v128): v128 {
  return v128.and(f32x4.eq(motion, motion), bound4(motion, splat(<f32> MAX_COORDINATE)));
}

/** How far a motion takes any part of a body, at most. */
export function wayOf(motion: v128): f32 {
  const lengths = abs4(motion);
  return xOf(lengths) + yOf(lengths) + arcOf(motion);
}

/** Works out a body's external velocity change and its predicted motion. */
export function predictMotion(body: Body): void {
  const dt = world.dt, reach = body.reach;
  let external = zero(), externalSpin = 0.0;
  if (body.dynamic) {
    const weight = times(pairAt(world, offsetof<World>("gravityX")), body.gravityScale);
    external = clampPair(times(plus(weight, times(body.force, body.inverseMass)), dt));
    externalSpin = clampToRange(dt * body.torque * body.inverseInertia);
  }
  body.external = external;
  body.externalSpin = externalSpin;
  // A body that was constrained in the last step will most likely be held against its forces again.
  const share = 0.5 * <f64> !body.constrained;
  const turn = <f32> clampToRange(dt * (body.spin + share * externalSpin));
  const way = clampPair(times(plus(body.velocity, times(external, share)), dt));
  body.predicted = motionOf(way, turn, reach);
  const pull = f64x2.abs(external), twist = abs(externalSpin) * reach;
  body.forceMargin = <f32> min(dt * (pairX(pull) + pairY(pull) + twist), MAX_COORDINATE);
  body.previous = body.position;
  body.previousAngle = body.angle;
  body.island.reset(body);
  body.isSolved = false;
  body.sweep.forgetImpact();
}

export function predictMotions(): void {
  for (let i = 0; i < awakeBodies.count; i++) {
    const body = awakeBodies.at(i), forceMargin = body.forceMargin;
    predictMotion(body);
    body.isExposed = false;
    body.sweep.useMargins(max<f32>(body.forceMargin - forceMargin, 0));
    const predicted = body.predicted;
    if (min(body.sweep.aabbMargin, body.sweep.proxyMargin) <= wayOf(predicted)) {
      fitAabbs(body, predicted);
    }
  }
}

/** Puts a body at the end of its step, and works out what follows from its pose. */
export function setEndPose(body: Body, position: v128, angle: f64): void {
  const turns = angle != body.angle, stays = i64x2.all_true(f64x2.eq(position, body.position));
  body.position = position = clampPair(position);
  angle = clampToRange(angle);
  body.move = motionOf(
    minus(position, body.previous),
    <f32> (angle - body.previousAngle),
    body.reach,
  );
  if (turns) body.setAngle(angle);
  else if (stays) return;
  setPairAt(body, offsetof<Body>("originX"), minus(position, body.turned(body.center)));
}

/** Moves a body that no constraint acted on, at its mean velocity: exact for a constant force. */
function integrateFreely(body: Body): void {
  const half = world.dt / 2, before = body.velocity, spinBefore = body.spin;
  const after = clampPair(plus(before, body.external));
  const spinAfter = clampToRange(spinBefore + body.externalSpin);
  body.velocity = after;
  body.spin = spinAfter;
  const position = plus(body.position, times(plus(before, after), half));
  setEndPose(body, position, body.angle + half * (spinBefore + spinAfter));
}

/** Moves the bodies that the solver did not, and finds the CCD candidates. */
export function finishBodies(): void {
  ccdCandidates.count = 0;
  for (let i = 0; i < awakeBodies.count; i++) {
    const body = awakeBodies.at(i);
    body.constrained = body.isSolved;
    if (!body.constrained) {
      integrateFreely(body);
      if (body.island.root == body) body.isInCrowd = false;
    }
    body.force = zero();
    body.torque = 0;
    if (body.isTaut) followTension(body);
    if (body.directWait > 0) body.directWait -= <f32> world.dt;
    const move = body.move, predicted = body.predicted, off = abs4(sub(move, predicted));
    body.sweep.useMargins(wayOf(move));
    const deviation = xOf(off) + yOf(off) + turnOf(off) * body.reach;
    const way = abs(xOf(predicted)) + abs(yOf(predicted)), rounding = (way + way) * f32.EPSILON;
    if (deviation + rounding > body.sweep.pathMargin && body.sweep.aabbMargin < 0) coverPath(body);
    const unchecked = body.sweep.impactTime > 0 ? way : 0;
    const isOnCourse = deviation + unchecked + arcOf(move) <= CCD_DISTANCE * body.size;
    if (isOnCourse && !body.sweep.isCrushed) continue;
    body.sweep.isCrushed = false;
    addCcdCandidate(body);
    if (!body.isInCrowd) sweepProxies(body);
  }
}
