// The substeps. Each solves the constraints as soft ones, moves the bodies, and relaxes: it solves
// them again as rigid ones, so that mending an error leaves no speed behind (Catto's "soft step").
//
// Each solve is one pass of Gauss–Seidel over the batches. Where that pass shows that it has not
// converged, the direct solver then finishes it exactly. docs/solver.md has the equations.
import { clamp } from "../core/math.ts";
import { markScratch, releaseScratch } from "../core/scratch.ts";
import { splat } from "../core/simd.ts";
import { clearGroups, closeDirectBudget, formGroups, openDirectBudget } from "../direct/groups.ts";
import { settleDebts, watchedRatio } from "../direct/groups.ts";
import { closeLedgers, openLedgers } from "../direct/ledger.ts";
import { Stage } from "../direct/row.ts";
import { correctPositions, solveGroups } from "../direct/stages.ts";
import { contactEdges, jointEdges } from "../dynamics/graph.ts";
import { Partition } from "../dynamics/islands.ts";
import { areClosingsWanted, closings, noteClosings } from "../events/closings.ts";
import { contactEnds, contactStarts } from "../events/events.ts";
import { prepareImpacts, resolveImpacts } from "../restitution/impacts.ts";
import { MAX_SUBSTEPS, MIN_SUBSTEPS, SUBSTEP_RATE } from "../tuning.ts";
import { world } from "../world/world.ts";
import { strainedContacts, strainedJoints } from "./batch.ts";
import { loadContacts, measureContacts, relaxContacts, solveContacts } from "./contacts.ts";
import { unloadContacts } from "./contacts.ts";
import { loadJoints, relaxJoints, solveJoints, unloadJoints } from "./joints.ts";
import { dropRecoil, measureRecoil } from "./recoil.ts";
import { integratePositions, loadBodies, solver, unloadBodies } from "./solver_bodies.ts";
import { warmStart } from "./solver_bodies.ts";

function solvePartition(partition: Partition): void {
  loadBodies(partition);
  solver.elapsed = 0;
  solver.areGapsStale = solver.isOverloaded = false;
  clearGroups();
  const joints = loadJoints(partition), contacts = loadContacts(partition);
  const isBouncy = prepareImpacts(contacts);
  correctPositions(false);

  for (let substep = 1; substep <= solver.substeps; substep++) {
    warmStart();
    if (solver.areGapsStale) measureContacts(contacts);
    if (isBouncy && resolveImpacts(contacts)) measureContacts(contacts);
    if (areClosingsWanted()) noteClosings(contacts);
    solveJoints(joints);
    solveContacts(contacts);
    solveGroups(Stage.Move);

    integratePositions();
    solver.elapsed = solver.h * substep;

    relaxJoints(joints);
    relaxContacts(contacts);
    solveGroups(Stage.Relax);
    correctPositions(true);
  }

  settleDebts();
  unloadJoints(joints);
  unloadContacts(contacts);
  measureRecoil();
  const groups = formGroups();
  openLedgers(groups);
  unloadBodies();
  closeLedgers(groups);
}

/** Makes room in the lists that the solver adds to: they cannot grow while scratch is in use. */
export function reserveForSolver(): void {
  const contacts = contactEdges.length;
  contactStarts.reserve(contactStarts.count + contacts);
  contactEnds.reserve(contactEnds.count + contacts);
  closings.start(areClosingsWanted() ? contacts : 0);
  strainedContacts.reserve(contacts);
  strainedJoints.reserve(jointEdges.length);
}

/** Solves and moves the islands of each partition. */
export function solve(first: Partition | null): void {
  const wanted = clamp(nearest(world.dt * SUBSTEP_RATE), MIN_SUBSTEPS, MAX_SUBSTEPS);
  solver.substeps = world.substeps ? world.substeps : <i32> wanted;
  solver.h = world.substep = world.dt / solver.substeps;
  solver.h4 = splat(<f32> solver.h);
  solver.rate4 = splat(<f32> (1 / solver.h));
  openDirectBudget();
  solver.watchedRatio = watchedRatio();
  const mark = markScratch();
  for (let partition = first; partition; partition = partition!.next) {
    solvePartition(partition);
    releaseScratch(mark);
  }
  dropRecoil();
  closeDirectBudget();
}
