// The constraints of the direct solver. Every contact and joint becomes rows of one form:
//
//   speed + softness·impulse = target,  with the impulse from `lower` to `upper`.
import { max } from "../core/math.ts";
import { nth, stride } from "../core/memory.ts";
import { markScratch, releaseScratch, takeBytes } from "../core/scratch.ts";
import { turnOf, xOf, yOf } from "../core/simd.ts";
import { SolverBody } from "../solver/solver_bodies.ts";
import { DIRECT_CONTACT_WORK, DIRECT_JOINT_WORK, DIRECT_WORK, MIN_PENALTY } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { BodyNode, Group, Triple } from "./node.ts";

export enum Stage {
  /** The first half of a substep, which ends where the bodies will be. */
  Move,
  /** The second half, which leaves velocities that agree with the constraints. */
  Relax,
  /** The velocities that undo errors of position in one substep, and are then dropped. */
  Correct,
  /** An instant of the substep, at which something bounces. */
  Impact,
}

/** One body's part of a row's Jacobian. */
@unmanaged
export class Term extends Triple {
  /** How far along the Jacobian its anchor is from the centroid. 0 for a contact. */
  reach: f64;
  node: BodyNode;
}

/** Its terms follow the record, and the next row follows them. */
@unmanaged
export class Row {
  target: f64;
  softness: f64;
  lower: f64;
  upper: f64;
  /** A first guess, and then the solution. */
  impulse: f64;
  /** The impulse that the solver bodies have already been given. */
  applied: f64;
  /** Its speed at the nodes' velocities, and along their steps. */
  speed: f64;
  slope: f64;
  /** The change of its speed for a unit impulse, and the sum of its bodies' inverse masses. */
  response: f64;
  inverseMass: f64;
  /** The penalty makes its impulse gain·(aim − speed), within its bounds. */
  gain: f64;
  aim: f64;
  /** For friction: its bound for a unit impulse of `normal` and `secondNormal`. */
  friction: f64;
  /** In an impact, its restitution, and the speed that it gains first, which is off its target. */
  restitution: f64;
  lead: f64;
  /** For a rod or a rope, the inverse of its length. */
  curvature: f64;
  /** What an impulse is multiplied by when it is added to `cell`, an address in a batch, or 0. */
  unit: f64;
  cell: usize;
  normal: Row | null;
  secondNormal: Row | null;
  termCount: i32;
  /** −1 at its lower bound, 1 at its upper, and 0 between them. */
  side: i32;

  @inline
  term(index: i32): Term {
    return nth(changetype<Term>(changetype<usize>(this) + stride<Row>()), index);
  }

  get next(): Row {
    return changetype<Row>(this.term(this.termCount));
  }

  /** Adds a body's part. That of a body outside the group is known, and comes off the target. */
  addTerm(state: SolverBody, x: f64, y: f64, arm: f64, reach: f64): void {
    const node = system.group.nodeOf(state);
    if (!node) {
      if (system.stage == Stage.Correct) return;
      const velocity = system.stage == Stage.Impact ? state.earlier : state.velocity;
      this.target -= x * xOf(velocity) + y * yOf(velocity) + arm * turnOf(velocity);
      return;
    }
    let index = 0;
    while (index < this.termCount && this.term(index).node != node) index++;
    const term = this.term(index);
    if (index == this.termCount) {
      this.termCount++;
      term.node = node;
      term.set(0, 0, term.reach = 0);
    }
    term.set(term.x + x, term.y + y, node.inverseInertia > 0 ? term.turn + arm : 0);
    term.reach += reach;
  }

  /** Ties it to an accumulated impulse in a batch, of which the bodies have `applied` so far. */
  bind(cell: usize, unit: f64, applied: f64, guess: f64): void {
    this.cell = cell;
    this.unit = unit;
    this.applied = applied / unit;
    if (!system.keepsGuesses) this.impulse = guess / unit;
  }

  /** Its speed at the nodes' velocities, or along their steps. */
  @inline
  rateOf(isStep: bool): f64 {
    let sum = 0.0;
    for (let i = 0; i < this.termCount; i++) {
      const term = this.term(i);
      sum += term.dot(isStep ? term.node.step : term.node.velocity);
    }
    return sum;
  }

  /** Works out its response. */
  weigh(): void {
    let response = 0.0, inverseMass = 0.0;
    for (let i = 0; i < this.termCount; i++) {
      const term = this.term(i), node = term.node;
      response += node.inverseMass * (term.x * term.x + term.y * term.y) +
        node.inverseInertia * term.turn * term.turn;
      inverseMass += node.inverseMass;
    }
    this.response = response;
    this.inverseMass = inverseMass;
  }

  /** The softness that makes it `times` as stiff as the whole mass of its group. */
  softnessFor(times: f64): f64 {
    return this.response * max(1 / (times * system.group.mass * this.inverseMass), MIN_PENALTY);
  }

  /** The square of the speed that an impulse along it stands for, whatever the row's own unit. */
  @inline
  squaredSpeedOf(impulse: f64): f64 {
    return impulse * this.response * (impulse * this.inverseMass);
  }
}

/** The rows of one group in one stage, in scratch memory. */
@unmanaged
export class System {
  group: Group;
  stage: Stage;
  first: Row;
  /** Where the next row goes. */
  end: Row;
  rowCount: i32;
  /** Whether the rows are being made again, and start from their last solution. */
  keepsGuesses: bool;
  /** Whether the joints' paths are taken to be straight. */
  isStraight: bool;
  /** For an impact, its time from the start of the substep, and the greatest closing speed. */
  time: f64;
  closingSpeed: f64;
  /** The contact whose turn it is, and its gap, which is not 0 if it bounces early. */
  trigger: Contact;
  triggerGap: f64;
  /** When correcting positions: the greatest error over its tolerance, and that of a joint's anchor. */
  violation: f64;
  jointGap: f64;

  /** Starts with no row. A contact has at most six, and a joint twelve, with dampers to come. */
  start(group: Group, stage: Stage): void {
    const rows = 6 * group.contactCount + 16 * group.jointCount + group.nodeCount;
    const mark = markScratch();
    this.first = this.end = changetype<Row>(takeBytes((stride<Row>() + 4 * stride<Term>()) * rows));
    releaseScratch(mark);
    this.group = group;
    this.stage = stage;
    this.keepsGuesses = this.isStraight = false;
    this.rowCount = 0;
    const allowed = DIRECT_WORK + DIRECT_CONTACT_WORK * group.contactCount +
      DIRECT_JOINT_WORK * group.jointCount;
    if (stage != Stage.Impact) group.debt = max(group.debt - allowed * group.discount, 0);
    this.violation = this.jointGap = this.closingSpeed = 0;
  }

  /** A rigid row with no terms yet. It joins the system with `close`. */
  open(target: f64, lower: f64, upper: f64): Row {
    const row = this.end;
    row.target = target;
    row.lower = lower;
    row.upper = upper;
    row.softness =
      row.applied =
      row.restitution =
      row.lead =
      row.curvature =
        0;
    row.cell = row.termCount = 0;
    row.normal = null;
    if (!this.keepsGuesses) row.impulse = 0;
    return row;
  }

  /** Adds the open row, unless nothing can move along it. */
  close(row: Row): bool {
    row.weigh();
    if (!(row.response > 0)) return false;
    this.end = row.next;
    this.rowCount++;
    return true;
  }
}

export const system = changetype<System>(memory.data(offsetof<System>(), 16));
