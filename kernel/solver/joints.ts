// The solver's passes over the joints.
import { pairX, pairY } from "../core/pair.ts";
import { abs4, add, column0, column1, column2, column3, cross, div, dot } from "../core/simd.ts";
import { maskOf, max4, mul, splat, sub, turnOf, xOf, yOf, zero } from "../core/simd.ts";
import { EdgeFlag, jointEdges } from "../dynamics/graph.ts";
import { GraphVertex, islands, Partition } from "../dynamics/islands.ts";
import { relaxBlock, solveBlock } from "../joints/block.ts";
import { Coordinate } from "../joints/coordinate.ts";
import { measureCoupling, solveCoupling } from "../joints/coupling.ts";
import { JointBatch } from "../joints/joint_batch.ts";
import { describeJoint } from "../joints/kinds.ts";
import { measureBlock, Moment } from "../joints/measure.ts";
import { rows } from "../joints/rows.ts";
import { JOINT_BIAS_RATE, JOINT_IMPULSE_SCALE, LOADED_BIAS_RATE } from "../tuning.ts";
import { LOADED_EXTRA_PASSES, LOADED_IMPULSE_SCALE, MAX_TAUT_SWING } from "../tuning.ts";
import { PREFETCHED } from "../tuning.ts";
import { Joint, JointKind, Part } from "../world/joint.ts";
import { world } from "../world/world.ts";
import { forceOf, strainedJoints } from "./batch.ts";
import { dealer, dealt } from "./coloring.ts";
import { solver } from "./solver_bodies.ts";

function nextJoints(batch: JointBatch): JointBatch | null {
  return changetype<JointBatch | null>(batch.next);
}

/** A joint's view of its batch. */
export function jointLaneOf(joint: Joint): JointBatch {
  return changetype<JointBatch>(joint.lane);
}

export function measureJoints(batch: JointBatch, moment: Moment): void {
  const partner = batch.partner;
  if (partner) measureCoupling(batch, partner, moment);
  else measureBlock(batch, moment);
}

/** How far the locks and limits of a batch are from holding, in units of their tolerance. */
function violationOf(batch: JointBatch): v128 {
  let most = zero();
  for (
    let i = 0, coordinate = batch.coordinate(0);
    coordinate;
    coordinate = batch.coordinate(++i)
  ) {
    const error = coordinate.error;
    const excess = coordinate.isLocked
      ? abs4(error)
      : max4(sub(coordinate.lower, error), sub(error, coordinate.upper));
    most = max4(most, div(excess, coordinate.slop(batch.size)));
  }
  return most;
}

/** Starts one part of each coordinate from the joints' last forces. */
function loadForces(batch: JointBatch, part: Part): void {
  const items = batch.items, a = items.first.forces(part), b = items.second.forces(part);
  const c = items.third.forces(part), d = items.fourth.forces(part);
  for (let i = 0, each = batch.coordinate(0); each; each = batch.coordinate(++i)) {
    if (!each.has(part)) continue;
    const force = i == 0 ? column0(a, b, c, d) : i == 1 ? column1(a, b, c, d) : column2(a, b, c, d);
    const impulse = each.accumulator(part).impulse = mul(force, solver.h4);
    // Each substep adds the impulse of the one before, and the first has none.
    each.total = sub(each.total, impulse);
  }
}

/** Writes the joints that were dealt into a new batch. */
function fillBatch(count: i32): JointBatch {
  const batch = rows.startBatch();
  let loaded = 0, direct = 0, taut = 0;
  for (let i = 0; i < count; i++) {
    const edge = dealt.at(i), joint = changetype<Joint>(edge.item);
    joint.color = edge.color;
    loaded |= <i32> ((edge.flags & EdgeFlag.Loaded) != 0) << i;
    direct |= <i32> joint.wasDirect << i;
    taut |= <i32> (joint.wasDirect && joint.bodyB.isTaut) << i;
    joint.wasDirect = false;
    rows.startJoint(joint);
    describeJoint(joint, rows);
  }
  batch.isLoaded = loaded != 0;
  batch.endsStretch = dealer.isBetweenStretches;
  const mask = maskOf(loaded);
  batch.biasRate = v128.bitselect(splat(LOADED_BIAS_RATE), splat(JOINT_BIAS_RATE), mask);
  const scale = v128.bitselect(splat(LOADED_IMPULSE_SCALE), splat(JOINT_IMPULSE_SCALE), mask);
  // What the direct solver keeps closed has no error to make up for softness. It would give way in
  // each pass, and the contacts outside its group would never get to push against it.
  batch.impulseScale = v128.andnot(scale, maskOf(direct));
  for (let part = 0; part < batch.partCount; part++) loadForces(batch, part);
  batch.watch((1 << count) - 1, solver.watchedRatio);
  // A taut chain keeps the direct solver, even when that is closed to others.
  batch.watched |= taut;
  return batch;
}

/** Puts the partition's joints in batches, and returns the first. */
export function loadJoints(partition: Partition): JointBatch | null {
  const colors = offsetof<GraphVertex>("jointColors");
  dealer.start(jointEdges, islands.jointLinks, partition.firstJoint, colors);
  let first: JointBatch | null = null, last: JointBatch | null = null;
  for (let count = dealer.next(); count > 0; count = dealer.next()) {
    const batch = fillBatch(count);
    measureJoints(batch, Moment.Start);
    // A joint that starts open is closed before anything moves.
    const isOpen = batch.watched ? f32x4.gt(violationOf(batch), splat(2)) : zero();
    if (v128.any_true(isOpen)) batch.check(v128.and(isOpen, splat(Infinity)), strainedJoints);
    if (last) last.next = changetype<usize>(batch);
    else first = batch;
    last = batch;
  }
  return first;
}

