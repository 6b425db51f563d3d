// Tells a change of speed from noise.

/** Changes smaller than this factor are let pass: the layout of code and memory makes as much. */
const NEGLIGIBLE = 1.03;
/** "Same" is said only once a slowdown by this factor is ruled out. */
const SERIOUS = 1.12;

/** The 99.5th percentile of Student's t, for 2, 3, … degrees of freedom. */
const T = [9.92, 5.84, 4.6, 4.03, 3.71, 3.5, 3.36, 3.25, 3.17, 3.11, 3.05, 3.01, 2.98, 2.95];

/** The fewest ratios that {@linkcode judge} takes. */
export const LEAST_ROUNDS = 4;

export interface Judgement {
  /** The geometric mean of the ratios. */
  ratio: number;
  /** With 99% confidence, the true ratio is between `ratio / noise` and `ratio * noise`. */
  noise: number;
  verdict: "slower" | "faster" | "same" | "too noisy";
}

/** Judges ratios of the new time to the old, each from its own pair of processes. */
export function judge(ratios: number[]): Judgement {
  const logs = ratios.map(Math.log), count = logs.length;
  const mean = logs.reduce((sum, log) => sum + log) / count;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / (count - 1);
  const t = T[Math.min(count - 3, T.length - 1)];
  const ratio = Math.exp(mean), noise = Math.exp(t * Math.sqrt(variance / count));
  if (ratio / noise > NEGLIGIBLE) return { ratio, noise, verdict: "slower" };
  if (ratio * noise < 1 / NEGLIGIBLE) return { ratio, noise, verdict: "faster" };
  return { ratio, noise, verdict: ratio * noise < SERIOUS ? "same" : "too noisy" };
}
