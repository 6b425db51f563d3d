// The start and the end of a body's step, in doubles.
import { coverPath, fitAabbs, sweepProxies } from "../broad_phase/aabb.ts";
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { clamp, max, min } from "../core/math.ts";
import { followTension } from "../joints/inertia.ts";
import { CCD_DISTANCE, MAX_COORDINATE } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { awakeBodies, world } from "../world/world.ts";

/** The bodies that may have tunnelled: they left their predicted paths, or turned far. */
export const ccdCandidates = changetype<Stack<Body>>(memory.data(STACK_BYTES));

export function addCcdCandidate(body: Body): void {
  if (!body.sweep.isCandidate) ccdCandidates.push(body);
  body.sweep.isCandidate = true;
}

/** The nearest number that can be a coordinate or a speed. */
export function clampToRange(value: f64): f64 {
  return abs(value) <= MAX_COORDINATE
    ? value
    : isNaN(value)
    ? 0
    : clamp(value, -MAX_COORDINATE, MAX_COORDINATE);
}

/** Works out a body's external velocity change and its predicted motion. */
export function predictMotion(body: Body): void {
  const dt = world.dt;
  if (body.dynamic) {
    body.externalX = clampToRange(
      dt * (world.gravityX * body.gravityScale + body.forceX * body.inverseMass),
    );
    body.externalY = clampToRange(
      dt * (world.gravityY * body.gravityScale + body.forceY * body.inverseMass),
    );
    body.externalSpin = clampToRange(dt * body.torque * body.inverseInertia);
  }
  // A body that was constrained in the last step will most likely be held against its forces again.
  const share = body.constrained ? 0 : 0.5;
  body.predictedX = <f32> clampToRange(dt * (body.velocityX + share * body.externalX));
  body.predictedY = <f32> clampToRange(dt * (body.velocityY + share * body.externalY));
  body.predictedTurn = <f32> clampToRange(dt * (body.spin + share * body.externalSpin));
  body.predictedArc = abs(body.predictedTurn) * body.reach;
  body.forceMargin = <f32> clampToRange(
    dt * (abs(body.externalX) + abs(body.externalY) + abs(body.externalSpin) * body.reach),
  );
  body.previousX = body.x;
  body.previousY = body.y;
  body.previousAngle = body.angle;
  body.island.root = body;
  body.island.anchored =
    body.island.restless =
    body.island.drifting =
    body.isSolved =
      false;
  body.sweep.impactTime = 0;
}

export function predictMotions(): void {
  for (let i = 0; i < awakeBodies.count; i++) {
    const body = awakeBodies.at(i), forceMargin = body.forceMargin;
    predictMotion(body);
    body.isExposed = false;
    if (body.forceMargin > forceMargin) body.sweep.useMargins(body.forceMargin - forceMargin);
    const way = abs(body.predictedX) + abs(body.predictedY) + body.predictedArc;
    if (min(body.sweep.aabbMargin, body.sweep.proxyMargin) <= way) {
      fitAabbs(body, body.predicted);
    }
  }
}

/** Puts a body at the end of its step, and works out what follows from its pose. */
export function setEndPose(body: Body, x: f64, y: f64, angle: f64): void {
  const stays = x == body.x && y == body.y && angle == body.angle;
  body.x = x = clampToRange(x);
  body.y = y = clampToRange(y);
  angle = clampToRange(angle);
  if (angle != body.previousAngle || angle != body.angle) body.setAngle(angle);
  body.moveX = <f32> (x - body.previousX);
  body.moveY = <f32> (y - body.previousY);
  body.moveTurn = <f32> (angle - body.previousAngle);
  body.moveArc = abs(body.moveTurn) * body.reach;
  if (stays) return;
  body.originX = x - body.turnX(body.centerX, body.centerY);
  body.originY = y - body.turnY(body.centerX, body.centerY);
}

/** Moves a body that no constraint acted on, at its mean velocity: exact for a constant force. */
function integrateFreely(body: Body): void {
  const dt = world.dt, velocityX = body.velocityX, velocityY = body.velocityY, spin = body.spin;
  body.velocityX = clampToRange(velocityX + body.externalX);
  body.velocityY = clampToRange(velocityY + body.externalY);
  body.spin = clampToRange(spin + body.externalSpin);
  const x = body.x + dt * (velocityX + body.velocityX) / 2;
  const y = body.y + dt * (velocityY + body.velocityY) / 2;
  setEndPose(body, x, y, body.angle + dt * (spin + body.spin) / 2);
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
    body.forceX = body.forceY = body.torque = 0;
    if (body.isTaut) followTension(body);
    body.directWait = max<f32>(body.directWait - <f32> world.dt, 0);
    body.sweep.useMargins(abs(body.moveX) + abs(body.moveY) + body.moveArc);
    if (body.sweep.impactTime == 0) body.sweep.forgetImpact();
    const deviation = abs(body.moveX - body.predictedX) + abs(body.moveY - body.predictedY) +
      abs(body.moveTurn - body.predictedTurn) * body.reach;
    const way = abs(body.predictedX) + abs(body.predictedY), rounding = (way + way) * f32.EPSILON;
    if (body.sweep.aabbMargin < 0 && deviation + rounding > body.sweep.pathMargin) coverPath(body);
    const unchecked = body.sweep.impactTime > 0 ? way : 0;
    const isOnCourse = deviation + unchecked + body.moveArc <= CCD_DISTANCE * body.size;
    if (isOnCourse && !body.sweep.isCrushed) continue;
    body.sweep.isCrushed = false;
    addCcdCandidate(body);
    if (!body.isInCrowd) sweepProxies(body);
  }
}
