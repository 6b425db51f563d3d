// The solver's copy of each body's motion, in 32-bit floats, with lanes for x, y and the angle.
//
// A substep is one of velocity Verlet: half of the impulses, the move, and the other half. It is
// warm started with the impulses of the substep before. Their sum on a body, with its forces, is
// just the change of its velocity in that substep, so that takes no pass over the constraints.
import { nth, stride } from "../core/memory.ts";
import { motionOf, plus } from "../core/pair.ts";
import { clearBytes, take, takeZeroed } from "../core/scratch.ts";
import { add, addMul, mul, splat, sub, subMul, turnOf, zero } from "../core/simd.ts";
import { EdgeFlag, vertexOf } from "../dynamics/graph.ts";
import { islands, Partition } from "../dynamics/islands.ts";
import { clampMotion, setEndPose } from "../dynamics/motion.ts";
import { CROWD_COST } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { awakeBodies } from "../world/world.ts";

@unmanaged
export class SolverBody {
  velocity: v128;
  /** How far it has moved since the start of the step. */
  shift: v128;
  /** Its velocity at the start of the substep. */
  earlier: v128;
  /**
   * Half of the warm start: what its velocity gains before the move, and again after it. Before the
   * first substep, what its forces add in one.
   */
  halfStep: v128;

  /** Adds to the change of velocity that the next substep is warm started with. */
  amendWarmStart(change: v128): void {
    this.earlier = sub(this.earlier, change);
  }

  /** Changes its velocity by an impact `time` seconds into the substep, which is not repeated. */
  @inline
  strike(change: v128, time: f32): void {
    this.velocity = add(this.velocity, change);
    this.earlier = add(this.earlier, change);
    // Moved back by this, its path is the true one from `time` on.
    this.shift = subMul(this.shift, change, splat(time));
  }

  get origin(): Origin {
    const offset = changetype<usize>(this) - changetype<usize>(solver.bodies);
    return nth(solver.origins, <i32> (offset / stride<SolverBody>()));
  }
}

/** What the passes over a solver body do not need. */
@unmanaged
export class Origin {
  /** Its body's `activeIndex`. */
  vertex: i32;
  /** Not 0 once a constraint has acted on it. */
  isConstrained: u8;
  /** For the direct solver: the searches for a group that failed here, as bits. */
  failures: u8;
  /** The number of its last visit by such a search, and the address of its node in a group, or 0. */
  visit: i32;
  node: usize;
}

/** What all parts of the solver share while it works on one partition. */
@unmanaged
export class Solver {
  /** The first stands for all that does not move. */
  bodies: SolverBody;
  origins: Origin;
  bodyCount: i32;
  partition: Partition;
  substeps: i32;
  /** The least ratio of masses that may ask for the direct solver. */
  watchedRatio: f32;
  /** The length of a substep, and the time from the start of the step to the poses, in seconds. */
  h: f64;
  elapsed: f64;
  /** The length of a substep, and its inverse, in each lane. */
  h4: v128;
  rate4: v128;
  /** Whether a body has been moved since the contacts last measured their gaps. */
  areGapsStale: bool;
  /** Whether a contact bears so much that it would sink in by `OVERLOAD_DEPTH`. */
  isOverloaded: bool;
}

export const solver = changetype<Solver>(memory.data(offsetof<Solver>(), 16));

function addSolverBody(index: i32): void {
  const body = awakeBodies.at(index - 1), state = nth(solver.bodies, solver.bodyCount++);
  const velocity = state.velocity = motionOf(body.velocity, <f32> body.spin, 0);
  const external = motionOf(body.external, <f32> body.externalSpin, 0);
  const gain = state.halfStep = mul(external, splat(<f32> 1 / <f32> solver.substeps));
  state.earlier = sub(velocity, gain);
  state.shift = zero();
  state.origin.vertex = index;
  islands.vertex(index).solverBody = changetype<usize>(state);
}

export function loadBodies(partition: Partition): void {
  solver.partition = partition;
  solver.bodies = take<SolverBody>(partition.bodyCount + 1);
  solver.origins = takeZeroed<Origin>(partition.bodyCount + 1);
  solver.bodyCount = 1;
  islands.vertex(0).solverBody = changetype<usize>(solver.bodies);
  clearBytes(changetype<usize>(solver.bodies), stride<SolverBody>());
  for (let i = partition.firstVertex; i != 0; i = islands.vertex(i).next) addSolverBody(i);
}

/** A kinematic body gets a solver body when a partition first meets it. */
function kinematicBodyAt(index: i32): SolverBody {
  const vertex = islands.vertex(index);
  if (vertex.partition != solver.partition) {
    vertex.partition = solver.partition;
    addSolverBody(index);
  }
  return changetype<SolverBody>(vertex.solverBody);
}

/** The solver body of one end of an edge of the partition. */
// @inline
export function solverBodyAt(end: i32): SolverBody {
  return end < 0 ? kinematicBodyAt(-end) : changetype<SolverBody>(islands.vertex(end).solverBody);
}

export function stateOf(body: Body): SolverBody {
  const end = vertexOf(body);
  // Only a gear can reach a dynamic body of another island. It takes that body to be still.
  const isElsewhere = end > 0 && islands.vertex(end).partition != solver.partition;
  return solverBodyAt(isElsewhere ? 0 : end);
}

/** Starts a substep with the first half of the warm start. */
export function warmStart(): void {
  for (let i = 1, first = solver.bodies, count = solver.bodyCount; i < count; i++) {
    const state = nth(first, i), velocity = state.velocity;
    const half = state.halfStep = mul(sub(velocity, state.earlier), splat(0.5));
    state.earlier = velocity;
    state.velocity = add(velocity, half);
  }
}

/** Moves the bodies, and gives them the second half of the warm start. */
export function integratePositions(): void {
  const h = solver.h4;
  for (let i = 1, first = solver.bodies, count = solver.bodyCount; i < count; i++) {
    const state = nth(first, i), velocity = state.velocity;
    state.shift = addMul(state.shift, h, velocity);
    state.velocity = add(velocity, state.halfStep);
  }
}

/** Moves each body as the solver did, unless nothing acted on it: that is integrated exactly. */
export function unloadBodies(): void {
  for (let i = 1; i < solver.bodyCount; i++) {
    const state = nth(solver.bodies, i), origin = nth(solver.origins, i), index = origin.vertex;
    const body = awakeBodies.at(index - 1), vertex = islands.vertex(index), flags = vertex.flags;
    if (!body.dynamic) continue;
    const isConstrained = origin.isConstrained != 0;
    body.island.root = awakeBodies.at(vertex.parent - 1);
    body.island.anchored = (flags & EdgeFlag.Anchors) != 0;
    body.island.restless = (flags & EdgeFlag.Drives) != 0;
    body.isInCrowd = vertex.cost > CROWD_COST && (isConstrained || body.isInCrowd);
    if (!isConstrained) continue;
    const velocity = clampMotion(state.velocity), shift = clampMotion(state.shift);
    body.isSolved = true;
    body.velocity = f64x2.promote_low_f32x4(velocity);
    body.spin = turnOf(velocity);
    setEndPose(
      body,
      plus(body.position, f64x2.promote_low_f32x4(shift)),
      body.angle + turnOf(shift),
    );
  }
}
