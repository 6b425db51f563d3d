// What the direct solver does for a group in each stage of a substep. It starts from the result of
// Gauss–Seidel, which stands if it fails.
import { clamp, hypot, max, min } from "../core/math.ts";
import { add, mul, turnOf, xOf, yOf } from "../core/simd.ts";
import { workOn } from "../dynamics/energy.ts";
import { Moment } from "../joints/measure.ts";
import { approachAt, gapNow } from "../restitution/approach.ts";
import { wholeOf } from "../solver/batch.ts";
import { jointLaneOf, measureJoints } from "../solver/joints.ts";
import { solver } from "../solver/solver_bodies.ts";
import { CRUSH_SPEED_GAIN, DIRECT_MAX_CORRECTIONS, DIRECT_MAX_DEBT } from "../tuning.ts";
import { DIRECT_MAX_PASSES, DIRECT_PATH_TOLERANCE, DIRECT_THRIFT } from "../tuning.ts";
import { DIRECT_TOLERANCE, IMPACT_TOLERANCE, LINEAR_SLOP } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { world } from "../world/world.ts";
import { addContactRows } from "./contact_rows.ts";
import { addDampers } from "./geometric_stiffness.ts";
import { formGroups } from "./groups.ts";
import { addJointRows } from "./joint_rows.ts";
import { supplyOf } from "./ledger.ts";
import { solveRows } from "./newton.ts";
import { BodyNode, Group, Triple } from "./node.ts";
import { Stage, system } from "./row.ts";
import { boundWarmStart } from "./warm_start.ts";

function addRows(group: Group, pushes: bool): void {
  for (let i = 0; i < group.jointCount; i++) addJointRows(group.joint(i));
  for (let i = 0; i < group.contactCount; i++) addContactRows(group.contact(i), pushes);
}

/** The speed that counts as no error. */
function toleranceOf(group: Group): f64 {
  return DIRECT_TOLERANCE * group.size / solver.h;
}

/** Adds the rows' new impulses to the batches. A row that has no place there is not warm started. */
function storeImpulses(): void {
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    if (row.cell) {
      store<f32>(row.cell, <f32> (load<f32>(row.cell) + (row.impulse - row.applied) * row.unit));
    } else if (system.stage != Stage.Impact) {
      for (let i = 0; i < row.termCount; i++) {
        const node = row.term(i).node;
        node.step.set(0, 0, 0);
        node.push(node.step, row.term(i), -row.impulse);
        node.state.amendWarmStart(node.step.motion);
      }
    }
  }
}

/** Takes off the velocities what the rows have already applied. */
function findFreeVelocities(group: Group): void {
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).free.setMotion(group.node(i).state.velocity);
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    for (let i = 0; i < row.termCount; i++) {
      const node = row.term(i).node;
      node.push(node.free, row.term(i), -row.applied);
    }
  }
}

/** The most that a body's path through the substep has turned from the last estimate, in radians. */
function updateEstimates(group: Group): f64 {
  let most = 0.0;
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), old = node.estimate, now = node.velocity;
    const length = node.body.size + node.body.reach;
    most = max(most, abs(now.turn - old.turn) + hypot(now.x - old.x, now.y - old.y) / length);
    old.set(now.x, now.y, now.turn);
  }
  return most * solver.h;
}

/** The speed of a node's fastest point, at a velocity. */
function topSpeed(node: BodyNode, velocity: Triple): f64 {
  return abs(velocity.x) + abs(velocity.y) + abs(velocity.turn) * node.body.reach;
}

/**
 * Whether the solution shows something being crushed: the rows squirt a body out of a wedge, or push
 * hard enough to throw the whole group as fast, as rows that contradict each other do. Rigid bodies
 * have no sane answer to that, so the soft one has to stand.
 */
