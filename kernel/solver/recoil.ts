// Under a blow, Gauss–Seidel builds up its impulses over many substeps, and would take as long to let
// them go. Warm started, they act as a spring that throws the blow back. No pass can see that, since
// each body is in balance with its neighbours. It shows only in the momentum of the whole island.
import { hypot, max } from "../core/math.ts";
import { nth, stride } from "../core/memory.ts";
import { takeZeroed } from "../core/scratch.ts";
import { sub, xOf, yOf } from "../core/simd.ts";
import { contactEdges, Edge, EdgeFlag, jointEdges } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { RECOIL_SHARE } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { Joint } from "../world/joint.ts";
import { awakeBodies } from "../world/world.ts";
import { solver, SolverBody } from "./solver_bodies.ts";

/** Sums over the bodies of an island. Forces are given as their impulses in a step. */
@unmanaged
export class Totals {
  momentumX: f64;
  momentumY: f64;
  /** The force of its warm start. */
  supportX: f64;
  supportY: f64;
  weight: f64;
}

let isAnyRecoiling = false;

function totalsOf(first: Totals, vertex: i32): Totals {
  const root = islands.vertex(islands.vertex(vertex).parent).solverBody;
  return nth(first, <i32> ((root - changetype<usize>(solver.bodies)) / stride<SolverBody>()));
}

/** Leaves each island no more of a warm start than carries its weight and stops it within a step. */
export function measureRecoil(): void {
  const all = takeZeroed<Totals>(solver.bodyCount), substeps = solver.substeps;
  for (let i = 1; i < solver.bodyCount; i++) {
    const state = nth(solver.bodies, i), index = state.origin.vertex;
    const root = islands.vertex(islands.vertex(index).parent);
    if (root.cost < 2 || root.flags & (EdgeFlag.Drives | EdgeFlag.Hangs)) continue;
    const body = awakeBodies.at(index - 1), totals = totalsOf(all, index);
    const mass = 1 / body.inverseMass, change = sub(state.velocity, state.earlier);
    totals.momentumX += mass * xOf(state.velocity);
    totals.momentumY += mass * yOf(state.velocity);
    totals.supportX += mass * (<f64> xOf(change) * substeps - body.externalX);
    totals.supportY += mass * (<f64> yOf(change) * substeps - body.externalY);
    totals.weight += mass * hypot(body.externalX, body.externalY);
  }
  for (let i = 1; i < solver.bodyCount; i++) {
    const totals = nth(all, i), x = totals.supportX, y = totals.supportY, support = hypot(x, y);
    if (!(support * RECOIL_SHARE > totals.weight)) continue;
    const fall = max(-(totals.momentumX * x + totals.momentumY * y) / support, 0);
    const excess = 1 - (totals.weight + fall) / support;
    if (!(excess > 0)) continue;
    islands.vertex(nth(solver.origins, i).vertex).recoil = <f32> excess;
    isAnyRecoiling = true;
  }
}

function recoilOf(edge: Edge): f32 {
  return islands.vertex(islands.vertex(edge.owner).parent).recoil;
}

/** Takes the recoil out of the next warm start. */
export function dropRecoil(): void {
  if (!isAnyRecoiling) return;
  isAnyRecoiling = false;
  for (let i = 0; i < contactEdges.length; i++) {
    const edge = contactEdges.edge(i), share = recoilOf(edge);
    if (share > 0) changetype<Contact>(edge.item).scaleForces(1 - share);
  }
  for (let i = 0; i < jointEdges.length; i++) {
    const edge = jointEdges.edge(i), share = recoilOf(edge);
    if (share > 0) changetype<Joint>(edge.item).scaleForces(1 - share);
  }
}
