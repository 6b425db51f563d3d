// From the manifold of a contact's shapes to the points that the solver works with.
import { clamp, max, min, Pose } from "../core/math.ts";
import { CRUSH_DEPTH, LINEAR_SLOP, SAME_NORMAL, UNYIELDING } from "../tuning.ts";
import { Contact, hasInternalEdges, Verdict } from "../world/contact.ts";
import { world } from "../world/world.ts";
import { collideShapes, manifold } from "./manifold.ts";
import { amendManifold, applyOneWay, keepSide, smoothInternalEdges } from "./one_sided.ts";
import { findTimeOfImpact, pathA, pathB, sweptA, sweptB, sweptTime } from "./time_of_impact.ts";

/** Warm starting: passes the forces of a contact's old points on to those of the manifold. */
function inheritForces(contact: Contact): void {
  const alike = contact.normalX * manifold.normalX + contact.normalY * manifold.normalY;
  if (contact.count == 0 || alike < SAME_NORMAL) {
    contact.scaleForces(0);
  } else if (contact.count != manifold.count) {
    const load = contact.normalForce1 + contact.normalForce2;
    const isSecond = manifold.count == 2 && manifold.gap2 < manifold.gap1;
    contact.normalForce1 = isSecond ? 0 : load;
    contact.normalForce2 = isSecond ? load : 0;
  }
}

/** Stores the manifold, which was found with B's centroid at (dx, dy) from A's. */
function storeManifold(contact: Contact, dx: f64, dy: f64): void {
  inheritForces(contact);
  const nx = manifold.normalX, ny = manifold.normalY, isPair = manifold.count == 2;
  const arm1 = manifold.x1 * ny - manifold.y1 * nx, arm2 = manifold.x2 * ny - manifold.y2 * nx;
  // Friction acts where the shapes are nearest.
  const isSecond = isPair && manifold.gap2 < manifold.gap1, offset = dx * ny - dy * nx;
  const tangentArm = isSecond
    ? manifold.x2 * nx + manifold.y2 * ny
    : manifold.x1 * nx + manifold.y1 * ny;
  contact.count = <u8> manifold.count;
  contact.normalX = <f32> nx;
  contact.normalY = <f32> ny;
  // The points lie halfway between the surfaces, but those will have met when friction acts.
  const half = max(isSecond ? manifold.gap2 : manifold.gap1, 0) / 2;
  contact.tangentArmA = <f32> (tangentArm - half);
  contact.tangentArmB = <f32> (tangentArm + half - (dx * nx + dy * ny));
  contact.armA1 = <f32> arm1;
  contact.armB1 = <f32> (arm1 - offset);
  contact.gap1 = <f32> manifold.gap1;
  contact.armA2 = <f32> arm2;
  contact.armB2 = <f32> (arm2 - offset);
  contact.gap2 = <f32> manifold.gap2;
}

/**
 * A speculative contact made from the present nearest points would stop shapes that only pass each
 * other. This finds the manifold at their time of impact or nearest approach, and returns that time.
 */
function lookAhead(contact: Contact, touch: f64): f64 {
  const a = contact.bodyA, b = contact.bodyB, shapeA = contact.shapeA, shapeB = contact.shapeB;
  pathA.followPrediction(a);
  pathB.followPrediction(b);
  const meets = findTimeOfImpact(shapeA, shapeB, 0, touch, true);
  if (!contact.isOneSided) return sweptTime;
  // A predicted path may lead through a neighbouring shape, and from there to any side of this one.
  // But two dynamic bodies keep their nearest points, since others may yet knock them together.
  if (!meets && sweptTime > 0 && !(a.dynamic && b.dynamic)) {
    manifold.count = 0;
    return 0;
  }
  // A face that turns will have another normal, and another speed, by the time of a bounce.
  const turns = contact.restitution > 0 && (hasInternalEdges(a) ? a : b).predictedArc > touch;
  collideShapes(shapeA, a, shapeB, b, Infinity);
  if (smoothInternalEdges(contact, a, b, true) && manifold.count > 0 && !(turns && meets)) {
    applyOneWay(contact, a, b, false);
    return 0;
  }
  collideShapes(shapeA, sweptA, shapeB, sweptB, Infinity);
  amendManifold(contact, sweptA, sweptB, meets);
  return sweptTime;
}

/**
 * The solver keeps a normal fixed for the step, but a face that turns under what slides on it, as a
 * bat does, gains on it by turn·slide − turn²·distance/2, and by (tan(turn) − turn) times the way
 * along the face from its centroid. It has to part them by that much more. No straight path stays
 * ahead of a quarter turn, so this provides for up to 1.2 radians, and CCD does the rest.
 */