function isCrushing(group: Group): bool {
  // A linkage that jams by its own motion, or by a motor of bounded force, just stops.
  if (supplyOf(group) < Infinity) return false;
  let before = group.size / solver.h, free = 0.0, after = 0.0, exact = 0.0, soft = 0.0;
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), other = node.step;
    other.setMotion(node.state.earlier);
    before = max(before, topSpeed(node, other));
    free = max(free, topSpeed(node, node.free));
    after = max(after, topSpeed(node, node.velocity));
    other.setMotion(node.state.velocity);
    soft += node.energyDot(other, other);
    exact += node.energyDot(node.velocity, node.velocity);
  }
  const most = CRUSH_SPEED_GAIN * max(before, free) * group.mass;
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    const bound = most * row.inverseMass;
    if (row.lower == 0 && row.squaredSpeedOf(row.impulse) > bound * bound) return true;
  }
  // A taut chain has much leverage, and the soft answer is no saner if it has more energy.
  return after > CRUSH_SPEED_GAIN * before && exact > soft;
}

/** Returns false if it leaves the group as it was. */
function solveGroup(group: Group, stage: Stage): bool {
  const moves = stage == Stage.Move;
  system.start(group, stage);
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).estimate.setMotion(group.node(i).state.earlier);
  }
  // The curvature of a joint's path depends on the solution, so a violent move is solved again.
  for (let pass = 1;; pass++) {
    addRows(group, false);
    if (pass == 1) findFreeVelocities(group);
    addDampers(moves ? 2 : 1);
    if (!solveRows(toleranceOf(group))) return false;
    if (!moves || group.jointCount == 0 || system.isStraight) break;
    if (updateEstimates(group) < DIRECT_PATH_TOLERANCE) break;
    // A path that bends too sharply to follow is taken as straight.
    system.isStraight = pass == DIRECT_MAX_PASSES;
    system.end = system.first;
    system.rowCount = 0;
    system.keepsGuesses = true;
  }
  if (isCrushing(group)) {
    // Going to and fro between the two answers would be worse than either.
    group.debt += DIRECT_MAX_DEBT + 1;
    return false;
  }
  storeImpulses();
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), velocity = node.velocity.motion;
    // A body that nothing acts on stays free to be integrated exactly.
    if (v128.any_true(f32x4.ne(velocity, node.free.motion))) node.state.origin.isConstrained = 1;
    node.state.velocity = velocity;
  }
  if (!moves && group.jointCount == 0) boundWarmStart(group);
  return true;
}

/**
 * Solves a group's joints with its contacts left as they are, which is quick. Gauss–Seidel cannot
 * take over a taut chain from the direct solver: the tension would shake it apart within a substep.
 */
function solveJointsAlone(group: Group, stage: Stage): void {
  const contacts = group.contactCount, debt = group.debt;
  group.contactCount = group.debt = 0;
  solveGroup(group, stage);
  group.contactCount = contacts;
  group.debt += debt;
}

/** Finishes a pass of Gauss–Seidel wherever that has been found wanting in this step. */
export function solveGroups(stage: Stage): void {
  for (let group = formGroups(); group; group = group!.next) {
    if (group.isActive && solveGroup(group, stage)) continue;
    if (group.jointCount > 0 && !group.isAbsorbed && !group.isProbe) solveJointsAlone(group, stage);
  }
}

/** Whether any contact is deeper than the slop. Asking is much quicker than making the rows. */
function overlaps(group: Group): bool {
  for (let i = 0; i < group.contactCount; i++) {
    const contact = group.contact(i),
      gap = min(gapNow(contact, 0), gapNow(contact, contact.count - 1));
    if (gap < -LINEAR_SLOP * contact.size) return true;
  }
  return false;
}

