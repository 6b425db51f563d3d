import { Link } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { DIRECT_MASS_RATIO } from "../tuning.ts";
import { Body } from "./body.ts";
import { Shape } from "./shape.ts";

/** What "beforeContact" handlers have said of a contact. It holds until its shapes part. */
export enum Verdict {
  None,
  Usual,
  /** It has a friction, a restitution and a surface speed of its own. */
  Changed,
  Disabled,
}

/**
 * A pair of shapes whose fat AABBs overlap, with up to two points of contact.
 *
 * The normal n runs from A to B, and the tangent is n turned counterclockwise. An arm is the
 * moment of a unit force about a body's centroid. Inverse masses are divided by their sum, so an
 * impulse is in units of speed and a force in units of acceleration: 32-bit floats then
 * serve for any mass. The solver reads the first 24 fields as six vectors.
 */
@unmanaged
export class Contact {
  normalX: f32;
  normalY: f32;
  tangentArmA: f32;
  tangentArmB: f32;

  armA1: f32;
  armB1: f32;
  /** The distance at the first point, or with no points between the shapes. */
  gap1: f32;
  normalForce1: f32;

  armA2: f32;
  armB2: f32;
  gap2: f32;
  normalForce2: f32;

  inverseMassA: f32;
  inverseInertiaA: f32;
  inverseMassB: f32;
  inverseInertiaB: f32;

  friction: f32;
  surfaceSpeed: f32;
  tangentForce: f32;
  /** The least speed at which the two must part in this step. */
  rebound: f32;

  /** The lesser size of the two shapes. */
  size: f32;
  restitution: f32;
  /** The mean of the tangent force over the last few steps. */
  meanTangentForce: f32;
  /** The most torque against rolling, for a unit normal force: a length. */
  rollingResistance: f32;

  bodyA: Body;
  bodyB: Body;
  /**
   * How far the shapes have moved against each other since the points were found. With no points it
   * starts from minus their distance, so they cannot touch while it is negative.
   */
  drift: f32;
  /** The sum of the drift over the steps since then. Infinite when the points are of no use. */
  staleness: f32;
  /** The impulse along the normal in this step. */
  impulse: f32;
  /** The impulse along the tangent. */
  tangentImpulse: f32;
  /** In a step, the address of its lane in a batch. */
  lane: usize;
  count: u8;
  color: u8;
  bounces: u8;
  touching: bool;

  // The solver needs only the two cache lines above.
  sensor: bool;
  /** Whether an internal edge or a one-way body may change what the shapes alone would give. */
  isOneSided: bool;
  /** Whether the shapes last came near each other from the solid side of a one-way body. */
  solid: bool;
  /** A `Verdict`. */
  verdict: u8;
  /** Its index among the awake contacts or sensors, plus 1. */
  activeIndex: i32;
  rollingTorque: f32;
  /** With restitution: the least closing speed that bounces, and the most that forces can do. */
  bounceSpeed: f32;
  greatestAcceleration: f32;
  /** When in this substep it is queued to bounce, in seconds. */
  due: f32;
  /** Its index in the list of closings, if that has it. */
  closingIndex: i32;
  /** Up to this step, what it does belongs to an impact that has been reported. */
  quietUntil: u32;

  private linkInA: v128;
  private linkInB: v128;

  get linkA(): Link<Shape, Contact> {
    return changetype<Link<Shape, Contact>>(changetype<usize>(this) + offsetof<Contact>("linkInA"));
  }

  get linkB(): Link<Shape, Contact> {
    return changetype<Link<Shape, Contact>>(changetype<usize>(this) + offsetof<Contact>("linkInB"));
  }

  get shapeA(): Shape {
    return this.linkB.other;
  }

  get shapeB(): Shape {
    return this.linkA.other;
  }

  /**
   * Whether A is a wall that B could be crushed through. A thin piece of a larger body may sink into a
   * thick wall, since the rest of that body holds it back.
   */
  get isAgainstWall(): bool {
    const count = this.shapeA.count, a = this.bodyA;
    return !a.dynamic && !a.oneWay && (count == 2 || (count > 2 && this.bodyB.shapeCount == 1));
  }

  /** Whether its dynamic bodies are all in a crowd. */
  get isJostled(): bool {
    const a = this.bodyA, b = this.bodyB;
    return (a.isInCrowd || !a.dynamic) && (b.isInCrowd || !b.dynamic);
  }

