// Solves the rows exactly, by the augmented Lagrangian method. Each round minimises the kinetic
// energy of the change of the velocities, plus a stiff penalty on each row. That sum is convex and
// piecewise quadratic, so Newton's method ends once it knows which rows are at their bounds. The
// matrix is the masses plus the penalties, so it stays regular whatever rows are redundant.
import { clamp, max, min } from "../core/math.ts";
import { countRowPasses } from "../core/work.ts";
import { DIRECT_MAX_ITERATIONS, DIRECT_MAX_KINKS, DIRECT_MAX_ROUNDS } from "../tuning.ts";
import { DIRECT_PENALTY, DIRECT_THRIFT, DIRECT_WHOLE_STEPS, FIRST_PENALTY } from "../tuning.ts";
import { factorize, resetMatrix, substitute } from "./cholesky.ts";
import { Group } from "./node.ts";
import { Row, system } from "./row.ts";

/** Whether the factor is that of the rows that are between their bounds now. */
let isFactorized = false;
/** The square of the speed that counts as no error. */
let tolerance = 0.0;

/** Whether the bounds of friction may only shrink. */
let isJammed = false;

function setSide(row: Row, side: i32): void {
  if ((side == 0) != (row.side == 0)) isFactorized = false;
  row.side = side;
}

/** A row's impulse at its present speed, if it stays on its side of its bounds. */
function impulseOf(row: Row): f64 {
  return row.side == 0 ? row.gain * (row.aim - row.speed) : row.side < 0 ? row.lower : row.upper;
}

function assemble(group: Group): void {
  resetMatrix(group);
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    if (row.side != 0) continue;
    for (let i = 0; i < row.termCount; i++) {
      const term = row.term(i), node = term.node;
      node.addOuter(term, term, row.gain);
      for (let j = 0; j < i; j++) {
        const other = row.term(j);
        if (node.rank < other.node.rank) node.blockOf(other.node).addOuter(other, term, row.gain);
        else other.node.blockOf(node).addOuter(term, other, row.gain);
      }
    }
  }
  factorize(group);
  isFactorized = true;
}

/** Sets the nodes' steps, and the rows' slopes, to Newton's direction. */
function findDirection(group: Group): void {
  const passes = system.rowCount * (isFactorized ? 1 : 2);
  group.debt += passes;
  countRowPasses(passes);
  if (!isFactorized) assemble(group);
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), free = node.free, velocity = node.velocity;
    const turn = node.inertia * (free.turn - velocity.turn);
    node.step.set(node.mass * (free.x - velocity.x), node.mass * (free.y - velocity.y), turn);
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    const impulse = row.impulse = impulseOf(row);
    if (impulse == 0) continue;
    for (let i = 0; i < row.termCount; i++) row.term(i).node.step.addScaled(row.term(i), impulse);
  }
  substitute(group);
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    row.slope = row.rateOf(true);
  }
}

function advance(group: Group, share: f64): void {
  for (let i = 0; i < group.nodeCount; i++) {
    group.node(i).velocity.addScaled(group.node(i).step, share);
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    row.speed += share * row.slope;
  }
}

/** The share of the step at which the sum is least, found by walking from kink to kink. */
function searchLine(group: Group): f64 {
  let mass = 0.0;
  for (let i = 0; i < group.nodeCount; i++) {
    mass += group.node(i).energyDot(group.node(i).step, group.node(i).step);
  }
  let share = 0.0, gradient = 0.0;
  for (let kinks = 0; kinks < DIRECT_MAX_KINKS; kinks++) {
    let curvature = mass, kink: f64 = Infinity;
    for (let row = system.first, end = system.end; row != end; row = row.next) {
      if (row.slope == 0) continue;
      const rate = 1 / (row.gain * row.slope), start = row.gain * (row.aim - row.speed);
      const one = (start - row.lower) * rate, other = (start - row.upper) * rate;
      const enters = min(one, other), leaves = max(one, other);
      if (enters > share) kink = min(kink, enters);
      else if (leaves > share) {
        kink = min(kink, leaves);
        curvature += row.gain * row.slope * row.slope;
      }
      if (kinks == 0 && row.side == 0) gradient -= row.gain * row.slope * row.slope;
    }
    if (kinks == 0) gradient -= mass;
    const least = share - gradient / curvature;
    if (!(least > kink)) return least;
    gradient += curvature * (kink - share);
    share = kink;
  }
  return share;
}

/**
 * Moves each row to the side that its speed puts it on, and tells whether that mattered. If it is
 * `cautious`, a row goes from one bound to the other only by way of the middle.
 */
