// Which bodies the direct solver takes. A constraint on which Gauss–Seidel has not converged is a
// seed, and its group is the widest set round it that is cheap enough to solve exactly.
import { Stack } from "../core/collections.ts";
import { clamp, hypot, max, min } from "../core/math.ts";
import { markScratch, releaseScratch, take, takeWords, takeZeroed } from "../core/scratch.ts";
import { Words } from "../core/scratch.ts";
import { contactEdges, jointEdges, vertexOf } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { strainedContacts, strainedJoints } from "../solver/batch.ts";
import { normalImpulseOf } from "../solver/contacts.ts";
import { solver, SolverBody, stateOf } from "../solver/solver_bodies.ts";
import { DIRECT_BUDGET, DIRECT_LOAD_SHARE, DIRECT_MASS_RATIO, DIRECT_MAX_COST } from "../tuning.ts";
import { DIRECT_MAX_DISCOUNT, DIRECT_MIN_BUDGET, DIRECT_SEARCH_COST } from "../tuning.ts";
import { DIRECT_SEARCH_RATE, DIRECT_WAIT, LOOP_COST } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { Joint, JointKind } from "../world/joint.ts";
import { world } from "../world/world.ts";
import { pattern } from "./cholesky.ts";
import { BodyNode, Group } from "./node.ts";

/** What a group grows along. */
enum Reach {
  Contacts,
  LoadedContacts,
  Joints,
}

@unmanaged
export class Planner {
  groups: Group | null;
  /** The bodies that were found, and how many. */
  members: Words;
  memberCount: i32;
  /** The `visit` of the first member, less 1. */
  firstVisit: i32;
  /** The least impulse that counts as a load. */
  load: f64;
  /** What this step may still spend, and whether a seed had to go without. */
  budget: f64;
  reserve: f64;
  hasRunOut: bool;
  /** Whether this step only finds out if the budget would cover masses that are more even. */
  isProbing: bool;

  member(index: i32): Body {
    return changetype<Body>(this.members.at(index));
  }

  /** A body's index among the members, or a negative number. */
  indexOf(body: Body): i32 {
    return body.dynamic ? stateOf(body).origin.visit - this.firstVisit - 1 : -1;
  }
}

const planner = changetype<Planner>(memory.data(offsetof<Planner>(), 16));
const MAX_MEMBERS = DIRECT_MAX_COST * DIRECT_MAX_DISCOUNT;

export function openDirectBudget(): void {
  const constraints = contactEdges.length + jointEdges.length;
  planner.budget = planner.reserve = max(DIRECT_BUDGET - constraints / 2, DIRECT_MIN_BUDGET);
  planner.hasRunOut = false;
  planner.isProbing = world.directRatio > 1 && world.directWait <= 0;
}

/** When the budget runs out, only more uneven masses may ask for it, for a while. */
export function closeDirectBudget(): void {
  world.directWait -= <f32> world.dt;
  if (!planner.hasRunOut && !planner.isProbing) return;
  const ratio = watchedRatio();
  world.directRatio = planner.hasRunOut ? min<f32>(ratio * DIRECT_MASS_RATIO, 1e6) : ratio;
  world.directWait = DIRECT_WAIT;
}

/** The least ratio of masses that may ask for the direct solver in this step. */
export function watchedRatio(): f32 {
  return max<f32>(world.directRatio / (planner.isProbing ? DIRECT_MASS_RATIO : 1), 1);
}

export function clearGroups(): void {
  planner.groups = null;
  planner.firstVisit = planner.memberCount = 0;
}

/** Keeps a body out of the groups of a reach, and of wider ones, for so many seconds. */
function bar(body: Body, reach: Reach, seconds: f32): void {
  if (seconds <= body.directWait) return;
  body.barredReach = <u8> reach;
  body.directWait = seconds;
}

/** Hands the groups' debts to their bodies. Those that owe too much go without for a while. */
export function settleDebts(): void {
  for (let group = planner.groups; group; group = group!.next) {
    for (let i = 0; i < group.nodeCount && !group.isAbsorbed && !group.isProbe; i++) {
      const body = group.node(i).body;
      body.directDebt = group.isActive ? group.debt : 0;
      // Where Gauss–Seidel has the contacts, taut links need the inertia that it gives them.
      if (group.isPart || !group.isActive) group.node(i).state.origin.node = 0;
      if (group.isActive) continue;
      // A narrower group may still be cheap. Joints alone are always worth their cost.
      bar(body, min(group.reach, Reach.LoadedContacts), DIRECT_WAIT);
    }
  }
}

function impulseOf(contact: Contact): f64 {
  return normalImpulseOf(contact) / (contact.bodyA.inverseMass + contact.bodyB.inverseMass);
}

