// Brings every awake contact up to date, and hands the solver those that may push in this step.
import { greater, lesser, Pose } from "../base/math.ts";
import { Body } from "../body.ts";
import { bouncyContacts } from "../bounce/play.ts";
import { Contact, hasSeams } from "../contact.ts";
import { endings } from "../events.ts";
import { connect } from "../islands.ts";
import { wakeInStep } from "../sleep.ts";
import { contactGroups } from "../solver/colors.ts";
import { MARGIN, PARTED, REUSE, TOUCH } from "../tolerances.ts";
import { awakeContacts, world } from "../world.ts";
import { collideShapes, manifold } from "./manifold.ts";
import { Seam, smoothSeam } from "./seams.ts";
import { pathA, pathB, sweep, sweptA, sweptB, sweptTime } from "./sweep.ts";

/** A one-way body holds what comes within 75° of its direction, if no deeper than this share. */
const ONE_WAY_COSINE = 0.25, ONE_WAY_DEPTH = 0.1;

function facesOneWay(body: Body, pose: Pose, sign: f64): bool {
  if (!body.oneWay) return true;
  const x = pose.turnX(body.oneWayX, body.oneWayY), y = pose.turnY(body.oneWayX, body.oneWayY);
  return sign * (manifold.normalX * x + manifold.normalY * y) > ONE_WAY_COSINE;
}

/** Applies the seams of both shapes to the manifold, and tells whether it has bridged one. */
function smoothSeams(contact: Contact, poseA: Pose, poseB: Pose, isFar: bool): bool {
  const a = contact.shapeA, b = contact.shapeB;
  let seam = hasSeams(a.body) ? smoothSeam(a, poseA, b, poseB, isFar) : Seam.None;
  if (seam == Seam.None && hasSeams(b.body)) {
    manifold.flip(poseA, poseB);
    seam = smoothSeam(b, poseB, a, poseA, isFar);
    manifold.flip(poseB, poseA);
  }
  return seam == Seam.Bridged;
}

/** Applies seams and one-way bodies to the manifold, which may lose its points. */
export function amendManifold(contact: Contact, poseA: Pose, poseB: Pose): void {
  smoothSeams(contact, poseA, poseB, false);
  applyOneWay(contact, poseA, poseB);
}

function applyOneWay(contact: Contact, poseA: Pose, poseB: Pose): void {
  const a = contact.bodyA, b = contact.bodyB;
  if (!a.oneWay && !b.oneWay) return;
  const faces = facesOneWay(a, poseA, 1) && facesOneWay(b, poseB, -1);
  if (manifold.separation > -ONE_WAY_DEPTH * contact.size) contact.solid = faces;
  if (!faces || !contact.solid) manifold.count = 0;
}

/** Passes the loads of a contact's old points on to those of the manifold. */
function inheritLoads(contact: Contact): void {
  const alike = contact.normalX * manifold.normalX + contact.normalY * manifold.normalY;
  if (contact.count == 0 || alike < 0.9) {
    contact.scaleLoads(0);
  } else if (contact.count != manifold.count) {
    const load = contact.load1 + contact.load2;
    const isSecond = manifold.count == 2 && manifold.gap2 < manifold.gap1;
    contact.load1 = isSecond ? 0 : load;
    contact.load2 = isSecond ? load : 0;
  }
}

