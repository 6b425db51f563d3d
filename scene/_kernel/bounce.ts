// Restitution. Before the solver runs, the impacts of the step are played one at a time, in order,
// each at its own moment. That keeps energy, and passes a blow along a row of balls.
//
// A body that bounces at time t gets its new velocity at once, and is moved back by t times the
// change. From t on its path is then the true one, so the rest of the step need not know.
import { Stack, STACK_BYTES } from "./base/collections.ts";
import { clamp, greater, lesser } from "./base/math.ts";
import { Body } from "./body.ts";
import { Contact } from "./contact.ts";
import { confine } from "./motion.ts";
import { Timetable } from "./timetable.ts";
import { TOUCH } from "./tolerances.ts";
import { world } from "./world.ts";

/** The most bounces of one contact in a step. The solver stops what is left. */
const MAX_BOUNCES: u8 = 32;
/** The slowest approach that bounces, in sizes a second. */
const SLOWEST = 1e-4;

/** The contacts with restitution that have points in this step. */
export const bouncyContacts = changetype<Stack<Contact>>(memory.data(STACK_BYTES));
const timetable = changetype<Timetable>(memory.data(offsetof<Timetable>(), 16));

/** The motion of B against A along one direction at a point: speed + acceleration·t. */
@unmanaged
export class Approach {
  speed: f64;
  acceleration: f64;

  measure(contact: Contact, x: f64, y: f64, armA: f64, armB: f64): Approach {
    const a = contact.bodyA, b = contact.bodyB;
    // A body that was held in the last step is taken to be held in this one.
    const rateA = a.pushed ? 0 : 1 / world.dt, rateB = b.pushed ? 0 : 1 / world.dt;
    this.speed = x * (b.velocityX - a.velocityX) + y * (b.velocityY - a.velocityY) +
      armB * b.spin - armA * a.spin;
    this.acceleration = rateB * (x * b.kickX + y * b.kickY + armB * b.kickSpin) -
      rateA * (x * a.kickX + y * a.kickY + armA * a.kickSpin);
    return this;
  }

  speedAt(time: f64): f64 {
    return this.speed + this.acceleration * time;
  }

  gapAt(gap: f64, time: f64): f64 {
    return gap + (this.speed + this.acceleration * time / 2) * time;
  }
}

const approach = changetype<Approach>(memory.data(offsetof<Approach>(), 16));

function approachAt(contact: Contact, point: i32): Approach {
  const armA = point ? contact.armA2 : contact.armA1, armB = point ? contact.armB2 : contact.armB1;
  return approach.measure(contact, contact.normalX, contact.normalY, armA, armB);
}

/** The change of speed at one point for a unit impulse at another, given the arms of both. */
function response(contact: Contact, armA: f64, armB: f64, otherA: f64, otherB: f64): f64 {
  return 1 + contact.inverseInertiaA * armA * otherA + contact.inverseInertiaB * armB * otherB;
}

/** Whether an impact at `speed` would part the shapes for longer than about a step. */
function isWorthBouncing(contact: Contact, speed: f64): bool {
  const pull = greater<f64>(-approach.acceleration, 2 * (contact.load1 + contact.load2));
  return speed * contact.restitution > pull * world.dt && speed > SLOWEST * contact.size;
}

/** When a contact next bounces, in seconds from the start of the step, or Infinity. */
function nextImpact(contact: Contact): f64 {
  if (contact.bounces >= MAX_BOUNCES) return Infinity;
  const now = world.dt * greater(contact.bodyA.bendTime, contact.bodyB.bendTime);
  let first: f64 = Infinity;
  for (let point = 0; point < <i32> contact.count; point++) {
    const speed = approachAt(contact, point).speedAt(now);
    const gap = greater(approach.gapAt(point ? contact.gap2 : contact.gap1, now), 0);
    if (gap == 0 && speed >= 0) continue;
    // The root of gap + speed·t + acceleration·t²/2, in the form that does not cancel.
    const impactSpeed = sqrt(speed * speed - 2 * approach.acceleration * gap);
    if (!(impactSpeed > speed && isWorthBouncing(contact, impactSpeed))) continue;
    first = lesser(first, now + 2 * gap / (impactSpeed - speed));
  }
  return first;
}

