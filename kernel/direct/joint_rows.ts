// A joint as rows of the direct solver, read from its lane of a batch.
import { clamp, hypot, max } from "../core/math.ts";
import { lane, splat, turnOf, xOf, yOf } from "../core/simd.ts";
import { Accumulator, Coordinate, Form } from "../joints/coordinate.ts";
import { curvingAlong } from "../joints/curving.ts";
import { JointBatch } from "../joints/joint_batch.ts";
import { inverseOrZero, laneView, own, wholeOf } from "../solver/batch.ts";
import { jointLaneOf } from "../solver/joints.ts";
import { solver, SolverBody } from "../solver/solver_bodies.ts";
import { CORRECTION_STIFFNESS, JOINT_TOLERANCE } from "../tuning.ts";
import { Joint } from "../world/joint.ts";
import { Row, Stage, system } from "./row.ts";

/** The batch, the lane and the coordinate that are being read. */
let batch = changetype<JointBatch>(0), index = 0, coordinate = changetype<Coordinate>(0);
const spilled = memory.data(16, 16);

/** The joint's lane of a vector. */
function pick(vector: v128): f64 {
  v128.store(spilled, vector);
  return lane<f32>(spilled, 0, index);
}

/** The best estimate of a body's velocity in the coming move. */
function velocityOf(state: SolverBody): v128 {
  const node = system.group.nodeOf(state);
  return node ? node.estimate.motion : state.earlier;
}

function curvingIn(half: JointBatch, along: Coordinate): f64 {
  if (along.form == Form.Angle) return 0;
  const a = velocityOf(half.a.at(index)), b = velocityOf(half.b.at(index));
  const dx = splat(xOf(b) - xOf(a)), dy = splat(yOf(b) - yOf(a));
  return pick(curvingAlong(half, along.form, dx, dy, splat(turnOf(a)), splat(turnOf(b))));
}

function curvingOf(): f64 {
  if (system.stage != Stage.Move || system.isStraight) return 0;
  const partner = batch.partner, more = curvingIn(batch, coordinate);
  return partner ? more + pick(partner.factor) * curvingIn(partner, partner.coupled) : more;
}

function addTerms(row: Row, half: JointBatch, along: Coordinate, k: f64): void {
  const form = along.form, a = laneView(half.armA, index), b = laneView(half.armB, index);
  const x = k * pick(half.normalX(form)), y = k * pick(half.normalY(form));
  row.addTerm(half.a.at(index), -x, -y, -k * own(a.moment(form)), -k * own(a.reach(form)));
  row.addTerm(half.b.at(index), x, y, k * own(b.moment(form)), k * own(b.reach(form)));
}

/** Adds a row along the coordinate for one of its accumulators. It bears only impulses in bounds. */
function addRow(accumulator: Accumulator, target: f64, lower: f64, upper: f64): Row {
  const row = system.open(target, lower, upper), partner = batch.partner, axis = batch.axis;
  const view = laneView(accumulator, index), unit = batch.items.at(index).scale;
  addTerms(row, batch, coordinate, 1);
  if (partner) addTerms(row, partner, partner.coupled, pick(partner.factor));
  else if (axis && axis.followsSpan) row.curvature = pick(inverseOrZero(axis.length));
  if (system.stage == Stage.Impact) {
    row.bind(
      changetype<usize>(laneView(coordinate, index)) + offsetof<Coordinate>("total"),
      unit,
      0,
      0,
    );
  } else if (system.stage != Stage.Correct) {
    // Two limits share an accumulator, and each takes the part that has its sign.
    const least = lower == 0 && upper > 0 ? 0 : -Infinity,
      most = upper == 0 && lower < 0 ? 0 : Infinity;
    const applied = own(view.applied),
      guess = system.stage == Stage.Move ? own(view.held) : applied;
    row.bind(changetype<usize>(view), unit, clamp(applied, least, most), clamp(guess, least, most));
  }
  system.close(row);
  return row;
}

