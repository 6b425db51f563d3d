import { Link } from "../core/collections.ts";
import { minus, pairAt, plus } from "../core/pair.ts";
import { mul, splat } from "../core/simd.ts";
import { Body } from "./body.ts";

export enum JointKind {
  Revolute,
  Prismatic,
  Distance,
  Wheel,
  Motor,
  Pulley,
  Mouse,
  Friction,
  Gear,
  /** It has the layouts of a hinge. */
  Weld,
}

/**
 * A kind has up to this many sets of coordinates. The gear, which comes last, has four.
 * Colouring has room for 32 in all.
 */
export const LAYOUTS_OF_A_KIND = 3;

/** What can hold a coordinate of a joint. */
export enum Part {
  /** A lock, or limits. */
  Rigid,
  Spring,
  Motor,
}

/**
 * A joint of any kind. The file of each kind, under joints/, says which settings it reads. Each group
 * of fields is one cache line.
 */
@unmanaged
export class Joint {
  bodyA: Body;
  bodyB: Body;
  /** Its place among the awake joints. */
  activeIndex: i32;
  /** In a step, the address of its lane in a batch. */
  lane: usize;
  /** The hinges or sliders that a gear couples. Without them it couples the angles of its bodies. */
  jointA: Joint | null;
  jointB: Joint | null;
  /** A `JointKind`. */
  kind: u8;
  color: u8;
  /** Stands for its kind and its set of coordinates. */
  layout: u8;
  /** Whether it has no limit, motor or spring. */
  isLoose: bool;
  /** Whether its two bodies collide. */
  collide: bool;
  /** Whether it does work by itself, so that its bodies must not sleep. */
  driven: bool;
  /** Whether it can break. */
  isBrittle: bool;
  /** Whether the direct solver has had it since it was last put in a batch. */
  wasDirect: bool;
  /** Each anchor, in its body's own coordinates. */
  anchorAX: f64;
  anchorAY: f64;
  anchorBX: f64;
  anchorBY: f64;

  /** In a step, the sum of its bodies' inverse masses. */
  scale: f64;
  /** The angle of B against A at which the joint's own angle is 0. */
  baseAngle: f64;
  /** The mean force on B in the last step, and the torque about its anchor. */
  reactionX: f64;
  reactionY: f64;
  reactionTorque: f64;
  /** The length, translation or angle that it holds or springs back to. */
  rest: f64;
  /** See `forces`. */
  private rigidForces: v128;

  private springForces: v128;
  private motorForces: v128;
  lower: f64;
  upper: f64;
  stiffness: f64;
  damping: f64;

  motorSpeed: f64;
  maxTorque: f64;
  maxForce: f64;
  /** A unit vector on A's axes. */
  axisX: f64;
  axisY: f64;
  breakForce: f64;
  breakTorque: f64;
  ratio: f64;

  /** Fixed points of the world. */
  groundAX: f64;
  groundAY: f64;
  groundBX: f64;
  groundBY: f64;
  private linkInA: v128;
  private linkInB: v128;

  get linkA(): Link<Body, Joint> {
    return changetype<Link<Body, Joint>>(changetype<usize>(this) + offsetof<Joint>("linkInA"));
  }

  get linkB(): Link<Body, Joint> {
    return changetype<Link<Body, Joint>>(changetype<usize>(this) + offsetof<Joint>("linkInB"));
  }

  get isHinge(): bool {
    return this.kind == JointKind.Revolute || this.kind == JointKind.Weld;
  }

  /** Whether its spring or its limits leave it no travel. */
  get isRigid(): bool {
    return this.stiffness == Infinity || this.lower == this.upper;
  }

  get angle(): f64 {
    return this.bodyB.angle - this.bodyA.angle - this.baseAngle;
  }

  /** From each centroid to its anchor, on the world's axes, as a pair of doubles. */
  @inline
  get armA(): v128 {
    return this.bodyA.armTo(pairAt(this, offsetof<Joint>("anchorAX")));
  }

  @inline
  get armB(): v128 {
    return this.bodyB.armTo(pairAt(this, offsetof<Joint>("anchorBX")));
  }

  /** From A's anchor to B's. */
  get span(): v128 {
    const centroids = minus(this.bodyB.position, this.bodyA.position);
    return plus(centroids, minus(this.armB, this.armA));
  }

  /**
   * The forces of one part of its coordinates in the last substep, times `scale`: a lane for each
   * coordinate. They are kept for the warm start.
   */
  forces(part: Part): v128 {
    return v128.load(changetype<usize>(this) + 16 * part, offsetof<Joint>("rigidForces"));
  }

  setForces(part: Part, forces: v128): void {
    v128.store(changetype<usize>(this) + 16 * part, forces, offsetof<Joint>("rigidForces"));
  }

  scaleForces(share: f64): void {
    for (let part = 0; part <= Part.Motor; part++) {
      this.setForces(part, mul(this.forces(part), splat(<f32> share)));
    }
  }
}