/** Makes a body a member. False if that makes too many, or an earlier search from it failed. */
function visit(body: Body, reach: Reach): bool {
  if (!body.dynamic || planner.indexOf(body) >= 0) return true;
  if (body.directWait > 0 && reach <= <i32> body.barredReach) return false;
  const origin = stateOf(body).origin;
  if (origin.failures >> <u8> reach & 1 || planner.memberCount == MAX_MEMBERS) return false;
  planner.members.put(planner.memberCount++, changetype<i32>(body));
  origin.visit = planner.firstVisit + planner.memberCount;
  return true;
}

/** Finds the members, breadth first, and tells whether it found them all. */
function search(a: Body, b: Body, reach: Reach): bool {
  if (!visit(a, reach) || !visit(b, reach)) return false;
  for (let i = 0, links = 0; i < planner.memberCount; i++) {
    const body = planner.member(i);
    for (let link = body.joints; link; link = link!.next) {
      if (!visit(link.other, reach)) return false;
    }
    for (let shape = body.shapes; shape && reach != Reach.Joints; shape = shape!.next) {
      for (let link = shape.contacts; link; link = link!.next) {
        const contact = link.edge;
        if (contact.count == 0) continue;
        if (reach == Reach.LoadedContacts && impulseOf(contact) <= planner.load) continue;
        if (++links > MAX_MEMBERS * 2 || !visit(link.other.body, reach)) return false;
      }
    }
  }
  return true;
}

/** Whether a constraint from the `index`th member belongs to the group, and has not been counted. */
function isOwn(index: i32, other: Body): bool {
  return !other.dynamic || planner.indexOf(other) > index;
}

/** Lists the constraints of the members, and returns their cost, or too much. */
function collect(group: Group): i32 {
  let cost = (1 - LOOP_COST) * (planner.memberCount - 1);
  for (let i = 0; i < planner.memberCount; i++) {
    const body = planner.member(i);
    for (let link = body.joints; link; link = link!.next) {
      if (!isOwn(i, link.other)) continue;
      if (group.jointCount == MAX_MEMBERS) return i32.MAX_VALUE;
      group.joints.put(group.jointCount++, changetype<i32>(link.edge));
      cost += link.other.dynamic ? LOOP_COST : 1;
    }
    for (let shape = body.shapes; shape; shape = shape!.next) {
      for (let link = shape.contacts; link; link = link!.next) {
        if (link.edge.count == 0) continue;
        if (link.other.body.dynamic && planner.indexOf(link.other.body) < 0) group.isPart = true;
        if (!isOwn(i, link.other.body)) continue;
        if (group.contactCount == MAX_MEMBERS) return i32.MAX_VALUE;
        group.contacts.put(group.contactCount++, changetype<i32>(link.edge));
        cost += link.other.body.dynamic ? LOOP_COST : 1;
      }
    }
  }
  return cost;
}

function couple(a: Body, b: Body): void {
  const first = planner.indexOf(a), second = planner.indexOf(b);
  if (first >= 0 && second >= 0) pattern.couple(first, second);
}

function coupleGear(joint: Joint): void {
  for (let i = 0; i < 4; i++) {
    const first = joint.jointA, second = joint.jointB;
    const a = !first ? joint.bodyA : i & 1 ? first.bodyA : first.bodyB;
    couple(a, !second ? joint.bodyB : i & 2 ? second.bodyA : second.bodyB);
  }
}

/** Gives the members their nodes, and lays out the matrix. */
function complete(group: Group): void {
  group.nodeCount = planner.memberCount;
  group.nodes = take<BodyNode>(group.nodeCount);
  group.order = takeWords(group.nodeCount);
  group.size = Infinity;
  group.bodies = take<Stack<Body>>(1);
  group.bodies.items = changetype<usize>(planner.members);
  group.bodies.count = group.bodies.capacity = group.nodeCount;
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), body = node.body = planner.member(i);
    const old = groupOf(node.state = stateOf(body));
    if (old) {
      old.isAbsorbed = true;
      group.energy += old.energy;
    }
    node.state.origin.node = changetype<usize>(node);
    if (body.isTaut) group.isProbe = false;
    node.group = changetype<usize>(group);
    group.mass += node.mass = 1 / (node.inverseMass = body.inverseMass);
    group.size = min<f64>(group.size, body.size);
    node.setInertia(body.inverseInertia);
    group.debt = max(group.debt, old ? old.debt : body.directDebt);
  }
  pattern.start(group);
  for (let i = 0; i < group.contactCount; i++) {
    couple(group.contact(i).bodyA, group.contact(i).bodyB);
  }
  for (let i = 0; i < group.jointCount; i++) {
    couple(group.joint(i).bodyA, group.joint(i).bodyB);
    if (group.joint(i).kind == JointKind.Gear) coupleGear(group.joint(i));
  }
  pattern.order();
  group.next = planner.groups;
  planner.groups = group;
}

