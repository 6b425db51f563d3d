// What each choice costs in bits, as estimated from how often an earlier parse made it.

/** Learning a context costs about as much as if it had this many more choices. */
const LEARNING = 3;
/** A choice that was never made counts as this share of one. */
const UNSEEN = 0.3;

/** Counts choices from 0 to 255, each in a context. */
export class Prices {
  readonly #counts: Int32Array;
  readonly #totals: Int32Array;

  constructor(contextCount: number) {
    this.#counts = new Int32Array(contextCount << 8);
    this.#totals = new Int32Array(contextCount);
  }

  count(context: number, choice: number): void {
    this.#counts[context << 8 | choice]++;
    this.#totals[context]++;
  }

  of(context: number, choice: number): number {
    const count = this.#counts[context << 8 | choice];
    return Math.log2((this.#totals[context] + LEARNING) / (count + UNSEEN));
  }
}