function followTurningFace(contact: Contact): void {
  const a = contact.bodyA, b = contact.bodyB, onB = manifold.isOnB;
  const turn = onB ? b.predictedTurn : a.predictedTurn,
    sliderTurn = onB ? a.predictedTurn : b.predictedTurn;
  if (turn == 0 || (onB ? contact.shapeB : contact.shapeA).count == 1) return;
  // A face that gives way will not turn as predicted, and parting from it would add energy.
  if ((onB ? contact.inverseMassB : contact.inverseMassA) > UNYIELDING) return;
  // The distances along the normal from each centroid to the core of the shape that slides.
  // The points lie halfway into an overlap.
  const gap = contact.count == 2 ? min(contact.gap1, contact.gap2) : contact.gap1;
  const radius = <f32> (onB ? contact.shapeA : contact.shapeB).radius + min<f32>(gap, 0) / 2;
  const fromFace = radius + (onB ? -contact.tangentArmB : contact.tangentArmA);
  const fromSlider = radius + (onB ? -contact.tangentArmA : contact.tangentArmB);
  const slide = contact.normalX * (b.predictedY - a.predictedY) -
    contact.normalY * (b.predictedX - a.predictedX) +
    sliderTurn * fromSlider;
  const along = slide + (onB ? contact.armB1 : -contact.armA1), most = <f32> clamp(turn, -1.2, 1.2);
  const excess = most * most * most * (<f32> 1 / 3 + most * most * 2 / 15);
  const gain = (turn * turn * fromFace + sliderTurn * sliderTurn * fromSlider) / 2 - most * slide -
    excess * along;
  // A grain that spins under a weight must not lift it faster than the weight's own face turns.
  const way = min(gain, onB ? b.predictedArc : a.predictedArc);
  if (way > LINEAR_SLOP * contact.size) contact.rebound = way / <f32> world.dt;
}

/** Finds a contact's points anew. `motion` is how far the shapes may move against each other. */
export function findPoints(contact: Contact, motion: f32, margin: f32): void {
  const a = contact.bodyA, b = contact.bodyB, shapeA = contact.shapeA, shapeB = contact.shapeB;
  contact.drift = contact.staleness = 0;
  if (contact.verdict == Verdict.Disabled) {
    contact.setApart(Infinity);
    return;
  }
  collideShapes(shapeA, a, shapeB, b, margin + motion);
  if (contact.isOneSided && contact.count > 0) keepSide(contact);
  const separation = manifold.separation, touch = LINEAR_SLOP * contact.size;
  if (separation < -CRUSH_DEPTH * contact.size && contact.isAgainstWall) {
    b.sweep.isCrushed = true;
    contact.expire();
  }
  const closing = manifold.normalX * (a.predictedX - b.predictedX) +
    manifold.normalY * (a.predictedY - b.predictedY) +
    a.predictedArc + b.predictedArc;
  let poseA: Pose = a, poseB: Pose = b, time: f32 = 0;
  if (separation > margin + max(closing, 0)) {
    if (contact.isOneSided) applyOneWay(contact, a, b, false);
    manifold.count = 0;
  } else if (separation > touch && closing + 2 * touch > separation && !contact.isInCrowd) {
    time = <f32> lookAhead(contact, touch);
    if (time > 0) {
      poseA = sweptA;
      poseB = sweptB;
    }
  } else if (contact.isOneSided) {
    amendManifold(contact, a, b, false);
  }
  if (manifold.count == 0) {
    contact.setApart(<f32> separation);
    return;
  }
  if (manifold.count == 2 && max(manifold.gap1, manifold.gap2) > 2 * margin + motion) {
    manifold.keepDeeper();
  }
  storeManifold(contact, poseB.x - poseA.x, poseB.y - poseA.y);
  if (separation <= touch && a.predictedArc + b.predictedArc > touch) followTurningFace(contact);
  if (time == 0) return;
  const x = time * (a.predictedX - b.predictedX), y = time * (a.predictedY - b.predictedY);
  contact.shift(x, y, -time * a.predictedTurn, -time * b.predictedTurn);
  contact.expire();
  // A plane from past a near miss does not part the shapes now. It would be a wall in empty space.
  if (manifold.separation > touch && contact.gap1 < 0) return contact.setApart(<f32> separation);
  contact.gap1 = max<f32>(contact.gap1, 0);
  contact.gap2 = max<f32>(contact.gap2, 0);
}