function schedule(contact: Contact): void {
  const due = nextImpact(contact);
  contact.due = due <= world.dt ? <f32> due : Infinity;
  if (due <= world.dt) timetable.add(contact);
}

/** Changes a body's velocity as of `time`. */
function strike(body: Body, x: f64, y: f64, spin: f64, time: f64): void {
  if (!body.dynamic) return;
  body.velocityX = confine(body.velocityX + x);
  body.velocityY = confine(body.velocityY + y);
  body.spin = confine(body.spin + spin);
  // Moving a jointed body back would tear its joints. It bounces a little early instead.
  const back = body.joints ? 0 : -time;
  body.x += back * x;
  body.y += back * y;
  body.angle += back * spin;
  const moveX = <f32> (back * x), moveY = <f32> (back * y), turn = <f32> (back * spin);
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      const contact = link.edge;
      if (contact.count == 0) continue;
      if (contact.bodyB == body) contact.shift(moveX, moveY, 0, turn);
      else contact.shift(-moveX, -moveY, turn, 0);
      contact.rebound = 0;
    }
  }
}

/** Applies an impulse (x, y) to B, with a moment for each body, and its opposite to A. */
function exchange(contact: Contact, x: f64, y: f64, momentA: f64, momentB: f64, time: f64): void {
  const a = -contact.inverseMassA, b = contact.inverseMassB;
  strike(contact.bodyA, a * x, a * y, -contact.inverseInertiaA * momentA, time);
  strike(contact.bodyB, b * x, b * y, contact.inverseInertiaB * momentB, time);
}

/** The speed at which a point closes at `time`, or a large negative one if it is not touching. */
function closingAt(contact: Contact, point: i32, time: f64): f64 {
  const closing = -approachAt(contact, point).speedAt(time);
  if (contact.count == 1) return closing;
  const gap = approach.gapAt(point ? contact.gap2 : contact.gap1, time);
  return gap <= 4 * TOUCH * contact.size + 1e-5 * abs(closing) * world.dt
    ? closing
    : -f32.MAX_VALUE;
}

/**
 * Whether a body that touches nothing else meets one that is held, both for the first time in the
 * step. What holds that one may take the blow, so the solver has to see that the two still part.
 * In a crowd, that would add energy.
 */
function isBlowOnHeld(free: Body, held: Body): bool {
  if (!free.dynamic || !held.dynamic || free.pushed || !held.pushed) return false;
  return free.bendTime == 0 && held.bendTime == 0 && popcnt(free.colors) == 1;
}

