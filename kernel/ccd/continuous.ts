// Continuous collision detection (CCD). Speculative contacts keep a body from tunnelling along its
// predicted path. This catches a body that was knocked off that path, by sweeping the real one.
import { findPairs } from "../broad_phase/pairs.ts";
import { max, min, Pose, POSE_BYTES } from "../core/math.ts";
import { addCcdCandidate, ccdCandidates } from "../dynamics/motion.ts";
import { isUndecided, letsThrough } from "../events/verdicts.ts";
import { facingEdge } from "../narrow_phase/feature.ts";
import { manifold, relate } from "../narrow_phase/manifold.ts";
import { amendManifold } from "../narrow_phase/one_sided.ts";
import { findTimeOfImpact, pathA, pathB, sweepSize } from "../narrow_phase/time_of_impact.ts";
import { sweptA, sweptB, sweptTime } from "../narrow_phase/time_of_impact.ts";
import { CCD_DEPTH, CCD_DISTANCE, CCD_ROUNDS, CCD_YIELDING_DEPTH, LINEAR_SLOP } from "../tuning.ts";
import { MAX_COORDINATE, MISSED_BOUNCE_DEPTH } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact, Verdict } from "../world/contact.ts";
import { clampToImpact } from "./clamp.ts";
import { retracePair } from "./retrace.ts";

const middle = changetype<Pose>(memory.data(POSE_BYTES, 16));

/** The middle of a contact's second shape on the axes of its first, for two poses. */
function locateMiddle(contact: Contact, poseA: Pose, poseB: Pose): Pose {
  const shape = contact.shapeB;
  let x = 0.0, y = 0.0;
  for (let i = 0; i < shape.count; i++) {
    x += shape.vertex(i).x / shape.count;
    y += shape.vertex(i).y / shape.count;
  }
  relate(poseB, poseA, middle);
  middle.x += middle.turnX(x, y);
  middle.y += middle.turnY(x, y);
  return middle;
}

/**
 * A time before the middle of a shape crossed the face of a wall, or 1. What is being crushed sinks in a
 * little more in each step, and once past the middle it would be pushed out at the back.
 */
function timeOfCrossing(contact: Contact, from: f64): f64 {
  const wall = contact.shapeA, a = contact.bodyA, outX = contact.normalX, outY = contact.normalY;
  // A thick wall guards only the face that pushes back, so what starts inside it can get out.
  const isThick = wall.count > 2;
  if (isThick && contact.count == 0) return 1;
  const face = isThick ? facingEdge(wall, -a.unturnX(outX, outY), -a.unturnY(outX, outY)) : 0;
  const start = wall.vertex(face), end = wall.vertex(wall.after(face));
  const nx = start.normalX, ny = start.normalY, slop: f64 = LINEAR_SLOP * contact.size;
  const last = locateMiddle(contact, contact.bodyA, contact.bodyB), x = last.x, y = last.y;
  const after = nx * (x - start.x) + ny * (y - start.y);
  retracePair(contact, from, 1);
  const first = locateMiddle(contact, pathA, pathB);
  const before = nx * (first.x - start.x) + ny * (first.y - start.y);
  if (before == 0 || before * after > 0 || (isThick && before < 0)) return 1;
  const time = before / (before - after);
  const atX = first.x + time * (x - first.x), atY = first.y + time * (y - first.y);
  if (nx * (atY - start.y) - ny * (atX - start.x) < -slop) return 1;
  if (nx * (atY - end.y) - ny * (atX - end.x) > slop) return 1;
  return abs(before) < slop ? from : from + time / 2 * (1 - from);
}

