import { Link } from "../core/collections.ts";
import { Pose } from "../core/math.ts";
import { minus, pairAt, setPairAt } from "../core/pair.ts";
import { IslandNode } from "./island.ts";
import { Joint } from "./joint.ts";
import { Shape } from "./shape.ts";
import { Sweep } from "./sweep.ts";

export enum BodyKind {
  Static,
  Kinematic,
  Dynamic,
}

/** A rigid body. Its pose is that of its centroid. Each group of fields is one cache line. */
@unmanaged
export class Body extends Pose {
  /** The centroid in its own coordinates. */
  centerX: f64;
  centerY: f64;
  /** The distance from the centroid to its farthest vertex. A round surface adds nothing. */
  reach: f32;
  shapes: Shape | null;

  /** How far it moved in the last step. An arc is the most that turning moved any part of it. */
  moveX: f32;
  moveY: f32;
  moveTurn: f32;
  moveArc: f32;
  /** Its predicted motion: how far it will move in this step if nothing stops it. */
  predictedX: f32;
  predictedY: f32;
  predictedTurn: f32;
  predictedArc: f32;
  /** Its index in the active set of bodies plus 1, or 0 if it is asleep or static. */
  activeIndex: i32;
  /** A `BodyKind`. */
  kind: u8;
  /** Whether a joint or a contact changed its motion in the last step. */
  constrained: bool;
  /** Whether it is jostled in an island of a hundred bodies or more. See `Contact.isInCrowd`. */
  isInCrowd: bool;
  /** Whether it has a contact in this step that is not in a crowd. Only those are swept. */
  isExposed: bool;
  /** How far gravity and forces can carry it from its predicted motion. */
  forceMargin: f32;
  /** The least size of its shapes. */
  size: f32;
  inverseMass: f64;
  /** As the step takes it, which a joint on a very long arm can bound. */
  inverseInertia: f64;

  velocityX: f64;
  velocityY: f64;
  spin: f64;
  /** The external velocity change: what gravity and forces add to its velocity in this step. */
  externalX: f64;
  externalY: f64;
  externalSpin: f64;
  private islandNode: u64;
  /** Whether a joint or a contact has changed its motion in this step. */
  isSolved: bool;
  /** Whether the tension of its joints may bound its inertia. */
  isTaut: bool;
  /** What its own handlers listen for, as bits of `Interest`. */
  interests: u8;
  /** The narrowest kind of group that `directWait` keeps it out of. */
  barredReach: u8;
  /** For how many seconds it is kept out of the direct solver's groups. */
  directWait: f32;

  forceX: f64;
  forceY: f64;
  torque: f64;
  gravityScale: f64;
  private sweepA: v128;
  private sweepB: v128;

  previousX: f64;
  previousY: f64;
  previousAngle: f64;
  originX: f64;
  originY: f64;
  /** For how many seconds it has been slow, and how fast it was at first. */
  sleepTime: f32;
  sleepSpeed: f32;
  joints: Link<Body, Joint> | null;
  shapeCount: i32;
  contactCount: i32;
  /** Its group's debt to the direct solver. */
  directDebt: i32;

  // A step seldom needs the rest.
  /** Whether queries pass over it. */
  ignored: bool;
  /** Whether it sleeps because it was told to, and not because it came to rest. */
  toldToSleep: bool;
  /** Whether a part of this step's damping is still to be applied. */
  owesDamping: bool;
  /** The side from which it is solid, as a unit vector on its own axes, or zero. */
  oneWayX: f32;
  oneWayY: f32;
  /** Whether one-way bodies let it through from every side, as it drops through a platform. */
  passesOneWay: bool;
  /** The ring of the bodies that fell asleep with it. */
  nextSleeper: Body | null;
  /** Its neighbours in the order of adding. */
  earlier: Body | null;
  later: Body | null;
  /** Its place in the fluids' list of the bodies near them, if that place refers back to it. */
  proxyIndex: i32;
  /** As JavaScript set it. */
  ownInverseInertia: f64;
  /** The force that lasts for the present call of `advance`. */
  heldX: f64;
  heldY: f64;
  heldTorque: f64;
  /** The force that earlier calls of `advance` owe to the next step. */
  owedX: f64;
  owedY: f64;
  owedTorque: f64;
  /** In 1/s. */
  linearDamping: f64;
  angularDamping: f64;
  /** The share of this step's external velocity change that CCD has taken back. */
  rewoundShare: f64;
  /** Fills the last cache line. */
  private padding: u64;

  // Fields that follow each other, as one vector: see core/pair.ts.

  get move(): v128 {
    return pairAt(this, offsetof<Body>("moveX"));
  }

  set move(value: v128) {
    setPairAt(this, offsetof<Body>("moveX"), value);
  }

  get predicted(): v128 {
    return pairAt(this, offsetof<Body>("predictedX"));
  }

  set predicted(value: v128) {
    setPairAt(this, offsetof<Body>("predictedX"), value);
  }

  get inverseMasses(): v128 {
    return pairAt(this, offsetof<Body>("inverseMass"));
  }

  get center(): v128 {
    return pairAt(this, offsetof<Body>("centerX"));
  }

  get velocity(): v128 {
    return pairAt(this, offsetof<Body>("velocityX"));
  }

  set velocity(value: v128) {
    setPairAt(this, offsetof<Body>("velocityX"), value);
  }

  get external(): v128 {
    return pairAt(this, offsetof<Body>("externalX"));
  }

  set external(value: v128) {
    setPairAt(this, offsetof<Body>("externalX"), value);
  }

  get force(): v128 {
    return pairAt(this, offsetof<Body>("forceX"));
  }

  set force(value: v128) {
    setPairAt(this, offsetof<Body>("forceX"), value);
  }

  get previous(): v128 {
    return pairAt(this, offsetof<Body>("previousX"));
  }

  set previous(value: v128) {
    setPairAt(this, offsetof<Body>("previousX"), value);
  }

  /** From its centroid to a point in its own coordinates, on the world's axes. Both are pairs. */
  @inline
  armTo(point: v128): v128 {
    return this.turned(minus(point, this.center));
  }

  get island(): IslandNode {
    return changetype<IslandNode>(changetype<usize>(this) + offsetof<Body>("islandNode"));
  }

  get sweep(): Sweep {
    return changetype<Sweep>(changetype<usize>(this) + offsetof<Body>("sweepA"));
  }

  get dynamic(): bool {
    return this.kind == BodyKind.Dynamic;
  }

  get awake(): bool {
    return this.activeIndex != 0;
  }

  /** Whether it is dynamic and has a joint. */
  get isJointed(): bool {
    return this.dynamic && this.joints != null;
  }

  get oneWay(): bool {
    return this.oneWayX != 0 || this.oneWayY != 0;
  }

  get moving(): bool {
    return this.velocityX != 0 || this.velocityY != 0 || this.spin != 0;
  }
}
