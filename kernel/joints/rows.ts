// The words in which the joints are written: name a coordinate, then say what holds it. They write
// one joint into its lane of a batch.
import { clamp, max, min } from "../core/math.ts";
import { minus, plus, times } from "../core/pair.ts";
import { clearBytes, takeBytes, takeZeroed } from "../core/scratch.ts";
import { zero } from "../core/simd.ts";
import { laneView, wholeOf } from "../solver/batch.ts";
import { solver, stateOf } from "../solver/solver_bodies.ts";
import { MAX_SPRING_HARDNESS } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Joint } from "../world/joint.ts";
import { Coordinate, Form } from "./coordinate.ts";
import { Axis, Frame } from "./frame.ts";
import { JointBatch } from "./joint_batch.ts";

/** Sets a field in a lane's view of a record. */
function put<T>(view: T, offset: usize, value: f64): void {
  store<f32>(changetype<usize>(view) + offset, <f32> value);
}

/** Stands for a limit or a bound that is infinite, and can still be multiplied by 0. */
const UNBOUNDED = 1e18;

/** What the unused lanes of a batch have. */
const noJoint = changetype<Joint>(memory.data(offsetof<Joint>(), 16));

function addBatch(): JointBatch {
  const bytes = offsetof<JointBatch>() + offsetof<Frame>();
  const batch = changetype<JointBatch>(takeBytes(bytes));
  clearBytes(changetype<usize>(batch), bytes);
  batch.fill(noJoint);
  return batch;
}

/** Sets two fields that follow each other in a lane's view of a record, from a pair of doubles. */
// @inline
function putPair<T>(view: T, offset: usize, pair: v128): void {
  const floats = f32x4.demote_f64x2_zero(pair);
  v128.store32_lane(changetype<usize>(view) + offset, floats, 0);
  v128.store32_lane(changetype<usize>(view) + offset + 16, floats, 1);
}

@unmanaged
export class Rows {
  joint: Joint;
  /** The batch, and the one that is being written, which may be its partner. */
  whole: JointBatch;
  private batch: JointBatch;
  private lane: i32;
  /** How many coordinates the joint has so far, and the lane's view of the last. */
  private count: i32;
  private last: Coordinate;
  /** What the joint's inverse masses are divided by. */
  private scale: f64;

  startBatch(): JointBatch {
    this.lane = -1;
    return this.whole = addBatch();
  }

  /** Goes on to the next lane. */
  startJoint(joint: Joint): void {
    this.joint = joint;
    this.batch = this.whole;
    this.whole.count = ++this.lane + 1;
    this.count = 0;
    this.scale = joint.scale = joint.bodyA.inverseMass + joint.bodyB.inverseMass;
    joint.lane = changetype<usize>(laneView(this.whole, this.lane));
  }

  /** Sets the two bodies, the arms from their centroids to the anchors, and the rest of the frame. */
  between(a: Body, armA: v128, b: Body, armB: v128, angle: f64): void {
    const joint = this.joint, view = laneView(this.batch, this.lane), start = view.start;
    const span = plus(minus(b.position, a.position), minus(armB, armA));
    const size = min(sizeOf(joint.bodyA), sizeOf(joint.bodyB)), mass = 1 / this.scale;
    const massesA = times(a.inverseMasses, mass), massesB = times(b.inverseMasses, mass);
    const stateA = stateOf(a), stateB = stateOf(b);
    this.batch.assign(this.lane, joint, stateA, stateB);
    put(view, offsetof<JointBatch>("size"), size);
    putPair(start, offsetof<Frame>("spanX"), span);
    put(start, offsetof<Frame>("angle"), angle);
    // The arm of what cannot move may be very long, and would only cost digits.
    if (stateA != solver.bodies) {
      stateA.origin.isConstrained = 1;
      putPair(view, offsetof<JointBatch>("inverseMassA"), massesA);
      putPair(start, offsetof<Frame>("armAX"), armA);
    }
    if (stateB != solver.bodies) {
      stateB.origin.isConstrained = 1;
      putPair(view, offsetof<JointBatch>("inverseMassB"), massesB);
      putPair(start, offsetof<Frame>("armBX"), armB);
    }
  }

  /** Takes the frame from a joint's own bodies and anchors. Its axes are the world's. */
  anchor(joint: Joint): void {
    this.between(joint.bodyA, joint.armA, joint.bodyB, joint.armB, joint.angle);
  }

  /** The same, with V along the joint's axis, which turns with A. */
  anchorOnAxis(joint: Joint): void {
    this.anchor(joint);
    this.setAxis(joint.bodyA.turned(f64x2(joint.axisY, -joint.axisX)));
  }

  /** Takes the frame from two bodies, with both anchors at the end of an arm of B. */
  anchorAt(a: Body, b: Body, arm: v128 = zero()): void {
    this.between(a, plus(minus(b.position, a.position), arm), b, arm, 0);
  }

  /** Makes U point along a unit vector, which from then on turns with A. */
  setAxis(direction: v128): Axis {
    if (this.lane == 0) this.batch.axis = takeZeroed<Axis>(1);
    const axis = this.batch.axis!;
    putPair(laneView(axis, this.lane), offsetof<Axis>("startX"), direction);
    return axis;
  }

