// _runner.ts ENGINE BENCHMARK: one run, in a process of its own, for `race()`.
//
// The process works only in its turn. It ends a turn by printing a line of JSON, which is `null`
// until the last one holds the outcome, and then waits for a byte on its standard input.
import { heapBytes, wasmBytes, watchWasmMemories } from "./_memory.ts";
import { runStep } from "./benchmark.ts";
import { BENCHMARKS } from "./catalog.ts";
import { loadEngine } from "./engines/mod.ts";
import type { Outcome } from "./race.ts";
import { Simulation } from "./simulation.ts";

const TURNS = 30;
/** A run that has taken this long is cut short. */
const LIMIT_MILLISECONDS = 25_000;

function endTurn(): void {
  console.log("null");
  if (!Deno.stdin.readSync(new Uint8Array(1))) Deno.exit(1);
}

async function run(engineName: string, name: string): Promise<Outcome | "unable"> {
  const benchmark = BENCHMARKS[name](), { plan, steps, timedFrom, warmUp = 0 } = benchmark;
  endTurn();

  const watch = watchWasmMemories();
  let start = performance.now();
  const engine = await loadEngine(engineName);
  const importing = performance.now() - start;
  const heapBefore = heapBytes();
  start = performance.now() - (timedFrom === "import" ? importing : 0);
  const simulation = new Simulation(engine, plan).run(warmUp);
  watch[Symbol.dispose]();
  if (benchmark.castsRays && !simulation.world.castRay) return "unable";
  let spent = timedFrom ? performance.now() - start : 0, done = 0;
  endTurn();

  while (done < steps && spent < LIMIT_MILLISECONDS) {
    const end = Math.min(steps, done + Math.ceil(steps / TURNS));
    start = performance.now();
    while (done < end) runStep(benchmark, simulation, done++);
    spent += performance.now() - start;
    endTurn();
  }
  return {
    milliseconds: spent / done,
    residentBytes: Deno.memoryUsage().rss,
    heldBytes: heapBytes() - heapBefore + wasmBytes(),
    error: done < steps
      ? `stopped after ${done} of ${steps} steps`
      : `${Number(benchmark.error.of(simulation).toPrecision(2))} ${benchmark.error.unit}`,
    finished: done === steps,
  };
}

console.log(JSON.stringify(await run(Deno.args[0], Deno.args[1])));
// An engine may leave workers behind.
Deno.exit();
