// The unknowns of the direct solver: the velocities of a group's bodies, in doubles and real units.
import { Stack } from "../core/collections.ts";
import { nth } from "../core/memory.ts";
import { clearBytes, Words } from "../core/scratch.ts";
import { turnOf, xOf, yOf } from "../core/simd.ts";
import { SolverBody } from "../solver/solver_bodies.ts";
import { DIRECT_MAX_DEBT } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { Joint } from "../world/joint.ts";

/** Three numbers that go with the x, y and angle of a body. */
@unmanaged
export class Triple {
  x: f64;
  y: f64;
  turn: f64;

  @inline
  set(x: f64, y: f64, turn: f64): void {
    this.x = x;
    this.y = y;
    this.turn = turn;
  }

  setMotion(motion: v128): void {
    this.set(xOf(motion), yOf(motion), turnOf(motion));
  }

  get motion(): v128 {
    return f32x4(<f32> this.x, <f32> this.y, <f32> this.turn, 0);
  }

  @inline
  dot(other: Triple): f64 {
    return this.x * other.x + this.y * other.y + this.turn * other.turn;
  }

  @inline
  addScaled(other: Triple, k: f64): void {
    this.set(this.x + k * other.x, this.y + k * other.y, this.turn + k * other.turn);
  }
}

/** The address of the `index`th of the triples that start at `base`. */
function tripleAt<T>(base: T, index: usize): Triple {
  return changetype<Triple>(changetype<usize>(base) + index * offsetof<Triple>());
}

/** A 3×3 block of the matrix. Its rows belong to `node`, and its columns to an earlier node. */
@unmanaged
export class Block {
  xx: f64;
  xy: f64;
  xt: f64;
  yx: f64;
  yy: f64;
  yt: f64;
  tx: f64;
  ty: f64;
  tt: f64;
  node: BodyNode;

  @inline
  row(index: usize): Triple {
    return tripleAt(this, index);
  }

  clear(): void {
    clearBytes(changetype<usize>(this), 64);
    this.tt = 0;
  }

  /** Adds k·left·rightᵀ. */
  addOuter(left: Triple, right: Triple, k: f64): void {
    this.row(0).addScaled(right, k * left.x);
    this.row(1).addScaled(right, k * left.y);
    this.row(2).addScaled(right, k * left.turn);
  }

  /** Subtracts left·rightᵀ. */
  subtractProduct(left: Block, right: Block): void {
    for (let i: usize = 0; i < 3; i++) {
      const row = this.row(i), from = left.row(i);
      const x = from.dot(right.row(0)), y = from.dot(right.row(1)), turn = from.dot(right.row(2));
      row.set(row.x - x, row.y - y, row.turn - turn);
    }
  }
}

/** A dynamic body in a group. Its block is on the diagonal. */
@unmanaged
export class BodyNode extends Block {
  /** The address of its group. */
  group: usize;
  state: SolverBody;
  body: Body;
  /** When it is eliminated, and the blocks below its own, in that order. */
  rank: i32;
  column: Block;
  columnLength: i32;
  mass: f64;
  inertia: f64;
  inverseMass: f64;
  /** 0 if it cannot turn. Its Jacobians then have no arm, and its inertia is a stand-in. */
  inverseInertia: f64;
  /** For geometric stiffness: the moment that its joints add for a unit turn, and their middle. */
  twist: f64;
  anchorX: f64;
  anchorY: f64;
  anchorWeight: f64;
  private triples: v128;
  private triples2: v128;
  private triples3: v128;
  private triples4: v128;
  private triples5: v128;
  private triples6: v128;

  /** Its velocity if no row acted on it. */
  get free(): Triple {
    return tripleAt(changetype<usize>(this) + offsetof<BodyNode>("triples"), 0);
  }

  get velocity(): Triple {
    return tripleAt(this.free, 1);
  }

  /** The right-hand side of the linear system, and then its solution. */
  get step(): Triple {
    return tripleAt(this.free, 2);
  }

  /** The velocity from which the curvature of its joints' paths is taken. */
  get estimate(): Triple {
    return tripleAt(this.free, 3);
  }

  setInertia(inverseInertia: f64): void {
    this.inverseInertia = inverseInertia;
    this.inertia = inverseInertia > 0 ? 1 / inverseInertia : this.mass;
  }

  /** Adds to `velocity` what an impulse along a Jacobian does. */
  @inline
  push(velocity: Triple, along: Triple, impulse: f64): void {
    const linear = impulse * this.inverseMass;
    velocity.x += linear * along.x;
    velocity.y += linear * along.y;
    velocity.turn += impulse * this.inverseInertia * along.turn;
  }

  /** Twice the kinetic energy, when both are its velocity. */
  @inline
  energyDot(one: Triple, other: Triple): f64 {
    return this.mass * (one.x * other.x + one.y * other.y) + this.inertia * one.turn * other.turn;
  }

  /** The block that couples it to a later node. */
  blockOf(other: BodyNode): Block {
    let block = this.column;
    while (block.node != other) block = nth(block, 1);
    assert(changetype<usize>(block) < changetype<usize>(nth(this.column, this.columnLength)));
    return block;
  }
}

/** Bodies whose constraints are solved together, exactly. It lasts for the rest of the step. */
@unmanaged
export class Group {
  next: Group | null;
  nodes: BodyNode;
  nodeCount: i32;
  /** The bodies of the nodes. */
  bodies: Stack<Body>;
  /** The addresses of the nodes in the order of elimination, and of the constraints. */
  order: Words;
  contacts: Words;
  contactCount: i32;
  joints: Words;
  jointCount: i32;
  /** Whether a larger group has taken over its bodies. */
  isAbsorbed: bool;
  /** Whether it was only made to learn its cost. */
  isProbe: bool;
  /** What it was grown along: a `Reach`. */
  reach: i32;
  /** Whether its island has more bodies. */
  isPart: bool;
  /** Whether it is a jointed figure and one thing that touches it. */
  hasGuest: bool;
  /** The work that it has taken beyond its allowance, in passes over a row. */
  debt: i32;
  /** How many times the usual allowance it gets, since its masses are uneven. */
  discount: i32;
  /** The sum of its masses, and the least size of its bodies. */
  mass: f64;
  size: f64;
  /** The most energy that it may end the step with. Until then, what corrections have added. */
  energy: f64;

  get isActive(): bool {
    return !this.isAbsorbed && !this.isProbe && this.debt <= DIRECT_MAX_DEBT;
  }

  node(index: i32): BodyNode {
    return nth(this.nodes, index);
  }

  ranked(rank: i32): BodyNode {
    return changetype<BodyNode>(this.order.at(rank));
  }

  contact(index: i32): Contact {
    return changetype<Contact>(this.contacts.at(index));
  }

  joint(index: i32): Joint {
    return changetype<Joint>(this.joints.at(index));
  }

  /** A solver body's node, if it is in this group. */
  nodeOf(state: SolverBody): BodyNode | null {
    const node = changetype<BodyNode | null>(state.origin.node);
    return node && node.group == changetype<usize>(this) ? node : null;
  }
}