/** Adds a row that undoes an error. It is soft, so that it yields to what it cannot move. */
function addCorrection(error: f64, lower: f64, upper: f64): void {
  const row = addRow(coordinate.rigid, -error / solver.h, lower, upper);
  row.softness = row.softnessFor(CORRECTION_STIFFNESS);
  const tolerance = JOINT_TOLERANCE * pick(coordinate.slop(batch.size));
  system.violation = max(system.violation, abs(error) / tolerance);
  if (coordinate.form != Form.Angle) system.jointGap = max(system.jointGap, abs(error));
}

/** Adds the lower limit (`sign` 1) or the upper (−1), which is `gap` away. */
function addLimit(sign: f64, gap: f64, curving: f64): void {
  const lower = sign > 0 ? 0 : -Infinity, upper = sign > 0 ? Infinity : 0, stage = system.stage;
  if (gap > 1e17) return;
  if (stage == Stage.Correct && gap < 0) return addCorrection(sign * gap, lower, upper);
  const isApart = gap > pick(coordinate.slop(batch.size));
  if (stage == Stage.Impact && isApart) return;
  const speed = stage == Stage.Impact ? 0 : -sign * max(gap, 0) / solver.h - curving;
  const row = addRow(coordinate.rigid, speed, lower, upper);
  if (stage == Stage.Relax && isApart) row.lower = row.upper = 0;
}

/** The most impulse of a spring or a motor. A pair's disc is replaced by a box inside it. */
function boundOf(accumulator: Accumulator, single: f64): f64 {
  const first = batch.pairFirst;
  if (!first || (accumulator != first && accumulator != batch.pairSecond)) return single;
  const spare = pick(batch.factor) - hypot(pick(first.applied), pick(batch.pairSecond.applied));
  return abs(pick(accumulator.applied)) + max(spare, 0) * Math.SQRT1_2;
}

/** Adds to the nodes' estimates what an impulse along the coordinate does to their velocities. */
function addToEstimates(impulse: f64): void {
  const row = system.open(0, 0, 0);
  addTerms(row, batch, coordinate, 1);
  for (let i = 0; i < row.termCount; i++) {
    const node = row.term(i).node;
    node.push(node.estimate, row.term(i), impulse);
  }
}

function addSpring(unit: f64): void {
  const drag = pick(coordinate.drag(solver.h4));
  const pull = -solver.h / 2 * pick(coordinate.stiffness) * pick(coordinate.error);
  const most = boundOf(coordinate.spring, Infinity) / unit;
  const half = clamp(pull / unit, -most, most);
  // A spring takes no part in an impact, but acts before it.
  if (system.stage == Stage.Impact) return addToEstimates(2 * half * system.time / solver.h);
  const row = addRow(coordinate.spring, drag > 0 ? pull / drag : 0, -most, most);
  if (drag > 0) row.softness = unit / drag;
  else row.impulse = row.lower = row.upper = half;
}

function addMotor(unit: f64): void {
  const bound = pick(coordinate.motorBound), most = boundOf(coordinate.motor, bound) / unit;
  // In an impact a motor resists only if it has been keeping its speed.
  if (system.stage == Stage.Impact && abs(pick(coordinate.motor.impulse)) >= 1.99 * bound) return;
  addRow(coordinate.motor, pick(coordinate.motorTarget(solver.rate4)), -most, most);
}

export function addJointRows(joint: Joint): void {
  const stage = system.stage;
  joint.wasDirect = true;
  batch = wholeOf(jointLaneOf(joint));
  index = <i32> (joint.lane & 15) / 4;
  for (let i = 0; batch.coordinate(i); i++) {
    coordinate = batch.coordinate(i)!;
    const error = pick(coordinate.error);
    if (coordinate.isLocked) {
      if (stage == Stage.Correct) addCorrection(error, -Infinity, Infinity);
      else addRow(coordinate.rigid, -curvingOf(), -Infinity, Infinity);
      continue;
    }
    if (stage != Stage.Correct && pick(coordinate.stiffness) + pick(coordinate.damping) > 0) {
      addSpring(joint.scale);
    }
    if (stage != Stage.Correct && pick(coordinate.motorBound) > 0) addMotor(joint.scale);
    if (!coordinate.hasLimits) continue;
    const curving = curvingOf();
    addLimit(1, error - pick(coordinate.lower), curving);
    addLimit(-1, pick(coordinate.upper) - error, curving);
  }
}
