// Every benchmark on Carom, for plain `deno bench`. An iteration is one step of a run.
import { runStep } from "./benchmark.ts";
import { BENCHMARKS } from "./catalog.ts";
import * as carom from "./engines/carom.ts";
import { Simulation } from "./simulation.ts";

for (const [name, make] of Object.entries(BENCHMARKS)) {
  const benchmark = make(), { plan, steps, warmUp = 0, timedFrom } = benchmark;
  // A process can import a module only once: `deno task bench:peers startup` times that.
  if (timedFrom === "import") continue;
  let simulation: Simulation, done = 0;
  Deno.bench(`whole scene: ${name}`, { n: steps, warmup: 0 }, (timer) => {
    const index = done++ % steps;
    if (timedFrom) timer.start();
    if (index === 0) simulation = new Simulation(carom, plan).run(warmUp);
    if (!timedFrom) timer.start();
    runStep(benchmark, simulation, index);
    timer.end();
  });
}
