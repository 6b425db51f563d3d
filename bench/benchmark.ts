import type { Plan, Vector } from "./plan.ts";
import type { Simulation } from "./simulation.ts";

/** A plan, the work to time on it, and a way to tell how wrong the outcome is. */
export interface Benchmark {
  plan: Plan;
  /** The work of one step: a tick, if left out. */
  step?(simulation: Simulation, index: number): void;
  /** How many steps a run has. Times are given for one. */
  steps: number;
  /** Ticks that run before the clock starts. */
  warmUp?: number;
  /** Starts the clock early, to take in building the scene, or importing the engine as well. */
  timedFrom?: "build" | "import";
  /** Whether the engine must be able to cast rays. */
  castsRays?: boolean;
  error: ErrorMeasure;
}

/** How wrong a simulation has gone. Lower is better. */
export interface ErrorMeasure {
  unit: string;
  of(simulation: Simulation): number;
}

/** Benchmarks by name. They are made on demand, because some plans are large. */
export type Benchmarks = Record<string, () => Benchmark>;

export function runStep(benchmark: Benchmark, simulation: Simulation, index: number): void {
  if (benchmark.step) benchmark.step(simulation, index);
  else simulation.world.tick();
}

/** For a scene in which nothing should move. */
export const DRIFT: ErrorMeasure = { unit: "m drift", of: (simulation) => simulation.drift() };

/** Counts the dynamic bodies that end up where they cannot have got to. */
export function escapes(isInside: (position: Vector, start: Vector) => boolean): ErrorMeasure {
  return {
    unit: "escaped",
    of: (simulation) =>
      simulation.movers().filter((index) =>
        !isInside(simulation.position(index), simulation.plan.bodies[index].position)
      ).length,
  };
}
