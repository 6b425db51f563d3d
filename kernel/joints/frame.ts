// The geometry of four joints: where their anchors are, and which way their axes point.
import { abs4, add, cross, dot, mul, neg, splat, sub, subMul, zero } from "../core/simd.ts";
import { Form } from "./coordinate.ts";

/** Drops turns that are mere rounding. Their powers would be denormal, which is slow. */
export function significant(turn: v128): v128 {
  return v128.and(turn, f32x4.gt(abs4(turn), splat(1e-12)));
}

/** Four rotations. The versine is 1 less the cosine. */
@unmanaged
export class Rotation {
  versine: v128;
  sine: v128;

  @inline
  private setSmall(angle: v128): void {
    const square = mul(angle, angle);
    const even = subMul(splat(<f32> 1 / 24), square, splat(<f32> 1 / 720));
    const odd = subMul(splat(<f32> 1 / 120), square, splat(<f32> 1 / 5040));
    this.versine = mul(square, subMul(splat(0.5), square, even));
    this.sine = subMul(angle, mul(angle, square), subMul(splat(<f32> 1 / 6), square, odd));
  }

  /** Takes out whole turns, sums the series for an eighth of the rest, and doubles three times. */
  private setLarge(angle: v128): void {
    const turns = mul(angle, splat(<f32> (0.5 / Math.PI)));
    this.setSmall(mul(sub(turns, f32x4.nearest(turns)), splat(<f32> (Math.PI / 4))));
    for (let i = 0; i < 3; i++) {
      const twice = add(this.sine, this.sine), cosine = sub(splat(1), this.versine);
      this.versine = mul(twice, this.sine);
      this.sine = mul(twice, cosine);
    }
  }

  @inline
  set(angle: v128): void {
    if (v128.any_true(f32x4.gt(abs4(angle), splat(0.5)))) this.setLarge(angle);
    else this.setSmall(angle);
  }

  /** How far it moves the point (x, y) along x. Unlike the new point, this keeps its digits. */
  @inline
  moveX(x: v128, y: v128): v128 {
    return neg(dot(this.versine, this.sine, x, y));
  }

  @inline
  moveY(x: v128, y: v128): v128 {
    return cross(this.sine, this.versine, y, x);
  }
}

/** From a body's centroid to where a joint acts on it, along two axes. */
@unmanaged
export class Arm {
  u: v128;
  v: v128;

  /** The moment of a unit impulse along a coordinate. */
  moment(form: Form): v128 {
    return form == Form.U ? neg(this.v) : form == Form.V ? this.u : splat(1);
  }

  /** How far it reaches along a coordinate. */
  reach(form: Form): v128 {
    return form == Form.U ? this.u : form == Form.V ? this.v : zero();
  }
}

/** The joints at the start of the step, on the world's axes. */
@unmanaged
export class Frame {
  /** From each centroid to its anchor. */
  armAX: v128;
  armAY: v128;
  armBX: v128;
  armBY: v128;
  /** From A's anchor to B's. */
  spanX: v128;
  spanY: v128;
  angle: v128;
}

/** The first axis of joints whose axes are not the world's. */
@unmanaged
export class Axis {
  /** Whether it points from A's anchor to B's. Otherwise it turns with A. */
  followsSpan: bool;
  /** At the start of the step, and now. */
  startX: v128;
  startY: v128;
  x: v128;
  y: v128;
  /** The distance between the anchors along it. */
  length: v128;
  /** The impulse that goes with `JointBatch.owedA`, on the world's axes. */
  owedX: v128;
  owedY: v128;
}
