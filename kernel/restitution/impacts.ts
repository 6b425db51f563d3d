// Restitution. The bounces of a substep are played before it is solved, in order, each at its own
// moment. That keeps energy, and passes an impact along a row of balls.
import { max, min } from "../core/math.ts";
import { abs4, add, addMul, cross, dot, mul, splat, sub, turnOf, xOf, yOf } from "../core/simd.ts";
import { findGroup } from "../direct/groups.ts";
import { Group } from "../direct/node.ts";
import { system } from "../direct/row.ts";
import { solveImpact } from "../direct/stages.ts";
import { vertexOf } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { areClosingsWanted, noteClosing } from "../events/closings.ts";
import { wholeOf } from "../solver/batch.ts";
import { ContactBatch, laneOf, nextContacts } from "../solver/contacts.ts";
import { spins, velocitiesX, velocitiesY } from "../solver/side.ts";
import { solver, SolverBody } from "../solver/solver_bodies.ts";
import { CCD_DISTANCE, IMPACT_GROUP_WORK, IMPACT_TOLERANCE, IMPACT_WORK } from "../tuning.ts";
import { IMPACT_WORK_EACH, LINEAR_SLOP, MAX_COORDINATE, MIN_BOUNCE_SPEED } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { world } from "../world/world.ts";
import { approachAt, bounceSpeedOf } from "./approach.ts";
import { bounceCrowds, prepareCrowd } from "./crowd.ts";
import { bouncePair } from "./pair.ts";
import { ImpactQueue } from "./queue.ts";

const queue = changetype<ImpactQueue>(memory.data(offsetof<ImpactQueue>(), 16));
/** The time of the last impact, from the start of the substep. */
let now = 0.0;
/** How many more contacts the impacts of this step may look at. */
let work = 0;
let hasCrowd = false;

/** The speed that a body's forces add along a contact's normal in a step. */
function weightAlong(contact: Contact, body: Body): f64 {
  return contact.normalX * body.externalX + contact.normalY * body.externalY;
}

/** A bound on what its forces and joints do to a body's speed in a second. */
function accelerationOf(body: Body): f64 {
  let force = 0.0;
  for (let link = body.joints; link && body.dynamic; link = link!.next) {
    force += abs(link.edge.reactionX) + abs(link.edge.reactionY);
  }
  return body.forceMargin / (world.dt * world.dt) + 2 * force * body.inverseMass;
}

/** Works out how fast a contact must close for its bounce to last longer than about a step. */
function prepare(contact: Contact): void {
  const a = contact.bodyA, b = contact.bodyB, dt = world.dt;
  const weightA = weightAlong(contact, a), weightB = weightAlong(contact, b);
  // A body that is constrained is pressed back by as much as its weight, whichever way that points.
  const pull = (a.constrained ? 0 : weightA) - (b.constrained ? 0 : weightB);
  const held = 2 * max(a.constrained ? abs(weightA) : 0, b.constrained ? abs(weightB) : 0);
  const load = 2 * dt * (contact.normalForce1 + contact.normalForce2);
  const least = contact.size *
    (a.constrained || b.constrained ? LINEAR_SLOP / dt : MIN_BOUNCE_SPEED);
  contact.bounceSpeed = <f32> (max(max(pull, held), max(load, least)) / contact.restitution);
  contact.greatestAcceleration = <f32> (accelerationOf(a) + accelerationOf(b));
  contact.due = Infinity;
  store<f32>(contact.lane + offsetof<ContactBatch>("bounceSpeed"), contact.bounceSpeed);
}

/** Readies the bouncy contacts for the step, and tells whether there are any. */
export function prepareImpacts(first: ContactBatch | null): bool {
  let count = 0;
  hasCrowd = false;
  for (let batch = first; batch; batch = nextContacts(batch!)) {
    if (batch.jostled) {
      prepareCrowd(batch);
      hasCrowd = true;
    }
    for (let bits = batch.bouncy; bits; bits &= bits - 1, count++) {
      prepare(batch.items.at(ctz(bits)));
    }
  }
  if (count == 0 && !hasCrowd) return false;
  work = count ? IMPACT_WORK + IMPACT_WORK_EACH * count : 0;
  queue.start(4 * count + 64);
  return true;
}

/** When a contact next bounces in this substep, or Infinity. */
function nextImpact(contact: Contact): f64 {
  const least = bounceSpeedOf(contact), h = solver.h;
  let first: f64 = Infinity;
  for (let point = 0; point < <i32> contact.count; point++) {
    const approach = approachAt(contact, point);
    // What ends the substep touching would be stopped by the relaxing pass, so it bounces early.
    if (approach.gapAt(h) > 2 * LINEAR_SLOP * contact.size) continue;
    // The root of gap + speed·t + acceleration·t²/2, in the form that does not cancel.
    const speed = approach.speedAt(now), gap = max(approach.gapAt(now), 0);
    const closing = sqrt(max(speed * speed - 2 * approach.acceleration * gap, 0));
    if (!(closing > speed)) continue;
    const time = min(now + 2 * gap / (closing - speed), h);
    if (-approach.speedAt(time) > least) first = min(first, time);
  }
  return first;
}

/** Queues a contact, unless it is queued for earlier: it is looked at anew then. */
function schedule(contact: Contact): void {
  const due = <f32> nextImpact(contact);
  if (due < Infinity && areClosingsWanted()) noteClosing(contact, now, true);
  if (due < contact.due) queue.add(contact, due);
}