  /** Makes U the distance between the anchors. Where they coincide, it is along `direction`. */
  setAxisAlongSpan(direction: v128 = zero()): void {
    this.setAxis(direction).followsSpan = true;
  }

  /** Goes on to the second pair of bodies, whose coordinate counts `factor` times. */
  couple(factor: f64): void {
    if (!this.whole.partner) this.whole.partner = addBatch();
    this.batch = this.whole.partner!;
    this.count = 0;
    put(laneView(this.batch, this.lane), offsetof<JointBatch>("factor"), factor);
  }

  private create(form: Form, isLocked: bool): void {
    const bytes = isLocked ? offsetof<Coordinate>("springImpulse") : offsetof<Coordinate>();
    const made = changetype<Coordinate>(takeBytes(bytes)), batch = changetype<usize>(this.batch);
    clearBytes(changetype<usize>(made), bytes);
    made.form = form;
    made.isLocked = isLocked;
    store<Coordinate>(batch + 4 * this.count, made, offsetof<JointBatch>("first"));
    if (!isLocked) this.batch.isGoverned = true;
    if (this.count == 1) this.batch.isAngleSecond = form == Form.Angle;
    assert((this.count == 0) == (form == Form.U));
  }

  /** Adds a coordinate. The first joint of a batch makes it, and the others find it there. */
  @inline
  private add(form: Form, isLocked: bool, rest: f64): Coordinate {
    if (this.lane == 0) this.create(form, isLocked);
    const coordinate = this.batch.coordinate(this.count++)!, view = laneView(coordinate, this.lane);
    assert(coordinate.form == form && coordinate.isLocked == isLocked);
    put(view, offsetof<Coordinate>("rest"), rest);
    return view;
  }

  /** Holds a coordinate at `target`. A joint's locks come before its other coordinates. */
  lock(form: Form, target: f64 = 0): void {
    this.add(form, true, target);
  }

  /** Holds the anchors together. */
  lockAnchors(): void {
    if (this.lane > 0) this.count = 2;
    else for (let form = Form.U; form <= Form.V; form++) this.lock(form);
  }

  /** Adds a coordinate that nothing holds yet, and whose spring rests at `rest`. */
  free(form: Form, rest: f64 = 0): Rows {
    const view = this.last = this.add(form, false, rest);
    put(view, offsetof<Coordinate>("lower"), -UNBOUNDED);
    put(view, offsetof<Coordinate>("upper"), UNBOUNDED);
    return this;
  }

  /** Keeps the last coordinate from `lower` to `upper` away from its rest. */
  limit(lower: f64, upper: f64): void {
    if (upper - lower == Infinity && lower == -upper) return;
    wholeOf(this.last).hasLimits = true;
    put(this.last, offsetof<Coordinate>("lower"), max(lower, -UNBOUNDED));
    put(this.last, offsetof<Coordinate>("upper"), min(upper, UNBOUNDED));
  }

  /** Gives the last coordinate a spring. */
  spring(stiffness: f64, damping: f64): void {
    const joint = this.joint,
      h = solver.h,
      turning = joint.bodyA.inverseInertia + joint.bodyB.inverseInertia;
    const response = wholeOf(this.last).form == Form.Angle ? turning : this.scale;
    const hardness = h * (h * stiffness + damping) * response;
    if (hardness == 0) return;
    const scale = this.scale * min(MAX_SPRING_HARDNESS / hardness, 1);
    wholeOf(this.last).hasSpring = true;
    put(this.last, offsetof<Coordinate>("stiffness"), stiffness * scale);
    put(this.last, offsetof<Coordinate>("damping"), damping * scale);
  }

  /** Changes the last coordinate at `speed`, with at most `force`. */
  motor(speed: f64, force: f64): void {
    if (force == 0) return;
    wholeOf(this.last).hasMotor = true;
    put(this.last, offsetof<Coordinate>("motorSpeed"), speed);
    put(this.last, offsetof<Coordinate>("motorBound"), this.halfImpulse(force));
  }

  /** Bounds the length of the force of the first two coordinates' springs, or else motors. */
  boundPair(force: f64, areSprings: bool): void {
    const batch = this.batch, first = batch.first, second = batch.second!;
    batch.pairFirst = areSprings ? first.spring : first.motor;
    batch.pairSecond = areSprings ? second.spring : second.motor;
    put(laneView(batch, this.lane), offsetof<JointBatch>("factor"), this.halfImpulse(force));
  }

  private halfImpulse(force: f64): f64 {
    return min(force * this.scale * solver.h / 2, 1e36);
  }

  /** Holds a coordinate as the joint's settings say, with a motor of at most `force`. */
  govern(form: Form, force: f64 = 0): void {
    const joint = this.joint, rest = joint.rest;
    if (joint.isRigid) return this.lock(form, clamp(rest, joint.lower, joint.upper));
    this.free(form, rest).spring(joint.stiffness, joint.damping);
    this.motor(joint.motorSpeed, force);
    this.limit(joint.lower - rest, joint.upper - rest);
  }
}

/** The length that a joint's tolerances go by. */
function sizeOf(body: Body): f32 {
  return body.dynamic ? body.size + body.reach : Infinity;
}

export const rows = changetype<Rows>(memory.data(offsetof<Rows>(), 16));
