// How fast shapes were closing as they met. Only the solver can tell: a body may have been knocked on
// earlier in the step. It does so only in a scene that has had a handler that needs it.
import { Records, STACK_BYTES } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { add, addMul, cross, dot, max4, mul, splat, sub } from "../core/simd.ts";
import { along, approachAt } from "../restitution/approach.ts";
import { ContactBatch, laneOf, nextContacts } from "../solver/contacts.ts";
import { spins, velocitiesX, velocitiesY } from "../solver/side.ts";
import { solver } from "../solver/solver_bodies.ts";
import { HIT_DROP, HIT_SPEED, LINEAR_SLOP, MAX_COORDINATE, SAME_NORMAL } from "../tuning.ts";
import { SMOOTH_BEND } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { Interest, world } from "../world/world.ts";
import { isWatched } from "./events.ts";

const WANTED = Interest.Hits | Interest.BeforeContacts;

/** The fastest approach of a contact's shapes in this step. */
@unmanaged
export class Closing {
  contact: Contact;
  speed: f32;
  /** In seconds from the start of the step. */
  time: f32;
  /** Where, as a share of the way from the contact's first point to its second. */
  share: f32;
  /** The impulse that only bears a load: before the impact, and after it if they do not bounce. */
  borneBefore: f32;
  borneAfter: f32;
  /** Whether it is more than settling, sliding or rolling. */
  isImpact: bool;
}

export const closings = changetype<Records<Closing>>(memory.data(STACK_BYTES));

export function areClosingsWanted(): bool {
  return (world.allInterests & WANTED) != 0;
}

export function closingOf(contact: Contact): Closing | null {
  if (contact.closingIndex >= closings.length) return null;
  const closing = closings.item(contact.closingIndex);
  return closing.contact == contact ? closing : null;
}

/** The speed that a body's forces add in a step towards the other body of a contact. */
function weightOf(contact: Contact, body: Body): f64 {
  const along = contact.normalX * body.externalX + contact.normalY * body.externalY;
  return body == contact.bodyA ? along : -along;
}

/** The impulse with which the bodies will press on each other in a step, once they have met. */
function pressOf(contact: Contact): f64 {
  const a = contact.bodyA, b = contact.bodyB;
  if (!a.dynamic || !b.dynamic || a.constrained == b.constrained) {
    return weightOf(contact, a) + weightOf(contact, b);
  }
  // The one that is held stays where it is, and bears the other.
  const share = a.constrained ? contact.inverseMassB : contact.inverseMassA;
  return share > 0 ? weightOf(contact, a.constrained ? b : a) / share : 0;
}

/** Whether a body already touches something on the side where a contact is. */
function touchesOnThatSide(contact: Contact, body: Body): bool {
  for (let shape = body.shapes; shape && body.dynamic; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      const other = link.edge,
        alike = other.normalX * contact.normalX + other.normalY * contact.normalY;
      const isTurned = (other.bodyA == body) != (contact.bodyA == body);
      if (other.touching && (isTurned ? -alike : alike) > SAME_NORMAL) return true;
    }
  }
  return false;
}

function isImpact(contact: Contact, speed: f64): bool {
  const a = contact.bodyA, b = contact.bodyB, view = laneOf(contact);
  const weight = max(abs(weightOf(contact, a)), abs(weightOf(contact, b)));
  if (speed * speed * world.dt <= 2 * weight * HIT_DROP * contact.size) return false;
  const x = -contact.normalY, y = contact.normalX;
  const sliding = abs(along(view.a.first.earlier, view.b.first.earlier, x, y, 0, 0));
  if (speed > SMOOTH_BEND * sliding) return true;
  return !touchesOnThatSide(contact, a) && !touchesOnThatSide(contact, b);
}