/** When between two times a contact's shapes began to tunnel through each other, or 1. */
function timeOfTunnelling(contact: Contact, from: f64, to: f64): f64 {
  const a = contact.shapeA, b = contact.shapeB, size: f64 = contact.size;
  // Two dynamic bodies may sink further, as they do when a pile lands: both can still give way.
  const yields = a.body.dynamic && b.body.dynamic;
  // What a body meets after a bounce, unseen by the solver, must be struck where they first touch.
  const isUnseen = contact.count == 0 || contact.gap1 >= <f32> MAX_COORDINATE;
  const isMissed = from > 0 && contact.restitution > 0 && isUnseen;
  const sinking = yields ? 2 * size + max(a.size, b.size) : size;
  const least = isMissed ? 0 : CCD_DISTANCE * sinking;
  if (from >= to || (to - from == 1 && distanceMoved(a.body, b.body) < least)) return 1;
  if (retracePair(contact, from, to) < least) return 1;

  if (!findTimeOfImpact(a, b, 0, LINEAR_SLOP * size)) return 1;
  let time = sweptTime;
  const depth = max(-manifold.separation, 0);
  if (contact.isOneSided) amendManifold(contact, sweptA, sweptB, time > 0);
  if (manifold.count == 0) return 1;
  // Grazing and sliding overlap less than this.
  const share = isMissed && time > 0
    ? MISSED_BOUNCE_DEPTH
    : yields
    ? CCD_YIELDING_DEPTH
    : CCD_DEPTH;
  const allowed = share * sweepSize(a, b);
  if (!findTimeOfImpact(a, b, (time == 0 ? depth : 0) + allowed, LINEAR_SLOP * size)) return 1;
  if (time == 0) time = sweptTime;
  return from + time * (to - from);
}

/** Whether a body was already off its predicted path when it last bounced. */
function hadStrayed(body: Body): bool {
  const sweep = body.sweep, time = sweep.impactTime;
  const x = sweep.impactX - time * body.predictedX, y = sweep.impactY - time * body.predictedY;
  return abs(x) + abs(y) + abs(sweep.impactTurn) * body.reach > CCD_DISTANCE * body.size;
}

function distanceMoved(a: Body, b: Body): f32 {
  return abs(a.moveX - b.moveX) + abs(a.moveY - b.moveY) + a.moveArc + b.moveArc;
}

/** Of two bodies, the one to clamp: the faster, if it is dynamic. */
function bodyToClamp(a: Body, b: Body): Body {
  if (!a.dynamic || !b.dynamic) return a.dynamic ? a : b;
  // The spin of the lighter counts too, or it would swing the heavier round.
  const wayA = abs(a.moveX) + abs(a.moveY) + (a.inverseMass > b.inverseMass ? a.moveArc : 0);
  const wayB = abs(b.moveX) + abs(b.moveY) + (b.inverseMass > a.inverseMass ? b.moveArc : 0);
  return wayA >= wayB ? a : b;
}

/**
 * Clamps a body at the first thing that it tunnelled through. The last round but one heeds no dynamic
 * body, and the last only static ones: between a press and the ground, the ground has to hold.
 */
function checkCandidate(body: Body, roundsLeft: i32): void {
  let first = 1.0, obstacle: Contact | null = null;
  const sweepsBoth = hadStrayed(body);
  body.sweep.isCandidate = false;
  if (!body.isExposed && body.isInCrowd) return;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      const other = link.other.body;
      if (link.edge.sensor || <i32> other.kind > roundsLeft || link.edge.isInCrowd) continue;
      if (link.edge.verdict == Verdict.Disabled) continue;
      const contact = link.edge;
      const bend: f64 = max(body.sweep.impactTime, other.sweep.impactTime);
      let time = sweepsBoth ? timeOfTunnelling(contact, 0, bend) : 1.0;
      if (time >= 1) time = timeOfTunnelling(contact, bend, 1);
      if (contact.isAgainstWall) time = min(time, timeOfCrossing(contact, body.sweep.impactTime));
      if (time >= 1) continue;
      if (bodyToClamp(body, other) != body) {
        addCcdCandidate(other);
      } else if (time < first) {
        first = time;
        obstacle = link.edge;
      }
    }
  }
  if (!obstacle) return;
  if (isUndecided(obstacle)) {
    retracePair(obstacle, first, 1);
    if (letsThrough(obstacle, pathA, pathB)) return checkCandidate(body, roundsLeft);
  }
  const other = obstacle.bodyA == body ? obstacle.bodyB : obstacle.bodyA;
  clampToImpact(body, other, first, roundsLeft < 2);
}

/** Clamping one body can make another tunnel, or carry it to shapes that it has no contact with. */
export function preventTunnelling(): void {
  let i = 0;
  for (let round = 1; round == 1 || (round <= CCD_ROUNDS && i < ccdCandidates.count); round++) {
    // Should there be too many contacts now, the next step will say so.
    findPairs(false);
    for (const end = ccdCandidates.count; i < end; i++) {
      checkCandidate(ccdCandidates.at(i), CCD_ROUNDS - round);
    }
  }
  for (i = 0; i < ccdCandidates.count; i++) {
    ccdCandidates.at(i).sweep.isCandidate = false;
    ccdCandidates.at(i).rewoundShare = 0;
  }
}