/** Stores the manifold, which was found with B's centroid at (dx, dy) from A's. */
function storeManifold(contact: Contact, dx: f64, dy: f64): void {
  inheritLoads(contact);
  const nx = manifold.normalX, ny = manifold.normalY, isPair = manifold.count == 2;
  const arm1 = manifold.x1 * ny - manifold.y1 * nx, arm2 = manifold.x2 * ny - manifold.y2 * nx;
  const first = manifold.x1 * nx + manifold.y1 * ny, offset = dx * ny - dy * nx;
  const tangentArm = isPair ? (first + manifold.x2 * nx + manifold.y2 * ny) / 2 : first;
  contact.count = <u8> manifold.count;
  contact.normalX = <f32> nx;
  contact.normalY = <f32> ny;
  // The points lie halfway between the surfaces, but those will have met when friction acts.
  const half = greater(isPair ? (manifold.gap1 + manifold.gap2) / 4 : manifold.gap1 / 2, 0);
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
 * For shapes that may meet within the step. Their nearest points of now would tell of a hit where
 * they only pass, so this finds the manifold of when they do meet, or last might have, and its time.
 */
function lookAhead(contact: Contact, touch: f64): f64 {
  const a = contact.bodyA, b = contact.bodyB, shapeA = contact.shapeA, shapeB = contact.shapeB;
  pathA.followPlan(a);
  pathB.followPlan(b);
  const meets = sweep(shapeA, shapeB, 0, touch, true);
  if (!contact.special) return sweptTime;
  // A plan may lead through a neighbouring shape, and from there to any side of this one.
  if (!meets && sweptTime > 0) {
    manifold.count = 0;
    return 0;
  }
  collideShapes(shapeA, a, shapeB, b, Infinity);
  if (smoothSeams(contact, a, b, true) && manifold.count > 0) {
    applyOneWay(contact, a, b);
    return 0;
  }
  collideShapes(shapeA, sweptA, shapeB, sweptB, Infinity);
  amendManifold(contact, sweptA, sweptB);
  return sweptTime;
}

/** Finds a contact's points anew. `motion` is how far the shapes may move against each other. */
function findPoints(contact: Contact, motion: f32, margin: f32): void {
  const a = contact.bodyA, b = contact.bodyB, shapeA = contact.shapeA, shapeB = contact.shapeB;
  contact.drift = contact.staleness = 0;
  collideShapes(shapeA, a, shapeB, b, margin + motion);
  const separation = manifold.separation, touch = TOUCH * contact.size;
  const closing = manifold.normalX * (a.planX - b.planX) + manifold.normalY * (a.planY - b.planY) +
    a.planArc + b.planArc;
  let poseA: Pose = a, poseB: Pose = b, time: f32 = 0;
  if (separation > margin + greater(closing, 0)) {
    if (contact.special) applyOneWay(contact, a, b);
    manifold.count = 0;
  } else if (separation > touch && closing > separation) {
    time = <f32> lookAhead(contact, touch);
    if (time > 0) {
      poseA = sweptA;
      poseB = sweptB;
    }
  } else if (contact.special) {
    amendManifold(contact, a, b);
  }
  if (manifold.count == 0) {
    contact.count = 0;
    contact.gap1 = <f32> separation;
    return;
  }
  if (manifold.count == 2 && greater(manifold.gap1, manifold.gap2) > 2 * margin + motion) {
    manifold.keepDeeper();
  }
  storeManifold(contact, poseB.x - poseA.x, poseB.y - poseA.y);
  if (time == 0) return;
  const x = time * (a.planX - b.planX), y = time * (a.planY - b.planY);
  contact.shift(x, y, -time * a.planTurn, -time * b.planTurn);
  contact.gap1 = greater<f32>(contact.gap1, 0);
  contact.gap2 = greater<f32>(contact.gap2, 0);
  contact.expire();
}

/** Follows the last step's movement, and finds new points only if the old ones will not do. */
function update(contact: Contact): void {
  const a = contact.bodyA, b = contact.bodyB, size = contact.size;
  const x = b.moveX - a.moveX, y = b.moveY - a.moveY;
  const moved = abs(x) + abs(y) + a.moveArc + b.moveArc;
  const motion = abs(b.planX - a.planX) + abs(b.planY - a.planY) + a.planArc + b.planArc;
  const margin = MARGIN * size + a.lurch + b.lurch;
  if (contact.count == 0) {
    contact.gap1 -= moved;
    if (contact.gap1 > margin + motion && contact.staleness == 0) return;
  } else {
    contact.staleness += contact.drift += moved;
    if (contact.staleness + motion < REUSE * size) {
      contact.shift(x, y, a.moveTurn, b.moveTurn);
      // Two corners that are about to meet or miss need a closer look.
      if (contact.count == 2 || contact.gap1 <= TOUCH * size || contact.gap1 > motion) return;
    }
  }
  findPoints(contact, motion, margin);
}

export function collide(): void {
  contactGroups.clear();
  bouncyContacts.count = 0;
  for (let i = 0; i < awakeContacts.count; i++) {
    const contact = awakeContacts.at(i), a = contact.bodyA, b = contact.bodyB;
    if (!(a.seat | b.seat)) {
      awakeContacts.remove(contact);
      i--;
      continue;
    }
    update(contact);
    if (contact.count == 0) {
      const isApart = contact.gap1 > PARTED * contact.size || a.oneWay || b.oneWay;
      if (contact.touching && isApart) endings.push(contact);
      continue;
    }
    if (!a.awake) wakeInStep(a);
    if (!b.awake) wakeInStep(b);
    const load = contact.load1 + contact.load2;
    connect(a, b, load / contact.size, load > 0, !contact.touching);
    contact.color = contactGroups.add(contact, a, b, contact.color, contact.count - 1);
    contact.impulse = contact.rebound = 0;
    if (contact.restitution > 0) bouncyContacts.push(contact);
  }
}
