// A joint is up to three coordinates of B against A. Each is locked, or governed by a spring, a
// motor and limits. This is one coordinate of four joints.
import { nth } from "../core/memory.ts";
import { add, addMul, bound4, div, max4, min4, mul, neg, splat, sub } from "../core/simd.ts";
import { subMul, zero } from "../core/simd.ts";
import { inverseOrZero } from "../solver/batch.ts";
import { solver } from "../solver/solver_bodies.ts";
import { ANGULAR_SLOP, EXPLICIT_SPRING, JOINT_BIAS_RATE, JOINT_IMPULSE_SCALE } from "../tuning.ts";
import { LEAST_RESPONSE, LINEAR_SLOP, MAX_ANGULAR_ERROR, MAX_LINEAR_ERROR } from "../tuning.ts";
import { Part } from "../world/joint.ts";

export enum Form {
  /** How far B's anchor is from A's along the joint's first axis, and along the one to its left. */
  U,
  V,
  /** B's angle less A's. */
  Angle,
}

/** The accumulated impulse of a lock, a pair of limits, a spring or a motor. */
@unmanaged
export class Accumulator {
  impulse: v128;
  /**
   * The part of the impulse that the present pass is not solving for: before the move, the half of
   * the warm start that is yet to come; after it, what a spring or a motor gave before the move.
   */
  held: v128;

  /** Sets what the present pass applies, and returns the change. */
  @inline
  set(applied: v128): v128 {
    const old = this.impulse;
    return sub(this.impulse = add(this.held, applied), old);
  }

  get applied(): v128 {
    return sub(this.impulse, this.held);
  }
}

@unmanaged
export class Coordinate {
  form: Form;
  isLocked: bool;
  /** Whether any of the four joints has one. */
  hasSpring: bool;
  hasMotor: bool;
  hasLimits: bool;
  /** Its value, less `rest`. */
  error: v128;
  rest: v128;
  /** The change of its speed for a unit impulse, once the locks before it have reacted. */
  response: v128;
  /** The effective mass: the inverse of that. */
  mass: v128;
  /** The sum of its impulses in the earlier substeps. */
  total: v128;
  private rigidImpulse: v128;
  private rigidHeld: v128;

  // A locked coordinate ends here.
  private springImpulse: v128;
  private springHeld: v128;
  private motorImpulse: v128;
  private motorHeld: v128;
  /** The limits, less `rest`. */
  lower: v128;
  upper: v128;
  stiffness: v128;
  damping: v128;
  motorSpeed: v128;
  /** The most impulse of the motor in half a substep. */
  motorBound: v128;

  accumulator(part: Part): Accumulator {
    const first = changetype<usize>(this) + offsetof<Coordinate>("rigidImpulse");
    return nth(changetype<Accumulator>(first), part);
  }

  /** The impulse of its lock or its limits. */
  get rigid(): Accumulator {
    return this.accumulator(Part.Rigid);
  }

  get spring(): Accumulator {
    return this.accumulator(Part.Spring);
  }

  get motor(): Accumulator {
    return this.accumulator(Part.Motor);
  }

  has(part: Part): bool {
    if (part == Part.Rigid) return this.isLocked || this.hasLimits;
    return part == Part.Spring ? this.hasSpring : this.hasMotor;
  }

  /** The sum of its accumulated impulses. */
  @inline
  get impulse(): v128 {
    const rigid = this.rigidImpulse;
    return this.isLocked ? rigid : add(rigid, add(this.springImpulse, this.motorImpulse));
  }

  /** Sets its effective mass, given how much of its `whole` response the locks before it take. */
  @inline
  weigh(whole: v128, taken: v128): v128 {
    const response = this.response = max4(mul(whole, splat(LEAST_RESPONSE)), sub(whole, taken));
    return this.mass = inverseOrZero(response);
  }

  /** Starts a substep: half of each impulse has been applied, and half is yet to come. */
  @inline
  begin(): void {
    const half = splat(0.5);
    let sum = this.rigidImpulse;
    this.rigidHeld = mul(sum, half);
    if (!this.isLocked) {
      const spring = this.springImpulse, motor = this.motorImpulse;
      this.springHeld = mul(spring, half);
      this.motorHeld = mul(motor, half);
      sum = add(sum, add(spring, motor));
    }
    this.total = add(this.total, sum);
  }

