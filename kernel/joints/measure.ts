// Follows four joints to where their bodies are: their errors, their arms, and the factors L and D of
// their matrix. On a joint's own axes the Jacobians of U, V and the angle are
//
//   (1, 0, −v),  (0, 1, u)  and  (0, 0, 1)
//
// for a body whose arm is (u, v), so one piece of arithmetic serves every kind.
import { add, cross, dot, mul, neg, sub, subMul, zero } from "../core/simd.ts";
import { inverseOrZero } from "../solver/batch.ts";
import { shiftsX, shiftsY, turns } from "../solver/side.ts";
import { Rotation, significant } from "./frame.ts";
import { JointBatch } from "./joint_batch.ts";

const rotation = changetype<Rotation>(memory.data(offsetof<Rotation>(), 16));

export enum Moment {
  /** The start of the step, when nothing has moved. */
  Start,
  /** Between the two halves of a substep. */
  Midway,
  /** Between two substeps. */
  Between,
}

function factorize(batch: JointBatch, au: v128, av: v128, bu: v128, bv: v128): void {
  const first = batch.first, second = batch.second, third = batch.third;
  const inertiaA = batch.inverseInertiaA, inertiaB = batch.inverseInertiaB;
  const linear = add(batch.inverseMassA, batch.inverseMassB);
  const swingAV = mul(inertiaA, av), swingBV = mul(inertiaB, bv);
  let firstMass = first.weigh(add(linear, dot(swingAV, swingBV, av, bv)), zero());
  if (!second) return;
  if (!first.isLocked) firstMass = zero();
  // The entries of the matrix for V and the angle, each against U and against itself.
  const swingAU = mul(inertiaA, au), swingBU = mul(inertiaB, bu);
  const vu = neg(dot(swingAU, swingBU, av, bv)), vv = add(linear, dot(swingAU, swingBU, au, bu));
  const tu = neg(add(swingAV, swingBV)), tt = add(inertiaA, inertiaB), swaps = batch.isAngleSecond;
  const secondFirst = swaps ? tu : vu, thirdFirst = swaps ? vu : tu;
  const secondOnFirst = batch.secondOnFirst = mul(secondFirst, firstMass);
  const secondMass = second.weigh(swaps ? tt : vv, mul(secondOnFirst, secondFirst));
  if (!third) return;
  const thirdSecond = subMul(add(swingAU, swingBU), secondOnFirst, thirdFirst);
  const onFirst = batch.thirdOnFirst = mul(thirdFirst, firstMass);
  const onSecond = batch.thirdOnSecond = second.isLocked ? mul(thirdSecond, secondMass) : zero();
  third.weigh(swaps ? vv : tt, dot(onFirst, onSecond, thirdFirst, thirdSecond));
}

export function measureBlock(batch: JointBatch, moment: Moment): void {
  const start = batch.start, axis = batch.axis, a = batch.sideA, b = batch.sideB;
  let au = start.armAX, av = start.armAY, bu = start.armBX, bv = start.armBY;
  let spanU = start.spanX, spanV = start.spanY, turn = zero(), x = zero(), y = zero();
  if (axis) {
    x = axis.startX;
    y = axis.startY;
  }
  if (moment != Moment.Start) {
    const turnA = significant(turns(a)), turnB = significant(turns(b));
    const dx = sub(shiftsX(b), shiftsX(a)), dy = sub(shiftsY(b), shiftsY(a));
    rotation.set(turnB);
    const bx = rotation.moveX(bu, bv), by = rotation.moveY(bu, bv);
    rotation.set(turnA);
    const ax = rotation.moveX(au, av), ay = rotation.moveY(au, av);
    au = add(au, ax);
    av = add(av, ay);
    bu = add(bu, bx);
    bv = add(bv, by);
    spanU = add(spanU, add(dx, sub(bx, ax)));
    spanV = add(spanV, add(dy, sub(by, ay)));
    turn = sub(turnB, turnA);
    if (axis) {
      const moveX = rotation.moveX(x, y), moveY = rotation.moveY(x, y);
      x = add(x, moveX);
      y = add(y, moveY);
    }
  }

  if (axis) {
    let ax = au, ay = av;
    const bx = bu, by = bv, spanX = spanU, spanY = spanV;
    if (axis.followsSpan) {
      // Where the anchors coincide, the length grows along A's axis.
      const inverse = inverseOrZero(f32x4.sqrt(dot(spanX, spanY, spanX, spanY)));
      const isApart = f32x4.gt(inverse, zero());
      x = v128.bitselect(mul(spanX, inverse), x, isApart);
      y = v128.bitselect(mul(spanY, inverse), y, isApart);
    } else {
      // A carries the axis, so the force acts on it where B's anchor is.
      ax = add(ax, spanX);
      ay = add(ay, spanY);
    }
    au = dot(x, y, ax, ay);
    av = cross(x, y, ax, ay);
    bu = dot(x, y, bx, by);
    bv = cross(x, y, bx, by);
    spanU = axis.length = dot(x, y, spanX, spanY);
    spanV = cross(x, y, spanX, spanY);
  }

  const u = batch.first, swaps = batch.isAngleSecond, isMidway = moment == Moment.Midway;
  const v = swaps ? batch.third : batch.second, angle = swaps ? batch.second : batch.third;
  let appliedU = u.impulse, appliedV = zero(), torque = zero();
  let pendingU = zero(), pendingV = zero();
  if (isMidway) appliedU = sub(appliedU, pendingU = u.pass());
  u.error = sub(spanU, u.rest);
  if (v) {
    appliedV = v.impulse;
    if (isMidway) appliedV = sub(appliedV, pendingV = v.pass());
    v.error = sub(spanV, v.rest);
  }
  if (angle) {
    if (moment == Moment.Start) torque = angle.impulse;
    if (isMidway) angle.pass();
    angle.error = sub(add(start.angle, turn), angle.rest);
  }

  // An impulse that was applied along the old Jacobian has to be warm started along the new one, and
  // what is pending has to be applied along it. At the start the old one is zero.
  const newAU = sub(au, batch.armAU), newAV = sub(av, batch.armAV);
  const newBU = sub(bu, batch.armBU), newBV = sub(bv, batch.armBV);
  batch.armAU = au;
  batch.armAV = av;
  batch.armBU = bu;
  batch.armBV = bv;
  batch.owedA = cross(newAU, newAV, pendingU, pendingV);
  batch.owedB = cross(newBU, newBV, pendingU, pendingV);
  let impulseX = zero(), impulseY = zero();
  if (axis) {
    const newX = sub(x, axis.x), newY = sub(y, axis.y);
    axis.x = x;
    axis.y = y;
    axis.owedX = cross(newX, newY, pendingV, pendingU);
    axis.owedY = dot(newX, newY, pendingV, pendingU);
    impulseX = cross(newX, newY, appliedV, appliedU);
    impulseY = dot(newX, newY, appliedV, appliedU);
  } else if (moment == Moment.Start) {
    impulseX = appliedU;
    impulseY = appliedV;
  }
  const momentA = add(torque, cross(newAU, newAV, appliedU, appliedV));
  const momentB = add(torque, cross(newBU, newBV, appliedU, appliedV));
  factorize(batch, au, av, bu, bv);
  batch.amendWarmStart(impulseX, impulseY, momentA, momentB);
}
