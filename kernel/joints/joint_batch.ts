// Four joints of one layout. measure.ts follows their geometry, and block.ts solves them.
import { add, bound4, mul, neg, splat, subMul } from "../core/simd.ts";
import { Batch } from "../solver/batch.ts";
import { solver } from "../solver/solver_bodies.ts";
import { Joint } from "../world/joint.ts";
import { Accumulator, Coordinate, Form } from "./coordinate.ts";
import { Arm, Axis, Frame } from "./frame.ts";

@unmanaged
export class JointBatch extends Batch<Joint> {
  /** Its coordinates, the locked ones first. The first is U, and V and the angle may follow. */
  first: Coordinate;
  second: Coordinate | null;
  third: Coordinate | null;
  /** Null if its axes are the world's. */
  axis: Axis | null;
  /** Of a gear or a pulley: the two other bodies, whose last coordinate is added to its own. */
  partner: JointBatch | null;
  /** Of a joint whose first two coordinates share a bound: their springs or their motors. */
  pairFirst: Accumulator | null;
  pairSecond: Accumulator;
  /** Whether the angle comes before V. */
  isAngleSecond: bool;
  /** Whether any of its coordinates is not locked. */
  isGoverned: bool;
  /** Whether it has a joint of a loaded figure, and whether it is the last of a colour stretch. */
  isLoaded: bool;
  endsStretch: bool;
  /** The present arms, on the joints' axes. They are two `Arm`s. */
  armAU: v128;
  armAV: v128;
  armBU: v128;
  armBV: v128;
  /** The entries of L: how much a lock takes over of an impulse along a later coordinate. */
  secondOnFirst: v128;
  thirdOnFirst: v128;
  thirdOnSecond: v128;
  /** The moments that the last measuring left for the next pass to apply. */
  owedA: v128;
  owedB: v128;
  /** The softness of its locks. */
  biasRate: v128;
  impulseScale: v128;
  /** The most impulse of the pair in half a substep. For a partner, the factor of its coordinate. */
  factor: v128;

  /** It follows the record. */
  get start(): Frame {
    return changetype<Frame>(changetype<usize>(this) + offsetof<JointBatch>());
  }

  get armA(): Arm {
    return changetype<Arm>(changetype<usize>(this) + offsetof<JointBatch>("armAU"));
  }

  get armB(): Arm {
    return changetype<Arm>(changetype<usize>(this) + offsetof<JointBatch>("armBU"));
  }

  /** A coordinate by its index, or null after the last. */
  coordinate(index: i32): Coordinate | null {
    const at = changetype<usize>(this) + 4 * index;
    return index < 3 ? load<Coordinate | null>(at, offsetof<JointBatch>("first")) : null;
  }

  /** How many of the `Part`s its coordinates may have. */
  get partCount(): i32 {
    return this.isGoverned ? 3 : 1;
  }

  /** The coordinate that a gear or a pulley couples. */
  get coupled(): Coordinate {
    const second = this.second;
    return second ? second : this.first;
  }

  /** The direction of a coordinate on the world's axes. An angle has none. */
  normalX(form: Form): v128 {
    const axis = this.axis;
    if (!axis || form == Form.Angle) return splat(<f32> (form == Form.U));
    return form == Form.U ? axis.x : neg(axis.y);
  }

  normalY(form: Form): v128 {
    const axis = this.axis;
    if (!axis || form == Form.Angle) return splat(<f32> (form == Form.V));
    return form == Form.U ? axis.y : axis.x;
  }

  /** The speed at which a lock's error is corrected. */
  @inline
  bias(lock: Coordinate): v128 {
    return mul(bound4(lock.error, lock.bound(this.size)), mul(this.biasRate, solver.rate4));
  }

  /** The change of a lock's impulse. Before the move it is a soft constraint that bears `force`. */
  @inline
  lockChange(lock: Coordinate, wrong: v128, force: v128, relaxes: bool): v128 {
    const rigid = neg(mul(lock.mass, wrong));
    return relaxes ? rigid : subMul(rigid, add(rigid, force), this.impulseScale);
  }
}