function record(contact: Contact, speed: f64, time: f64, share: f32): void {
  let closing = closingOf(contact);
  if (!closing) {
    contact.closingIndex = closings.length;
    closing = closings.add();
    closing.contact = contact;
  } else if (closing.speed >= speed) {
    return;
  }
  closing.speed = <f32> min(speed, MAX_COORDINATE);
  closing.time = <f32> time;
  closing.share = share;
  closing.borneBefore = <f32> time * (contact.normalForce1 + contact.normalForce2);
  closing.borneAfter = <f32> max(pressOf(contact) * (1 - time / world.dt), 0);
  closing.isImpact = isImpact(contact, speed);
}

/**
 * Takes note of the points of a contact that meet in the substep, from `now` on. Soft contacts give
 * in an impact, so points that began the step together count only at its start, or for a bounce.
 */
export function noteClosing(contact: Contact, now: f64, isBounce: bool): void {
  if (!isWatched(contact, WANTED)) return;
  const a = contact.bodyA, b = contact.bodyB, slop = LINEAR_SLOP * contact.size, h = solver.h;
  const pull = (a.constrained ? 0 : weightOf(contact, a)) +
    (b.constrained ? 0 : weightOf(contact, b));
  // Only a contact that can bounce knows its acceleration.
  const reach = <f64> slop * 3 + max(pull, 0) * h * h / world.dt;
  let fastest = 0.0, time = 0.0, share: f32 = 0;
  for (let point = 0; point < <i32> contact.count; point++) {
    if (!isBounce && solver.elapsed > 0 && contact.gapAt(point) <= slop) continue;
    const approach = approachAt(contact, point), closing = -approach.speedAt(now);
    if (closing <= HIT_SPEED * contact.size || approach.gapAt(h) > reach) continue;
    const gap = max(approach.gapAt(now), 0);
    const speed = sqrt(max(closing * closing + 2 * gap * pull / world.dt, 0));
    // A face that lands flat is struck in its middle.
    if (speed > 2 * fastest) share = <f32> point;
    else if (2 * speed > fastest) share = 0.5;
    if (speed > fastest) time = min(now + gap / closing, h);
    fastest = max(fastest, speed);
  }
  if (fastest > 0) record(contact, fastest, solver.elapsed + time, share);
}

/** The lanes of a batch that have a point that may meet in the substep, as bits. */
function meetingLanes(batch: ContactBatch, h: v128): i32 {
  const a = batch.sideA, b = batch.sideB, spinA = spins(a), spinB = spins(b);
  const dx = sub(velocitiesX(b), velocitiesX(a)), dy = sub(velocitiesY(b), velocitiesY(a));
  const parting = dot(batch.normalX, batch.normalY, dx, dy);
  const near = mul(batch.size, splat(4 * LINEAR_SLOP)), fast = mul(batch.size, splat(-HIT_SPEED));
  let speed = add(parting, cross(batch.armB1, batch.armA1, spinA, spinB));
  const lanes = v128.and(f32x4.lt(speed, fast), f32x4.le(addMul(batch.gap1, speed, h), near));
  if (!batch.isPair) return i32x4.bitmask(lanes);
  speed = add(parting, cross(batch.armB2, batch.armA2, spinA, spinB));
  const second = v128.and(f32x4.lt(speed, fast), f32x4.le(addMul(batch.gap2, speed, h), near));
  return i32x4.bitmask(v128.or(lanes, second));
}

/** Looks at a substep that has had its bounces, and is about to be solved. */
export function noteClosings(first: ContactBatch | null): void {
  const h = solver.h4, isLater = solver.elapsed > 0;
  for (let batch = first; batch; batch = nextContacts(batch!)) {
    let lanes = (1 << batch.count) - 1;
    if (isLater) {
      const widest = batch.isPair ? max4(batch.startGap1, batch.startGap2) : batch.startGap1;
      lanes &= i32x4.bitmask(f32x4.gt(widest, mul(batch.size, splat(LINEAR_SLOP))));
    }
    if (lanes) lanes &= meetingLanes(batch, h);
    for (; lanes; lanes &= lanes - 1) noteClosing(batch.items.at(ctz(lanes)), 0, false);
  }
}
