// deno task bench:peers [--engines carom,box2d3] [--only pyramid,rays] [--rounds 3] [--chart FILE]
//
// Runs Carom and its peers turn about. `--only` takes benchmarks, or the groups `scenes`,
// `workloads` and `cases`. A run of every engine on the six scenes redraws the chart in the docs;
// `--chart` draws whatever ran.
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { main, mebibytes, parseRounds, pick, rounded, table } from "./_command.ts";
import { attempt, CASES } from "./cases.ts";
import { PICKS } from "./catalog.ts";
import { drawChart } from "./chart.ts";
import { ENGINES, loadEngine } from "./engines/mod.ts";
import { bestOf, type Outcome, ROOT } from "./race.ts";

async function printTimes(benchmarks: string[], engines: string[], rounds: number) {
  const results = new Map<string, Map<string, Outcome>>(), ratio = `÷ ${ENGINES[engines[0]]}`;
  const row = table({ benchmark: 12, engine: 11, "ms a step": 0, [ratio]: 6, MiB: 4, error: 36 });
  for (const benchmark of benchmarks) {
    const outcomes = await bestOf(rounds, benchmark, engines);
    const base = outcomes.get(engines[0])?.milliseconds;
    for (const [engine, { milliseconds, residentBytes, error }] of outcomes) {
      const times = [rounded(milliseconds), base ? rounded(milliseconds / base) : ""];
      row(benchmark, ENGINES[engine], ...times, mebibytes(residentBytes), error);
    }
    results.set(benchmark, outcomes);
  }
  console.log();
  return results;
}

async function printCases(names: string[]): Promise<void> {
  const engines = await Promise.all(names.map(loadEngine)), scores = names.map(() => 0);
  const row = table({ case: 60, ...Object.fromEntries(names.map((name) => [ENGINES[name], 5])) });
  for (const [name, known] of Object.entries(CASES)) {
    const passes = engines.map((engine) => attempt(engine, known) <= known.tolerance);
    passes.forEach((pass, i) => scores[i] += Number(pass));
    row(name, ...passes.map((pass) => pass ? "ok" : "wrong"));
  }
  row(`right, of ${Object.keys(CASES).length}`, ...scores.map(String));
}

await main(async () => {
  const { values } = parseArgs({
    args: Deno.args,
    options: {
      engines: { type: "string", default: Object.keys(ENGINES).join() },
      only: { type: "string", default: "scenes,workloads,cases" },
      rounds: { type: "string", default: "3" },
      chart: { type: "string" },
    },
  });
  const engines = pick(values.engines, ENGINES), rounds = parseRounds(values.rounds);
  const picked = pick(values.only, { cases: true, ...PICKS });
  const benchmarks = [...new Set(picked.flatMap((name) => PICKS[name] ?? []))];

  // Loading them here fetches them, which must not happen on the clock.
  for (const engine of engines) await loadEngine(engine);
  if (benchmarks.length) {
    const results = await printTimes(benchmarks, engines, rounds);
    const isFull = engines.length === Object.keys(ENGINES).length &&
      PICKS.scenes.every((scene) => results.has(scene));
    if (values.chart || isFull) {
      const file = values.chart ?? join(ROOT, "docs", "peers.svg");
      const shown = [...results].filter(([name]) => values.chart || PICKS.scenes.includes(name));
      Deno.mkdirSync(dirname(file), { recursive: true });
      Deno.writeTextFileSync(file, drawChart(shown));
      console.log(`Drew ${file}\n`);
    }
  }
  if (picked.includes("cases")) await printCases(engines);
  return true;
});