/** By how much a group's cost is divided: uneven masses are where Gauss–Seidel does worst. */
function discount(): f64 {
  let least: f64 = Infinity, most = 0.0;
  for (let i = 0; i < planner.memberCount; i++) {
    least = min(least, planner.member(i).inverseMass);
    most = max(most, planner.member(i).inverseMass);
  }
  return clamp(sqrt(most / least) / 2, 1, DIRECT_MAX_DISCOUNT);
}

function tryGroup(a: Body, b: Body, reach: Reach): Group | null {
  const mark = markScratch(), group = takeZeroed<Group>(1);
  const island = islands.vertex(max(vertexOf(a), vertexOf(b))).cost;
  const most = min(island + 1, MAX_MEMBERS);
  planner.members = takeWords(most);
  group.contacts = takeWords(most);
  group.joints = takeWords(most);
  planner.firstVisit += planner.memberCount;
  planner.memberCount = 0;
  let charge: f64 = Infinity;
  if (search(a, b, reach)) {
    const cost = collect(group), divisor = discount();
    group.discount = <i32> divisor;
    charge = cost / divisor;
  }
  const isWorthIt = charge <= DIRECT_MAX_COST && group.contactCount + group.jointCount > 0;
  planner.budget -= isWorthIt ? charge : planner.memberCount * DIRECT_SEARCH_COST;
  if (planner.budget <= 0) planner.hasRunOut = true;
  if (isWorthIt && planner.budget >= -reserveFor(a, b)) {
    group.reach = reach;
    // Solved for one step and then let go, it would only get a jolt.
    group.isProbe = planner.isProbing && reserveFor(a, b) == 0;
    complete(group);
    return group;
  }
  for (let i = 0; i < planner.memberCount; i++) {
    stateOf(planner.member(i)).origin.failures |= 1 << <u8> reach;
  }
  if (reach < Reach.Joints) {
    const steps = <f32> (planner.memberCount / DIRECT_SEARCH_RATE);
    bar(a.inverseMass < b.inverseMass && a.dynamic ? a : b, reach, steps * <f32> world.dt);
  }
  releaseScratch(mark);
  return null;
}

/**
 * How far a seed may overdraw the budget. One that would still be watched afterwards may, and so may
 * a taut chain, which would burst if it were let go.
 */
function reserveFor(a: Body, b: Body): f64 {
  const ratio = max(a.inverseMass, b.inverseMass) / min(a.inverseMass, b.inverseMass);
  const least = watchedRatio() * DIRECT_MASS_RATIO;
  const isUrgent = (ratio < Infinity && ratio >= least) || a.isTaut || b.isTaut;
  return isUrgent ? 2 * planner.reserve : 0;
}

function groupOf(state: SolverBody): Group | null {
  const node = changetype<BodyNode | null>(state.origin.node);
  const group = node ? changetype<Group>(node.group) : null;
  return group && !group.isAbsorbed ? group : null;
}

function hasGuest(body: Body): bool {
  const group = groupOf(stateOf(body));
  return group != null && group.hasGuest;
}

/** The group that has the constraints between two bodies, if there is or can be one. */
export function findGroup(a: Body, b: Body, load: f64, isContact: bool = false): Group | null {
  const owner = b.dynamic ? b : a, other = b.dynamic ? a : b;
  let group = groupOf(stateOf(owner));
  if (group && (!other.dynamic || groupOf(stateOf(other)) == group)) return group;
  planner.load = DIRECT_LOAD_SHARE * load;
  const isHuge = islands.vertex(owner.activeIndex).cost > MAX_MEMBERS;
  for (let reach = <i32> isHuge; reach <= Reach.Joints; reach++) {
    if (planner.budget <= -reserveFor(a, b)) break;
    if (reach == Reach.Joints && !(owner.isJointed || other.isJointed)) break;
    // A second touching body would only displace the first, and spend the joints' budget.
    if (reach == Reach.Joints && isContact && (hasGuest(a) || hasGuest(b))) break;
    if ((group = tryGroup(a, b, reach)) == null) continue;
    group.hasGuest = reach == Reach.Joints && isContact;
    return group;
  }
  return null;
}

/** Finds groups for the constraints that have asked for one, and returns the first of all groups. */
export function formGroups(): Group | null {
  for (let i = 0; i < strainedJoints.count; i++) {
    const joint = changetype<Joint>(strainedJoints.at(i));
    findGroup(joint.bodyA, joint.bodyB, hypot(joint.reactionX, joint.reactionY) * solver.h);
  }
  for (let i = 0; i < strainedContacts.count; i++) {
    const contact = changetype<Contact>(strainedContacts.at(i));
    findGroup(contact.bodyA, contact.bodyB, impulseOf(contact), true);
  }
  strainedJoints.count = strainedContacts.count = 0;
  return planner.groups;
}