  /**
   * Whether it is between like bodies in a crowd. Their neighbours change their paths within a step,
   * so no time of impact is sought for them: a plain speculative contact is as good.
   */
  @inline
  get isInCrowd(): bool {
    const a = this.bodyA, b = this.bodyB, one = a.inverseMass, other = b.inverseMass;
    return a.isInCrowd && b.isInCrowd && max(one, other) < min(one, other) * DIRECT_MASS_RATIO;
  }

  gapAt(point: i32): f32 {
    return point ? this.gap2 : this.gap1;
  }

  setGap(point: i32, gap: f32): void {
    if (point) this.gap2 = gap;
    else this.gap1 = gap;
  }

  armA(point: i32): f32 {
    return point ? this.armA2 : this.armA1;
  }

  armB(point: i32): f32 {
    return point ? this.armB2 : this.armB1;
  }

  /** Leaves it with no points, at a distance. */
  setApart(distance: f32): void {
    this.count = 0;
    this.gap1 = distance;
    this.drift = -distance;
  }

  startStep(): void {
    this.impulse = this.tangentImpulse = this.rebound = 0;
  }

  /** Updates the gaps for a small movement of B against A. */
  shift(x: f32, y: f32, turnA: f32, turnB: f32): void {
    const along = this.normalX * x + this.normalY * y;
    this.gap1 += along + this.armB1 * turnB - this.armA1 * turnA;
    this.gap2 += along + this.armB2 * turnB - this.armA2 * turnA;
  }

  /** Updates the arms of one of its bodies, whose centroid has moved within it by (x, y). */
  moveArms(body: Body, x: f32, y: f32): void {
    const arm = x * this.normalY - y * this.normalX, out = x * this.normalX + y * this.normalY;
    if (body == this.bodyA) {
      this.armA1 -= arm;
      this.armA2 -= arm;
      this.tangentArmA -= out;
    } else {
      this.armB1 -= arm;
      this.armB2 -= arm;
      this.tangentArmB -= out;
    }
    this.expire();
  }

  scaleForces(share: f32): void {
    this.normalForce1 *= share;
    this.normalForce2 *= share;
    this.tangentForce *= share;
    this.meanTangentForce *= share;
    this.rollingTorque *= share;
  }

  expire(): void {
    this.staleness = Infinity;
  }

  updateMasses(): void {
    const a = this.bodyA, b = this.bodyB;
    const scale = 1 / (a.inverseMass + b.inverseMass);
    this.inverseMassA = <f32> (a.inverseMass * scale);
    this.inverseInertiaA = <f32> (a.inverseInertia * scale);
    this.inverseMassB = <f32> (b.inverseMass * scale);
    this.inverseInertiaB = <f32> (b.inverseInertia * scale);
  }

  /** Takes over the masses of its bodies and the materials of its shapes. */
  updateMaterial(): void {
    const a = this.bodyA, b = this.bodyB, shapeA = this.shapeA, shapeB = this.shapeB;
    this.size = min(shapeA.size, shapeB.size);
    this.expire();
    if (this.sensor) return;
    this.updateMasses();
    if (this.verdict != Verdict.Changed) {
      this.friction = sqrt(shapeA.friction * shapeB.friction);
      this.restitution = max(shapeA.restitution, shapeB.restitution);
      this.surfaceSpeed = shapeA.surfaceSpeed + shapeB.surfaceSpeed;
    }
    const resistance = max(shapeA.rollingResistance, shapeB.rollingResistance);
    this.rollingResistance = resistance > 0 ? resistance * rollingRadius(shapeA, shapeB) : 0;
    if (this.friction == 0) this.tangentForce = this.meanTangentForce = 0;
    if (this.rollingResistance == 0) this.rollingTorque = 0;
    this.isOneSided = hasInternalEdges(a) || hasInternalEdges(b) || a.oneWay || b.oneWay;
  }
}

/**
 * The radius of the one of two shapes that rolls on the other. That is a disc if there is one, and the
 * smaller of two. What is not dynamic is ground, however round it is.
 */
function rollingRadius(a: Shape, b: Shape): f32 {
  const radiusA = a.body.dynamic ? <f32> a.radius : 0,
    radiusB = b.body.dynamic ? <f32> b.radius : 0;
  const isDiscA = a.count == 1 && radiusA > 0, isDiscB = b.count == 1 && radiusB > 0;
  if (isDiscA != isDiscB) return isDiscA ? radiusA : radiusB;
  return isDiscA ? min(radiusA, radiusB) : max(radiusA, radiusB);
}

/** Whether a body's shapes may lie flush against others that never move against them. */
export function hasInternalEdges(body: Body): bool {
  return body.shapeCount > 1 || !body.dynamic;
}