/** In a loop of their own, the long chains of arithmetic of several batches overlap. */
function measureAhead(first: JointBatch | null): void {
  for (let batch = first, i = 0; batch && i < PREFETCHED; batch = nextJoints(batch!), i += 4) {
    measureJoints(batch, Moment.Midway);
  }
}

/** The pass before the bodies move. */
export function solveJoints(first: JointBatch | null): void {
  for (let batch = first; batch; batch = nextJoints(batch!)) {
    if (batch.partner) solveCoupling(batch, false, false);
    else solveBlock(batch);
  }
}

function relax(batch: JointBatch, owes: bool): void {
  if (batch.partner) solveCoupling(batch, true, owes);
  else relaxBlock(batch, owes);
}

/** Relaxes the loaded batches of a stretch again, while they are still in the cache. */
function relaxLoaded(first: JointBatch | null, end: JointBatch | null): void {
  for (let batch = first; batch && batch != end; batch = nextJoints(batch!)) {
    if (batch.isLoaded) relax(batch, false);
  }
}

/** The passes after they have moved. */
export function relaxJoints(first: JointBatch | null): void {
  for (let batch = first, i = 0; batch; batch = nextJoints(batch!), i += 4) {
    if (i % PREFETCHED == 0) measureAhead(batch);
    relax(batch, true);
    if (!batch.endsStretch) continue;
    for (let pass = 0; pass < LOADED_EXTRA_PASSES; pass++) relaxLoaded(first, nextJoints(batch));
    first = nextJoints(batch);
  }
}

function lastForce(coordinate: Coordinate | null, part: Part): v128 {
  if (!coordinate || !coordinate.has(part)) return zero();
  return forceOf(coordinate.accumulator(part).impulse, solver.rate4);
}

/** Keeps the forces of one part of each coordinate for the next warm start. */
function keepForces(batch: JointBatch, part: Part): void {
  const a = lastForce(batch.first, part), b = lastForce(batch.second, part);
  const c = lastForce(batch.third, part), items = batch.items;
  items.first.setForces(part, column0(a, b, c, c));
  items.second.setForces(part, column1(a, b, c, c));
  items.third.setForces(part, column2(a, b, c, c));
  items.fourth.setForces(part, column3(a, b, c, c));
}

/** Marks the bodies that the step's impulse (x, y), as one of four such, may swing too fast. */
function findTautBodies(batch: JointBatch, x: v128, y: v128): void {
  const start = batch.start, most = splat(<f32> (MAX_TAUT_SWING / 4 * solver.substeps / solver.h));
  const swingA = mul(batch.inverseInertiaA, abs4(dot(x, y, start.armAX, start.armAY)));
  const swingB = mul(batch.inverseInertiaB, abs4(dot(x, y, start.armBX, start.armBY)));
  for (let bits = i32x4.bitmask(f32x4.gt(max4(swingA, swingB), most)); bits; bits &= bits - 1) {
    const lane = ctz(bits), joint = batch.items.at(lane);
    // The direct solver has its own remedy.
    if (batch.a.at(lane).origin.node | batch.b.at(lane).origin.node) continue;
    joint.bodyA.isTaut = joint.bodyA.dynamic;
    joint.bodyB.isTaut = joint.bodyB.dynamic;
  }
}

/** The impulse of a coordinate in the whole step: a jerk is over within a substep, and must count. */
function totalOf(coordinate: Coordinate | null): v128 {
  return coordinate ? forceOf(add(coordinate.total, coordinate.impulse), splat(1)) : zero();
}

/** `impulse` is a motion, in the joint's units. */
function setReaction(joint: Joint, impulse: v128): void {
  const rate = 1 / (joint.scale * world.dt);
  const x = joint.reactionX = xOf(impulse) * rate, y = joint.reactionY = yOf(impulse) * rate;
  joint.reactionTorque = turnOf(impulse) * rate;
  if (joint.kind != JointKind.Motor) return;
  // The torque is about the anchor, but a motor joint pushes at the centroid.
  joint.reactionTorque -= pairX(joint.armB) * y - pairY(joint.armB) * x;
}

/** Keeps the last forces of a batch's joints, and works out their reactions. */
function unload(batch: JointBatch): void {
  for (let part = 0; part < batch.partCount; part++) keepForces(batch, part);
  const second = totalOf(batch.second), third = totalOf(batch.third), items = batch.items;
  const v = batch.isAngleSecond ? third : second, torque = batch.isAngleSecond ? second : third;
  let x = totalOf(batch.first), y = v, axis = batch.axis;
  // A pulley's force on B is that of the partner. A gear has B in its own batch.
  if (items.first.kind == JointKind.Pulley) {
    axis = batch.partner!.axis;
    x = mul(x, batch.partner!.factor);
  }
  if (axis) {
    y = forceOf(dot(axis.x, axis.y, v, x), splat(1));
    x = forceOf(cross(axis.x, axis.y, v, x), splat(1));
  }
  findTautBodies(batch, x, y);
  const count = batch.count;
  setReaction(items.first, column0(x, y, torque, torque));
  if (count > 1) setReaction(items.second, column1(x, y, torque, torque));
  if (count > 2) setReaction(items.third, column2(x, y, torque, torque));
  if (count > 3) setReaction(items.fourth, column3(x, y, torque, torque));
}

export function unloadJoints(first: JointBatch | null): void {
  for (let batch = first, i = 0; batch; batch = nextJoints(batch!), i += 4) {
    if (i % PREFETCHED == 0) batch.prefetchItems();
    unload(batch);
  }
}
