// What the containers' benchmarks share. Each benchmark spells out its own loop, because one loop
// shared by several containers would be optimised for none of them.

/** The number of operations in one run of a benchmark. */
export const COUNT = 10_000;

/** The numbers from 0 up to `COUNT`. */
export const NUMBERS: readonly number[] = Array.from({ length: COUNT }, (_, i) => i);

const TOTAL = COUNT * (COUNT - 1) / 2;

/** Registers benchmarks to be compared, the first as baseline. Each returns the sum of `NUMBERS`. */
export function compare(group: string, runs: Record<string, () => number>): void {
  Object.entries(runs).forEach(([name, run], i) => {
    Deno.bench(name, { group, baseline: i === 0, n: 1000, warmup: 1000 }, () => {
      // Using the result also keeps the engine from dropping the work.
      if (run() !== TOTAL) throw new Error(`Cannot time ${name}: it gave a wrong sum`);
    });
  });
}
