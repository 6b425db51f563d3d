// A gear or a pulley couples two coordinates, each between two bodies: it holds their weighted sum.
// Its batch has the first, with the impulse and the limits, and a partner batch has the second.
import { abs4, add, addMul, cross, dot, mul, neg, splat, sub, zero } from "../core/simd.ts";
import { inverseOrZero, strainedJoints } from "../solver/batch.ts";
import { setVelocities, spins, velocitiesX, velocitiesY } from "../solver/side.ts";
import { LOADED_IMPULSE_SCALE } from "../tuning.ts";
import { Form } from "./coordinate.ts";
import { curvingAlong } from "./curving.ts";
import { JointBatch } from "./joint_batch.ts";
import { measureBlock, Moment } from "./measure.ts";

/** What two sides add to the response where they have the same body. */
function shared(one: JointBatch, other: JointBatch, isOneB: bool, isOtherB: bool): v128 {
  const own = one.coupled.form, its = other.coupled.form;
  const isSame = i32x4.eq(isOneB ? one.sideB : one.sideA, isOtherB ? other.sideB : other.sideA);
  const mass = isOneB ? one.inverseMassB : one.inverseMassA;
  const inertia = isOneB ? one.inverseInertiaB : one.inverseInertiaA;
  const arm = isOneB ? one.armB : one.armA, otherArm = isOtherB ? other.armB : other.armA;
  const linear = dot(one.normalX(own), one.normalY(own), other.normalX(its), other.normalY(its));
  const response = dot(mass, inertia, linear, mul(arm.moment(own), otherArm.moment(its)));
  return v128.and(isSame, isOneB == isOtherB ? response : neg(response));
}

function pushSide(side: v128, mass: v128, x: v128, y: v128, turn: v128): void {
  const velocityX = addMul(velocitiesX(side), mass, x),
    velocityY = addMul(velocitiesY(side), mass, y);
  setVelocities(side, velocityX, velocityY, add(spins(side), turn));
}

/** Gives a batch's own two bodies an impulse (x, y), with its moments. */
function push(batch: JointBatch, x: v128, y: v128, momentA: v128, momentB: v128): void {
  pushSide(batch.sideA, neg(batch.inverseMassA), x, y, neg(mul(batch.inverseInertiaA, momentA)));
  pushSide(batch.sideB, batch.inverseMassB, x, y, mul(batch.inverseInertiaB, momentB));
}

function pushAlong(batch: JointBatch, impulse: v128): void {
  const form = batch.coupled.form;
  const x = mul(batch.normalX(form), impulse), y = mul(batch.normalY(form), impulse);
  push(batch, x, y, mul(batch.armA.moment(form), impulse), mul(batch.armB.moment(form), impulse));
}

function pushOwed(batch: JointBatch): void {
  const axis = batch.axis;
  if (axis) push(batch, axis.owedX, axis.owedY, batch.owedA, batch.owedB);
}

/** The speed of a batch's own coordinate, or what its curvature adds to that. */
function rateOf(batch: JointBatch, isCurving: bool): v128 {
  const a = batch.sideA, b = batch.sideB, form = batch.coupled.form;
  const dx = sub(velocitiesX(b), velocitiesX(a)), dy = sub(velocitiesY(b), velocitiesY(a));
  const spinA = spins(a), spinB = spins(b);
  if (isCurving) return curvingAlong(batch, form, dx, dy, spinA, spinB);
  const turning = cross(batch.armB.moment(form), batch.armA.moment(form), spinA, spinB);
  return add(dot(batch.normalX(form), batch.normalY(form), dx, dy), turning);
}

/** As `measureBlock`, for both halves. */
export function measureCoupling(batch: JointBatch, partner: JointBatch, moment: Moment): void {
  const own = batch.coupled, its = partner.coupled, factor = partner.factor;
  its.rigid.impulse = mul(factor, own.rigid.impulse);
  its.rigid.held = mul(factor, own.rigid.held);
  measureBlock(batch, moment);
  measureBlock(partner, moment);
  let common = zero();
  for (let i = 0; i < 4; i++) common = add(common, shared(batch, partner, i > 1, (i & 1) == 1));
  const more = addMul(add(common, common), factor, its.response);
  own.response = addMul(own.response, factor, more);
  own.mass = inverseOrZero(own.response);
  own.error = addMul(own.error, factor, its.error);
}

/** As `solveBlock`, or if it `relaxes` as `relaxBlock`. */
export function solveCoupling(batch: JointBatch, relaxes: bool, owes: bool): void {
  const own = batch.coupled, partner = batch.partner!, factor = partner.factor;
  let curve = zero();
  if (owes) {
    pushOwed(batch);
    pushOwed(partner);
  }
  if (!relaxes) {
    own.begin();
    curve = addMul(rateOf(batch, true), factor, rateOf(partner, true));
  }
  const speed = addMul(rateOf(batch, false), factor, rateOf(partner, false));
  let change: v128;
  if (own.isLocked) {
    const wrong = relaxes ? speed : add(speed, add(curve, batch.bias(own)));
    change = batch.lockChange(own, wrong, own.rigid.impulse, relaxes);
    own.rigid.impulse = add(own.rigid.impulse, change);
  } else {
    change = own.govern(speed, curve, batch.size, relaxes);
  }
  pushAlong(batch, change);
  pushAlong(partner, mul(factor, change));
  const strain = addMul(abs4(change), abs4(own.rigid.impulse), splat(LOADED_IMPULSE_SCALE));
  const unit = own.form == Form.Angle ? mul(own.response, batch.size) : splat(1);
  batch.check(mul(strain, unit), strainedJoints);
}