function updateSides(isCautious: bool): bool {
  let matters = false;
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    const wanted = row.gain * (row.aim - row.speed), impulse = impulseOf(row);
    let side = wanted <= row.lower ? -1 : wanted >= row.upper ? 1 : 0;
    row.impulse = clamp(impulse, row.lower, row.upper);
    if (side == row.side || row.lower == row.upper) continue;
    // A free row is wrong by its excess impulse, and one at a bound by its speed.
    const wrong = row.side == 0
      ? impulse - row.impulse
      : (wanted - impulse) / (row.gain * (row.response + row.softness));
    const isWrong = row.squaredSpeedOf(wrong) > tolerance / 16;
    if (isWrong) matters = true;
    if (isCautious && !isWrong) continue;
    if (isCautious && side == -row.side) side = 0;
    setSide(row, side);
  }
  return matters;
}

/**
 * Minimises the sum, and returns the steps that took, or 0 if it did not end. Whole steps are
 * quickest, but may cycle; a line search cannot.
 */
function minimize(group: Group): i32 {
  for (let i = 0; i < DIRECT_MAX_ITERATIONS && group.isActive; i++) {
    if (i == DIRECT_WHOLE_STEPS) updateSides(false);
    findDirection(group);
    const share = i < DIRECT_WHOLE_STEPS ? 1 : searchLine(group);
    advance(group, share);
    if (!updateSides(i < DIRECT_WHOLE_STEPS) && abs(share - 1) < 1e-6) return i + 1;
  }
  return 0;
}

/** Sets the velocities and the speeds from the impulses. */
function applyImpulses(group: Group): void {
  for (let i = 0; i < group.nodeCount; i++) {
    const node = group.node(i), free = node.free;
    node.velocity.set(free.x, free.y, free.turn);
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    if (row.impulse == 0) continue;
    for (let i = 0; i < row.termCount; i++) {
      const term = row.term(i);
      term.node.push(term.node.velocity, term, row.impulse);
    }
  }
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    row.speed = row.rateOf(false);
  }
}

/**
 * Bounds friction by the normal impulses, and returns the square of the greatest error in speed. If
 * it `guesses`, it also puts each row on the side that it would go to on its own.
 */
function measureError(guesses: bool): f64 {
  let most = 0.0;
  for (let row = system.first, end = system.end; row != end; row = row.next) {
    const normal = row.normal, second = row.secondNormal, impulse = row.impulse;
    if (normal) {
      const bound = row.friction * (normal.impulse + (second ? second.impulse : 0));
      row.lower = -(row.upper = isJammed ? min(row.upper, bound) : bound);
    }
    const wrong = row.target - row.speed - row.softness * impulse;
    const wanted = impulse + wrong / (row.response + row.softness);
    most = max(most, row.squaredSpeedOf(clamp(wanted, row.lower, row.upper) - impulse));
    if (row.lower == row.upper) setSide(row, -1);
    else if (guesses) setSide(row, wanted <= row.lower ? -1 : wanted >= row.upper ? 1 : 0);
  }
  return most;
}

/**
 * Finds the impulses and the velocities, to within `speed`. Returns false if Newton's method did not
 * end. Rows that contradict each other, and friction, are left as near as a few rounds get them.
 */
export function solveRows(speed: f64): bool {
  const group = system.group;
  tolerance = speed * speed;
  isFactorized = isJammed = false;
  applyImpulses(group);
  let error = measureError(true), before: f64 = Infinity, stiffness = FIRST_PENALTY;
  for (let round = 0; round < DIRECT_MAX_ROUNDS && error > tolerance; round++) {
    for (let row = system.first, end = system.end; row != end; row = row.next) {
      const isBounded = row.lower > -Infinity || row.upper < Infinity;
      const penalty = row.softnessFor(isBounded ? stiffness : DIRECT_PENALTY);
      row.gain = 1 / (row.softness + penalty);
      // Locks start from no impulse, which builds up no stress between redundant ones.
      row.aim = row.target + (round > 0 || isBounded ? penalty * row.impulse : 0);
    }
    const steps = minimize(group);
    if (steps == 0) return false;
    applyImpulses(group);
    error = measureError(false);
    // A group that is deep in debt makes do with one round, which is better than being dropped.
    if (group.debt > DIRECT_THRIFT) break;
    // Once it is known which rows push, a stiffer penalty costs no more steps.
    if (steps == 1 && round > 0 && stiffness < DIRECT_PENALTY) {
      stiffness *= FIRST_PENALTY;
      isFactorized = false;
      before = Infinity;
      continue;
    }
    const isStuck = round > 1 && error > 0.9 * before;
    if (isStuck && isJammed) break;
    // With much leverage, friction that sticks lifts its own contact off, and one that slips presses
    // it down. That would go to and fro, so it is let slip.
    isJammed = isJammed || isStuck;
    before = isStuck ? Infinity : error;
  }
  return error < Infinity;
}
