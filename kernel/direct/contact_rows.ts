// A contact as rows of the direct solver.
import { max, min } from "../core/math.ts";
import { approachAt, bounceSpeedOf, gapNow } from "../restitution/approach.ts";
import { own, wholeOf } from "../solver/batch.ts";
import { ContactBatch, laneOf } from "../solver/contacts.ts";
import { solver } from "../solver/solver_bodies.ts";
import { CORRECTION_STIFFNESS, DIRECT_PUSH_RATE, FLAT_IMPACT, LINEAR_SLOP } from "../tuning.ts";
import { PUSH_OUT_SPEED, SIMULTANEOUS } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { Row, Stage, system } from "./row.ts";

function openRow(contact: Contact, target: f64, x: f64, y: f64, armA: f64, armB: f64): Row {
  const row = system.open(target, 0, Infinity), view = laneOf(contact);
  row.addTerm(view.a.first, -x, -y, -armA, 0);
  row.addTerm(view.b.first, x, y, armB, 0);
  return row;
}

function openNormal(contact: Contact, point: i32, target: f64): Row {
  const x = contact.normalX, y = contact.normalY;
  return openRow(contact, target, x, y, contact.armA(point), contact.armB(point));
}

function openTangent(contact: Contact, target: f64): Row {
  const x = -contact.normalY, y = contact.normalX;
  return openRow(contact, target, x, y, contact.tangentArmA, contact.tangentArmB);
}

function unitOf(contact: Contact): f64 {
  return contact.bodyA.inverseMass + contact.bodyB.inverseMass;
}

/** Keeps a point from closing further, and undoes a share of its overlap. */
function addCorrection(contact: Contact, point: i32, gap: f64, pushes: bool): void {
  const slop: f64 = LINEAR_SLOP * contact.size, h = solver.h;
  system.close(openNormal(contact, point, -max(gap, 0) / h));
  if (!pushes || gap > -slop / 2) return;
  system.violation = max(system.violation, -gap / slop);
  const speed = min(DIRECT_PUSH_RATE * (-gap - slop / 2) / h, <f64> PUSH_OUT_SPEED * contact.size);
  const row = openNormal(contact, point, speed);
  if (system.close(row)) row.softness = row.softnessFor(CORRECTION_STIFFNESS);
  if (contact.friction == 0) return;
  // Else the cheapest way to lift a heavy body would be to slide a light one far out from under it.
  const grip = openTangent(contact, 0);
  grip.lower = -Infinity;
  if (system.close(grip)) grip.softness = grip.softnessFor(1 / CORRECTION_STIFFNESS);
}

/** The row of a point that takes part in the impact. One that is bouncy must be closing. */
function addImpactPoint(contact: Contact, point: i32): Row | null {
  const approach = approachAt(contact, point), time = system.time;
  const closing = -approach.speedAt(time),
    isBouncy = contact.restitution > 0,
    first = system.trigger;
  // A face that lands across two tiles or pieces makes one impact, as on one.
  const isFlush =
    abs(first.normalX * contact.normalY - first.normalY * contact.normalX) < FLAT_IMPACT;
  const within = isBouncy && !isFlush
    ? system.triggerGap + SIMULTANEOUS * contact.size
    : FLAT_IMPACT * contact.size;
  if (!approach.touchesAt(time, within)) return null;
  if (isBouncy && closing <= bounceSpeedOf(contact)) return null;
  const lead = isBouncy ? approach.acceleration * time : 0, row = openNormal(contact, point, -lead);
  row.lead = lead;
  row.restitution = contact.restitution;
  row.bind(contact.lane + offsetof<ContactBatch>("total"), unitOf(contact), 0, 0);
  if (isBouncy) system.closingSpeed = max(system.closingSpeed, closing);
  return system.close(row) ? row : null;
}

function addPoint(contact: Contact, point: i32): Row | null {
  if (system.stage == Stage.Impact) return addImpactPoint(contact, point);
  const view = laneOf(contact), gap = gapNow(contact, point) - contact.rebound * solver.elapsed;
  const impulse = own(point ? view.impulse2 : view.impulse1), moves = system.stage == Stage.Move;
  const pending = moves ? own(point ? view.pending2 : view.pending1) : 0;
  const row = openNormal(contact, point, contact.rebound - max(gap, 0) / solver.h);
  if (!moves && gap > LINEAR_SLOP * contact.size) row.upper = 0;
  const field = point ? offsetof<ContactBatch>("impulse2") : offsetof<ContactBatch>("impulse1");
  row.bind(contact.lane + field, unitOf(contact), impulse - pending, moves ? pending : impulse);
  return system.close(row) ? row : null;
}

/** Makes an open row one of friction, whose accumulated impulse is at `cell`. */
function addFriction(
  contact: Contact,
  row: Row,
  cell: usize,
  first: Row,
  second: Row | null,
): void {
  row.normal = first;
  row.secondNormal = second;
  if (system.stage != Stage.Impact) {
    // Gauss–Seidel leaves friction alone before the move, so half of it has been applied.
    const applied = load<f32>(cell) * (system.stage == Stage.Move ? 0.5 : 1);
    row.bind(cell, unitOf(contact), applied, applied);
  }
  system.close(row);
}

/** Adds a contact's rows. When correcting positions, it undoes overlap only if it `pushes`. */
export function addContactRows(contact: Contact, pushes: bool): void {
  if (system.stage == Stage.Correct) {
    for (let point = 0; point < <i32> contact.count; point++) {
      addCorrection(contact, point, gapNow(contact, point), pushes);
    }
    return;
  }
  let first = addPoint(contact, 0), second = contact.count == 2 ? addPoint(contact, 1) : null;
  if (!first) {
    first = second;
    second = null;
  }
  if (!first) return;
  if (contact.friction > 0) {
    const row = openTangent(contact, -contact.surfaceSpeed);
    row.friction = contact.friction;
    if (system.stage == Stage.Impact) {
      row.bind(contact.lane + offsetof<ContactBatch>("tangentTotal"), unitOf(contact), 0, 0);
    }
    addFriction(
      contact,
      row,
      contact.lane + offsetof<ContactBatch>("tangentImpulse"),
      first,
      second,
    );
  }
  if (contact.rollingResistance > 0) {
    const row = openRow(contact, 0, 0, 0, 1, 1), rolling = wholeOf(laneOf(contact)).rolling;
    row.friction = contact.rollingResistance;
    addFriction(contact, row, changetype<usize>(rolling) + (contact.lane & 15), first, second);
  }
}
