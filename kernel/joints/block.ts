// Joints, four at a time, by Gauss–Seidel. The coordinates of a joint are solved as one block, by
// LDLᵀ, so a motor or a limit feels the inertia of a body as it swings, not only as it spins.
import { abs4, add, addMul, cross, div, dot, min4, mul, splat, sub, subMul } from "../core/simd.ts";
import { zero } from "../core/simd.ts";
import { strainedJoints } from "../solver/batch.ts";
import { setVelocities, spins, velocitiesX, velocitiesY } from "../solver/side.ts";
import { LOADED_IMPULSE_SCALE } from "../tuning.ts";
import { curving, findCurving } from "./curving.ts";
import { JointBatch } from "./joint_batch.ts";

/** Asks for the direct solver where a pass gave much of an impulse (x, y), or of a turn. */
function checkStrain(batch: JointBatch, x: v128, y: v128, turnA: v128, turnB: v128): void {
  const second = batch.second, turning = mul(batch.size, add(abs4(turnA), abs4(turnB)));
  const force = add(abs4(batch.first.rigid.impulse), second ? abs4(second.rigid.impulse) : zero());
  const give = addMul(turning, force, splat(LOADED_IMPULSE_SCALE));
  batch.check(add(give, add(abs4(x), abs4(y))), strainedJoints);
}

// @inline
function solve(batch: JointBatch, relaxes: bool, owes: bool): void {
  const a = batch.sideA, b = batch.sideB, axis = batch.axis, swaps = batch.isAngleSecond;
  const first = batch.first, second = batch.second, third = batch.third;
  let ax = velocitiesX(a), ay = velocitiesY(a), spinA = spins(a);
  let bx = velocitiesX(b), by = velocitiesY(b), spinB = spins(b);
  if (owes) {
    spinA = subMul(spinA, batch.inverseInertiaA, batch.owedA);
    spinB = addMul(spinB, batch.inverseInertiaB, batch.owedB);
    if (axis) {
      ax = subMul(ax, batch.inverseMassA, axis.owedX);
      ay = subMul(ay, batch.inverseMassA, axis.owedY);
      bx = addMul(bx, batch.inverseMassB, axis.owedX);
      by = addMul(by, batch.inverseMassB, axis.owedY);
    }
  }
  const dx = sub(bx, ax), dy = sub(by, ay);
  const du = axis ? dot(axis.x, axis.y, dx, dy) : dx,
    dv = axis ? cross(axis.x, axis.y, dx, dy) : dy;
  if (!relaxes) findCurving(batch, du, dv, spinA, spinB);
  const speedV = add(dv, cross(batch.armBU, batch.armAU, spinA, spinB)), spin = sub(spinB, spinA);

  // Forward substitution. `wrong` is a lock's error in speed once the locks before it are exact.
  let wrong1 = sub(du, cross(batch.armBV, batch.armAV, spinA, spinB));
  let change1: v128, change2 = zero(), change3 = zero();
  const isFirstLocked = first.isLocked, isThirdLocked = third != null && third.isLocked;
  const isSecondLocked = second != null && second.isLocked;
  if (!relaxes) first.begin();
  if (isFirstLocked) {
    let force = zero();
    if (!relaxes) {
      wrong1 = add(wrong1, add(curving.u, batch.bias(first)));
      force = first.rigid.impulse;
      if (isSecondLocked) force = addMul(force, batch.secondOnFirst, second!.rigid.impulse);
      if (isThirdLocked) force = addMul(force, batch.thirdOnFirst, third!.rigid.impulse);
    }
    change1 = batch.lockChange(first, wrong1, force, relaxes);
  } else {
    change1 = first.govern(wrong1, relaxes ? zero() : curving.u, batch.size, relaxes);
  }
  if (second) {
    const curve2 = relaxes || swaps ? zero() : curving.v;
    let wrong2 = swaps ? spin : speedV;
    if (!relaxes) second.begin();
    if (isSecondLocked) {
      let force = zero();
      wrong2 = subMul(wrong2, batch.secondOnFirst, wrong1);
      if (!relaxes) {
        wrong2 = add(wrong2, add(curve2, batch.bias(second)));
        force = second.rigid.impulse;
        if (isThirdLocked) force = addMul(force, batch.thirdOnSecond, third!.rigid.impulse);
      }
      change2 = batch.lockChange(second, wrong2, force, relaxes);
    } else {
      const speed = addMul(wrong2, batch.secondOnFirst, mul(change1, first.response));
      change2 = second.govern(speed, curve2, batch.size, relaxes);
      const pair = batch.pairFirst;
      if (pair) {
        // Their impulses are scaled down to the bound that they share.
        const other = batch.pairSecond, x = pair.applied, y = other.applied;
        const share = min4(splat(1), div(batch.factor, f32x4.sqrt(dot(x, y, x, y))));
        change1 = add(change1, pair.set(mul(x, share)));
        change2 = add(change2, other.set(mul(y, share)));
      }
    }
    if (third) {
      const onFirst = batch.thirdOnFirst, onSecond = batch.thirdOnSecond;
      const speed = swaps ? speedV : spin, curve3 = relaxes || !swaps ? zero() : curving.v;
      if (!relaxes) third.begin();
      if (isThirdLocked) {
        let wrong3 = sub(speed, dot(onFirst, onSecond, wrong1, wrong2));
        if (!relaxes) wrong3 = add(wrong3, add(curve3, batch.bias(third)));
        change3 = batch.lockChange(third, wrong3, third.rigid.impulse, relaxes);
        third.rigid.impulse = add(third.rigid.impulse, change3);
      } else {
        const by1 = mul(change1, first.response), by2 = mul(change2, second.response);
        const reaction = dot(onFirst, onSecond, by1, by2);
        change3 = third.govern(add(speed, reaction), curve3, batch.size, relaxes);
      }
      // Back substitution: the locks react to what the later coordinates did.
      change2 = subMul(change2, onSecond, change3);
      change1 = subMul(change1, onFirst, change3);
    }
    change1 = subMul(change1, batch.secondOnFirst, change2);
    if (isSecondLocked) second.rigid.impulse = add(second.rigid.impulse, change2);
  }
  if (isFirstLocked) first.rigid.impulse = add(first.rigid.impulse, change1);

  const u = change1, v = swaps ? change3 : change2, torque = swaps ? change2 : change3;
  const x = axis ? cross(axis.x, axis.y, v, u) : u, y = axis ? dot(axis.x, axis.y, v, u) : v;
  const turnA = mul(batch.inverseInertiaA, add(torque, cross(batch.armAU, batch.armAV, u, v)));
  const turnB = mul(batch.inverseInertiaB, add(torque, cross(batch.armBU, batch.armBV, u, v)));
  const massA = batch.inverseMassA, massB = batch.inverseMassB;
  setVelocities(a, subMul(ax, massA, x), subMul(ay, massA, y), sub(spinA, turnA));
  setVelocities(b, addMul(bx, massB, x), addMul(by, massB, y), add(spinB, turnB));
  if (batch.watched) checkStrain(batch, x, y, turnA, turnB);
}

/** The pass before the bodies move. */
export function solveBlock(batch: JointBatch): void {
  solve(batch, false, false);
}

/** A pass after they have moved. The first `owes` what the measuring left for it. */
export function relaxBlock(batch: JointBatch, owes: bool): void {
  solve(batch, true, owes);
}