  /** Ends the first half of a substep, and returns the impulse that was yet to come. */
  @inline
  pass(): v128 {
    const rigid = this.rigidHeld;
    this.rigidHeld = zero();
    if (this.isLocked) return rigid;
    const pending = add(rigid, add(this.springHeld, this.motorHeld));
    this.springHeld = this.spring.applied;
    this.motorHeld = this.motor.applied;
    return pending;
  }

  /**
   * The impulse that its spring takes off for each unit of speed, in half a substep. The force is
   * explicit, which keeps energy, unless the spring is too stiff for that to be stable.
   */
  @inline
  drag(h: v128): v128 {
    const stiffness = mul(this.stiffness, h), swing = mul(mul(stiffness, h), this.response);
    const implicit = min4(splat(1), max4(zero(), sub(add(swing, swing), splat(EXPLICIT_SPRING))));
    return mul(mul(h, splat(0.5)), addMul(this.damping, implicit, stiffness));
  }

  /** The speed of its motor, which stops at a limit by itself: a strong one would overrun it. */
  @inline
  motorTarget(rate: v128): v128 {
    const least = min4(mul(sub(this.lower, this.error), rate), zero());
    const most = max4(mul(sub(this.upper, this.error), rate), zero());
    return min4(most, max4(least, this.motorSpeed));
  }

  /** The error within which a limit is reached, for joints of a given size. */
  @inline
  slop(size: v128): v128 {
    return this.form == Form.Angle ? splat(ANGULAR_SLOP) : mul(size, splat(LINEAR_SLOP));
  }

  /** The most error that is corrected at once. */
  @inline
  bound(size: v128): v128 {
    return this.form == Form.Angle ? splat(MAX_ANGULAR_ERROR) : mul(size, splat(MAX_LINEAR_ERROR));
  }

  /** Solves its spring, motor and limits, and returns the change of its impulse. */
  govern(speed: v128, curving: v128, size: v128, relaxes: bool): v128 {
    const h = solver.h4, rate = solver.rate4, mass = this.mass;
    let change = zero();
    if (this.hasSpring) {
      const spring = this.spring, drag = this.drag(h), applied = spring.applied;
      const pull = mul(mul(this.stiffness, mul(h, splat(0.5))), this.error);
      const wrong = addMul(add(applied, pull), drag, speed);
      change = spring.set(sub(applied, div(wrong, addMul(splat(1), drag, this.response))));
    }
    if (this.hasMotor) {
      const wrong = sub(addMul(speed, change, this.response), this.motorTarget(rate));
      const wanted = subMul(this.motor.applied, mass, wrong);
      change = add(change, this.motor.set(bound4(wanted, this.motorBound)));
    }
    if (!this.hasLimits) return change;
    speed = add(addMul(speed, change, this.response), curving);
    const rigid = this.rigid, applied = rigid.applied, error = this.error;
    const above = sub(error, this.lower), below = sub(this.upper, error);
    // By how much the impulse of each limit is too large.
    let low: v128, high: v128;
    if (relaxes) {
      const slop = this.slop(size);
      low = mul(mass, addMul(speed, apartOrTouching(above, slop), rate));
      high = mul(mass, sub(mul(apartOrTouching(below, slop), rate), speed));
    } else {
      const most = this.bound(size), give = mul(rigid.impulse, splat(JOINT_IMPULSE_SCALE));
      low = mul(mass, addMul(speed, softGap(above, most), rate));
      high = mul(mass, sub(mul(softGap(below, most), rate), speed));
      low = add(low, v128.and(f32x4.le(above, zero()), give));
      high = sub(high, v128.and(f32x4.le(below, zero()), give));
    }
    const wanted = add(max4(zero(), sub(applied, low)), min4(zero(), add(applied, high)));
    return add(change, rigid.set(wanted));
  }
}

/** When relaxing, a limit that has not been reached does not act, and one that has pushes no further. */
function apartOrTouching(gap: v128, slop: v128): v128 {
  return max4(gap, v128.and(f32x4.gt(gap, slop), splat(1e20)));
}

/** A move may close a gap, and undoes a share of an overlap of up to `most`. */
function softGap(gap: v128, most: v128): v128 {
  return max4(gap, mul(max4(gap, neg(most)), splat(JOINT_BIAS_RATE)));
}
