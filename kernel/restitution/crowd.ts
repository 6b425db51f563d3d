// Restitution in a crowd. There every bounce begets others, and playing them in order would cost many
// times the rest of the step. So they are played four at a time, in the order of the batches. Each is
// still a true bounce of two bodies, which keeps momentum and adds no energy.
import { abs4, add, addMul, bound4, cross, div, dot, maskOf, max4, min4 } from "../core/simd.ts";
import { mul, neg, splat, sub, subMul, zero } from "../core/simd.ts";
import { areClosingsWanted, noteClosing } from "../events/closings.ts";
import { inverseOrZero } from "../solver/batch.ts";
import { ContactBatch, nextContacts } from "../solver/contacts.ts";
import { columnOf, strikeAll } from "../solver/side.ts";
import { solver, SolverBody } from "../solver/solver_bodies.ts";
import { CROWD_BOUNCE_ROUNDS, ELASTIC, LINEAR_SLOP } from "../tuning.ts";
import { world } from "../world/world.ts";

/** The speed that a side's forces add along the normal in a substep. */
function weightOn(side: v128, batch: ContactBatch): v128 {
  const field = offsetof<SolverBody>("halfStep");
  return abs4(
    dot(batch.normalX, batch.normalY, columnOf(side, field, 0), columnOf(side, field, 1)),
  );
}

/** Works out how fast the jostled lanes must close for a bounce to last longer than about a step. */
export function prepareCrowd(batch: ContactBatch): void {
  const load = batch.isPair ? add(batch.impulse1, batch.impulse2) : batch.impulse1;
  const pressing = max4(load, max4(weightOn(batch.sideA, batch), weightOn(batch.sideB, batch)));
  const least = mul(batch.size, splat(LINEAR_SLOP / <f32> world.dt));
  const speed = max4(least, mul(pressing, splat(2 * <f32> solver.substeps)));
  batch.bounceSpeed = div(speed, batch.restitution);
}

/** A point's closing speed, or 0 unless it bounces in this substep. */
function bouncing(batch: ContactBatch, speed: v128, gap: v128, h: v128): v128 {
  const meets = f32x4.le(addMul(gap, speed, h), mul(batch.size, splat(2 * LINEAR_SLOP)));
  return v128.and(neg(speed), v128.and(meets, f32x4.gt(neg(speed), batch.bounceSpeed)));
}

/** Plays the bounces of a batch's jostled lanes, and returns the lanes that had one, as bits. */
export function bounceCrowd(batch: ContactBatch): i32 {
  const a = batch.sideA, b = batch.sideB, nx = batch.normalX, ny = batch.normalY;
  const field = offsetof<SolverBody>("earlier"), h = solver.h4;
  const dx = sub(columnOf(b, field, 0), columnOf(a, field, 0)), spinA = columnOf(a, field, 2);
  const dy = sub(columnOf(b, field, 1), columnOf(a, field, 1)), spinB = columnOf(b, field, 2);
  const parting = dot(nx, ny, dx, dy);
  let armA = batch.armA1, armB = batch.armB1, gap = batch.gap1, second = zero();
  let closing = bouncing(batch, add(parting, cross(armB, armA, spinA, spinB)), gap, h);
  if (batch.isPair) {
    const speed = add(parting, cross(batch.armB2, batch.armA2, spinA, spinB));
    second = bouncing(batch, speed, batch.gap2, h);
  }
  const lanes = batch.jostled & i32x4.bitmask(f32x4.gt(add(closing, second), zero()));
  if (!lanes) return 0;
  for (let bits = areClosingsWanted() ? lanes : 0; bits; bits &= bits - 1) {
    noteClosing(batch.items.at(ctz(bits)), 0, true);
  }
  if (batch.isPair) {
    // Two points act as one, which is nearer to the faster.
    const share = mul(second, inverseOrZero(add(closing, second)));
    armA = addMul(armA, share, sub(batch.armA2, armA));
    armB = addMul(armB, share, sub(batch.armB2, armB));
    gap = addMul(gap, share, sub(batch.gap2, gap));
    closing = addMul(closing, share, sub(second, closing));
  }
  const gain = mul(add(splat(1), batch.restitution), batch.massFor(armA, armB));
  const normal = v128.and(mul(gain, closing), maskOf(lanes));
  let turnA = neg(mul(batch.inverseInertiaA, mul(armA, normal)));
  let turnB = mul(batch.inverseInertiaB, mul(armB, normal));
  const turning = cross(batch.tangentArmB, batch.tangentArmA, add(spinA, turnA), add(spinB, turnB));
  const slip = add(add(cross(nx, ny, dx, dy), batch.surfaceSpeed), turning);
  const grip = bound4(neg(mul(batch.tangentMass, slip)), mul(batch.friction, normal));
  turnA = subMul(turnA, mul(batch.inverseInertiaA, batch.tangentArmA), grip);
  turnB = addMul(turnB, mul(batch.inverseInertiaB, batch.tangentArmB), grip);
  batch.total = add(batch.total, normal);
  batch.tangentTotal = add(batch.tangentTotal, grip);

  const x = cross(nx, ny, grip, normal), y = dot(nx, ny, grip, normal);
  const time = min4(h, max4(zero(), div(gap, closing))), massA = neg(batch.inverseMassA);
  strikeAll(a, mul(massA, x), mul(massA, y), turnA, time);
  strikeAll(b, mul(batch.inverseMassB, x), mul(batch.inverseMassB, y), turnB, time);
  return lanes;
}

/** Plays the bounces of a crowd in a substep, and tells whether there were any. */
export function bounceCrowds(first: ContactBatch | null): bool {
  let any = 0;
  for (let round = 0, elastic = 1; elastic && round < CROWD_BOUNCE_ROUNDS; round++) {
    elastic = 0;
    for (let batch = first; batch; batch = nextContacts(batch!)) {
      if (!batch.jostled) continue;
      if (round > 0) batch.measure(splat(<f32> solver.elapsed));
      const lanes = bounceCrowd(batch);
      any |= lanes;
      elastic |= lanes & i32x4.bitmask(f32x4.gt(batch.restitution, splat(ELASTIC)));
    }
  }
  return any != 0;
}