/** One step of Gauss–Newton on a group's errors of position. Returns their size before it. */
function correct(group: Group, pushes: bool, before: f64): f64 {
  if (group.jointCount == 0 && !(pushes && overlaps(group))) return 0;
  system.start(group, Stage.Correct);
  addRows(group, pushes);
  const violation = system.violation;
  if (!(violation > 1 && violation < 0.9 * before)) return 0;
  // A wide gap is closed by moving the bodies. Turning them would only help to first order, so it is
  // resisted as by the tension that moves the whole group that far. Else a taut chain would crumple.
  const gap = system.jointGap;
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i);
    node.free.set(0, 0, 0);
    const more = gap * (node.mass * gap + group.mass * (node.body.reach + node.body.size));
    if (node.inverseInertia > 0) node.setInertia(1 / (node.inertia + more));
  }
  const tolerance = toleranceOf(group);
  const isSolved = solveRows(tolerance) && (!addDampers(1) || solveRows(tolerance));
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).setInertia(group.node(i).body.inverseInertia);
  }
  if (!isSolved) return 0;
  for (let i = 0; i < group.nodeCount; i++) {
    const state = group.node(i).state, velocity = group.node(i).velocity.motion;
    const move = mul(solver.h4, velocity);
    state.shift = add(state.shift, move);
    group.energy -= workOn(group.node(i).body, xOf(move), yOf(move), turnOf(move));
    if (v128.any_true(velocity)) state.origin.isConstrained = 1;
  }
  for (let i = 0; i < group.jointCount; i++) {
    measureJoints(wholeOf(jointLaneOf(group.joint(i))), Moment.Between);
  }
  solver.areGapsStale = true;
  return violation;
}

/** Closes the groups' joints, and if it `pushes` undoes some overlap. It changes no velocity. */
export function correctPositions(pushes: bool): void {
  for (let group = formGroups(); group; group = group!.next) {
    let violation: f64 = group.isActive ? Infinity : 0;
    for (let i = 0; i < DIRECT_MAX_CORRECTIONS && violation > 0; i++) {
      violation = correct(group, pushes && i == 0 && group.debt <= DIRECT_THRIFT, violation);
      if (group.jointCount == 0) break;
    }
  }
}

/**
 * Scales an impact's impulses, and leaves each node's change in its `step`. At the scale s they add
 * the energy s·work + s²·change. With friction, Poisson's law can make that positive.
 */
function balanceImpact(group: Group): void {
  let work = 0.0, change = 0.0, forces = 0.0;
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i);
    node.velocity.addScaled(node.free, -1);
    change += node.energyDot(node.velocity, node.velocity) / 2;
    forces += node.energyDot(node.velocity, node.estimate);
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    work += row.impulse * (row.speed - row.target);
    forces -= row.impulse * row.lead;
  }
  work -= 2 * change;
  // The rows had only a guess at what forces and springs do before the impact.
  const scale = work < 0 ? clamp((work + forces) / min(work, -change), 0, 2) : 0;
  for (let row = system.first, end = system.end; row != end; row = row.next) row.impulse *= scale;
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).step.set(0, 0, 0);
    group.node(i).step.addScaled(group.node(i).velocity, scale);
  }
}

/**
 * Solves all of a group's impacts at one instant, and leaves each node's change in its `step`. The
 * bouncy points that are closing get 1 + restitution times the impulse that would stop them, while
 * joints and other contacts hold. A bouncy point that this closes has an impact of its own next
 * (Smith and others, "Reflections on Simultaneous Impact", 2012).
 */
export function solveImpact(group: Group, trigger: Contact, time: f64): bool {
  if (!group.isActive) return false;
  system.start(group, Stage.Impact);
  system.time = time;
  system.trigger = trigger;
  const gap = approachAt(trigger, 0).gapAt(time);
  system.triggerGap = max(min(gap, approachAt(trigger, trigger.count - 1).gapAt(time)), 0);
  for (let i = 0, share = time / world.dt; i < group.nodeCount; i++) {
    const node = group.node(i), body = node.body;
    node.estimate.set(share * body.externalX, share * body.externalY, share * body.externalSpin);
  }
  addRows(group, false);
  if (system.closingSpeed == 0) return false;
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).free.setMotion(group.node(i).state.earlier);
  }
  const tolerance = IMPACT_TOLERANCE * system.closingSpeed;
  if (!solveRows(tolerance)) return false;
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    if (row.restitution > 0) row.lower = row.impulse *= 1 + row.restitution;
  }
  if (!solveRows(tolerance) || isCrushing(group)) return false;
  balanceImpact(group);
  storeImpulses();
  return true;
}
