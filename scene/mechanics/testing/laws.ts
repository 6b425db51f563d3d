// The laws that random scenes must keep, for the tests and for the fuzzer.
import { energyRise, jointError, momentumDrift, overlap, REWRITINGS, shiftOf } from "./measures.ts";

interface Law {
  /** How far the scene of a seed strays. */
  measure(seed: number): number;
  readonly bound: number;
  /** The share of scenes that is known to be past the bound. Lower it as the solver gets better. */
  readonly known: number;
}

function unchangedBy(name: keyof typeof REWRITINGS, known: number): Record<string, Law> {
  const measure = (seed: number) => shiftOf(seed, REWRITINGS[name]);
  return { [`little changes with ${name}`]: { measure, bound: 2, known } };
}

const LAWS: Record<string, Law> = {
  "energy rises by under 1%": { measure: energyRise, bound: 0.01, known: 0.001 },
  "momentum is kept": { measure: (seed) => momentumDrift(seed).linear, bound: 2e-4, known: 0 },
  "angular momentum is kept to 1%": {
    measure: (seed) => momentumDrift(seed).angular,
    bound: 0.01,
    known: 0.001,
  },
  "joints stay closed": { measure: jointError, bound: 0.05, known: 0.0002 },
  "nothing ends inside or beyond anything else": { measure: overlap, bound: 0.02, known: 0.001 },
  ...unchangedBy("slack ropes", 0.004),
  ...unchangedBy("redundant joints", 0.001),
  ...unchangedBy("gravity given as a force", 0),
  ...unchangedBy("a far pile", 0.001),
  ...unchangedBy("the order of adding", 0.001),
  ...unchangedBy("a mirror", 0.001),
  ...unchangedBy("a turn", 0.002),
  ...unchangedBy("a move", 0.001),
  ...unchangedBy("another unit", 0.001),
  ...unchangedBy("the moment of the tick", 0.015),
  ...unchangedBy("a body as two welded halves", 0.004),
};

export const LAW_NAMES: readonly string[] = Object.keys(LAWS);

/**
 * Throws if more of the scenes of `count` seeds break a law than are known to. Any change to the
 * solver deals the chaotic ones anew, so this allows four standard deviations, and one more.
 */
export function checkLaw(name: string, firstSeed: number, count: number): void {
  const { measure, bound, known } = LAWS[name], expected = known * count, faults: string[] = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const value = measure(seed);
    if (!(value <= bound)) faults.push(`seed ${seed}: ${value.toPrecision(3)}`);
  }
  if (faults.length <= (known && expected + 4 * Math.sqrt(expected) + 1)) return;
  throw new Error(
    `"${name}" fails in ${faults.length} of ${count} scenes, by over ${bound}\n${
      faults.join("\n")
    }`,
  );
}