function bounce(contact: Contact, time: f64): void {
  const a1: f64 = contact.armA1, b1: f64 = contact.armB1;
  let a2 = a1, b2 = b1;
  const closing1 = closingAt(contact, 0, time), k11 = response(contact, a1, b1, a1, b1);
  let closing = closing1, first = greater(closing1 / k11, 0), second = 0.0;
  if (contact.count == 2) {
    // The impulses that just stop both points: guess the first, then settle each given the other.
    a2 = contact.armA2;
    b2 = contact.armB2;
    const closing2 = closingAt(contact, 1, time), k22 = response(contact, a2, b2, a2, b2);
    const k12 = response(contact, a1, b1, a2, b2), determinant = k11 * k22 - k12 * k12;
    if (closing2 > -f32.MAX_VALUE && determinant > 1e-9 * k11 * k22) {
      first = greater((k22 * closing1 - k12 * closing2) / determinant, 0);
    }
    second = greater((closing2 - k12 * first) / k22, 0);
    first = greater((closing1 - k12 * second) / k11, 0);
    closing = greater(closing1, closing2);
  }
  const nx: f64 = contact.normalX, ny: f64 = contact.normalY, gain = 1.0 + contact.restitution;
  const impulse = gain * (first + second);
  const momentA = gain * (a1 * first + a2 * second), momentB = gain * (b1 * first + b2 * second);
  exchange(contact, impulse * nx, impulse * ny, momentA, momentB, time);
  contact.impulse += <f32> impulse;
  contact.bounces++;

  if (contact.friction > 0) {
    const armA: f64 = contact.tangentArmA, armB: f64 = contact.tangentArmB;
    const slip = approach.measure(contact, -ny, nx, armA, armB).speedAt(time) +
      contact.surfaceSpeed;
    const most = contact.friction * impulse;
    const grip = clamp(-slip / response(contact, armA, armB, armA, armB), -most, most);
    exchange(contact, -grip * ny, grip * nx, grip * armA, grip * armB, time);
  }

  if (!isBlowOnHeld(contact.bodyA, contact.bodyB) && !isBlowOnHeld(contact.bodyB, contact.bodyA)) {
    return;
  }
  let parting = contact.restitution * closing;
  for (let point = 0; point < <i32> contact.count; point++) {
    parting = lesser(parting, approachAt(contact, point).speed);
  }
  contact.rebound = <f32> greater(0.999 * parting - kickOf(contact), 0);
}

/** The most that forces can change the speed of a contact's bodies against each other in the step. */
function kickOf(contact: Contact): f64 {
  return (contact.bodyA.lurch + contact.bodyB.lurch) / world.dt;
}

/** Takes note of where a body bounced, and looks anew at what it may hit next. */
function bend(body: Body, time: f64): void {
  if (!body.dynamic) return;
  body.bendTime = greater(<f32> (time / world.dt), f32.MIN_NORMAL_VALUE);
  body.bendX = <f32> (body.x + time * body.velocityX - body.previousX);
  body.bendY = <f32> (body.y + time * body.velocityY - body.previousY);
  body.bendTurn = <f32> (body.angle + time * body.spin - body.previousAngle);
}

function reschedule(body: Body): void {
  if (!body.dynamic) return;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      const contact = link.edge;
      if (contact.count > 0 && contact.restitution > 0) schedule(contact);
      contact.expire();
    }
  }
}

/** Sets the gaps that the solver will see, so that it does not undo a bounce or steal the next. */
function handOver(contact: Contact): void {
  if (contact.rebound > 0) {
    // The solver takes the rebound as a wall that sets out from here at that speed.
    contact.gap1 = contact.gap2 = 0;
    contact.scaleLoads(0);
    return;
  }
  if (contact.bounces >= MAX_BOUNCES) return;
  for (let point = 0; point < <i32> contact.count; point++) {
    const speed = -approachAt(contact, point).speedAt(world.dt);
    if (contact.bounces == 0 && !isWorthBouncing(contact, speed)) continue;
    // Its substeps fall a little faster than the true parabola, and might end on the surface.
    // It also brakes a substep early for what is nearly touching.
    const closing = abs(speed) * world.dt,
      early = lesser(1.25 * closing, TOUCH * 2.0 * contact.size);
    const allowance = <f32> (kickOf(contact) * world.dt + 0.05 * closing + early);
    const gap = greater<f32>(point ? contact.gap2 : contact.gap1, 0) + allowance;
    if (point) contact.gap2 = gap;
    else contact.gap1 = gap;
    contact.expire();
  }
}

export function playBounces(): void {
  for (let i = 0; i < bouncyContacts.count; i++) {
    bouncyContacts.at(i).bounces = 0;
    schedule(bouncyContacts.at(i));
  }
  for (let contact = timetable.next(); contact; contact = timetable.next()) {
    const time = nextImpact(contact);
    if (time > world.dt) continue;
    bounce(contact, time);
    bend(contact.bodyA, time);
    bend(contact.bodyB, time);
    reschedule(contact.bodyA);
    reschedule(contact.bodyB);
  }
  for (let i = 0; i < bouncyContacts.count; i++) handOver(bouncyContacts.at(i));
}