/** Whether a body has gone so far since it bounced that its contacts no longer tell what it meets. */
function hasLeftPrediction(body: Body, state: SolverBody): bool {
  if (body.sweep.impactTime == 0) return false;
  const velocity = abs4(state.earlier);
  const speed = xOf(velocity) + yOf(velocity) + turnOf(velocity) * body.reach;
  const since = solver.elapsed + now - body.sweep.impactTime * world.dt;
  return speed * since > CCD_DISTANCE * body.size;
}

/** Leaves a contact to CCD for the rest of the step. That stops the body at what it meets first. */
function leaveToCcd(contact: Contact): void {
  const far = <f32> MAX_COORDINATE;
  contact.gap1 = contact.gap2 = far;
  contact.expire();
  store<f32>(contact.lane + offsetof<ContactBatch>("startGap1"), far);
  if (contact.count == 2) store<f32>(contact.lane + offsetof<ContactBatch>("startGap2"), far);
}

/** Takes note of where a body has just bounced, and looks at what it may hit next. */
function followUp(body: Body, state: SolverBody): void {
  if (!body.dynamic) return;
  state.origin.isConstrained = 1;
  const at = addMul(state.shift, state.earlier, splat(<f32> now)), sweep = body.sweep;
  sweep.impactTime = max(<f32> ((solver.elapsed + now) / world.dt), f32.MIN_NORMAL_VALUE);
  sweep.impactX = xOf(at);
  sweep.impactY = yOf(at);
  sweep.impactTurn = turnOf(at);
  work -= body.contactCount;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      const contact = link.edge;
      contact.expire();
      if (contact.count > 0 && contact.restitution > 0 && !contact.isJostled) schedule(contact);
    }
  }
}

/** The group in which a contact's impact must be solved, if more than its two bodies take part. */
function groupFor(contact: Contact): Group | null {
  const a = contact.bodyA, b = contact.bodyB, batch = wholeOf(laneOf(contact));
  if (islands.vertex(max(vertexOf(a), vertexOf(b))).cost == 1) return null;
  const isJointed = a.isJointed || b.isJointed;
  if (!(batch.eligible >> <i32> (contact.lane & 15) / 4 & 1) && !isJointed) return null;
  return findGroup(a, b, 0);
}

function bounceGroup(group: Group, contact: Contact): bool {
  work -= IMPACT_GROUP_WORK * (group.contactCount + group.jointCount);
  if (!solveImpact(group, contact, now)) return false;
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).state.strike(group.node(i).step.motion, <f32> now);
    group.node(i).state.origin.isConstrained = 1;
  }
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), change = node.energyDot(node.step, node.step) * node.inverseMass;
    if (sqrt(change) > IMPACT_TOLERANCE * system.closingSpeed) followUp(node.body, node.state);
  }
  return true;
}

function bounce(contact: Contact): void {
  const a = laneOf(contact).a.first, b = laneOf(contact).b.first;
  if (hasLeftPrediction(contact.bodyA, a) || hasLeftPrediction(contact.bodyB, b)) {
    return leaveToCcd(contact);
  }
  const group = groupFor(contact);
  if (!(group && bounceGroup(group, contact))) {
    bouncePair(contact, now);
    followUp(contact.bodyA, a);
    followUp(contact.bodyB, b);
  }
  contact.bounces++;
}

/** The lanes of a batch that may bounce in this substep, as bits. */
function closingLanes(batch: ContactBatch, h: v128): i32 {
  const a = batch.sideA, b = batch.sideB, spinA = spins(a), spinB = spins(b);
  const dx = sub(velocitiesX(b), velocitiesX(a)), dy = sub(velocitiesY(b), velocitiesY(a));
  const parting = dot(batch.normalX, batch.normalY, dx, dy);
  // These are the speeds of the middle of the substep, so leave room for the rest of it.
  const near = mul(batch.size, splat(3 * LINEAR_SLOP)), fast = mul(batch.bounceSpeed, splat(-0.5));
  let speed = add(parting, cross(batch.armB1, batch.armA1, spinA, spinB));
  let lanes = v128.and(f32x4.lt(speed, fast), f32x4.le(addMul(batch.gap1, speed, h), near));
  if (batch.isPair) {
    speed = add(parting, cross(batch.armB2, batch.armA2, spinA, spinB));
    const second = v128.and(f32x4.lt(speed, fast), f32x4.le(addMul(batch.gap2, speed, h), near));
    lanes = v128.or(lanes, second);
  }
  return batch.bouncy & i32x4.bitmask(lanes);
}

/** Plays the bounces of a substep that has been warm started, and tells whether there were any. */
export function resolveImpacts(first: ContactBatch | null): bool {
  const h = solver.h4;
  now = 0;
  for (let batch = first; batch && work > 0; batch = nextContacts(batch!)) {
    const lanes = batch.bouncy ? closingLanes(batch, h) : 0;
    for (let bits = lanes; bits; bits &= bits - 1) schedule(batch.items.at(ctz(bits)));
  }
  const hasAny = queue.count > 0;
  for (let contact = queue.next(); contact; contact = queue.next()) {
    const due = contact.due, time = work > 0 ? nextImpact(contact) : Infinity;
    contact.due = Infinity;
    if (time == Infinity) continue;
    if (<f32> time > due * 1.0001) {
      queue.add(contact, <f32> time);
      continue;
    }
    now = time;
    bounce(contact);
  }
  // With no work left, the rest would stop dead. They bounce as a crowd's do instead.
  for (let batch = first; batch && work <= 0; batch = nextContacts(batch!)) {
    batch.jostled |= batch.bouncy;
    hasCrowd = true;
  }
  return (hasCrowd && bounceCrowds(first)) || hasAny;
}
