// WebAssembly as the text of a string literal, in two thirds of the bytes that gzip leaves of it.
//
// As in LZMA, a byte is a literal or part of a match with earlier bytes, and every decision goes
// through an adaptive binary range coder. A match starts at an earlier place with the same context,
// so its distance is counted in those alone. It ignores the indexes of local variables, in which
// inlined copies of a function differ. Each index is coded apart, as a guess from the one that it
// stands in place of, or else by how recently it was used.
import { CONTEXT_COUNT, InstructionReader } from "./instructions.ts";

/** The digits of the text, of 6 bits each. None needs an escape or can end an inline script. */
export const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+/";
export const DIGIT_BITS = 6;
/** The coder's range has at most five digits, which is a small integer to every engine. */
export const RANGE_DIGITS = 5, LEAST_RANGE = 1 << 24;
export const LEAST_MATCH = 3;

// Where the probabilities of each kind of decision start. A byte or a number takes 256 of them.
const LENGTH = 0, RANK = 2 << 8, IS_GUESSED = 6 << 8, IS_REPEAT = 7 << 8, DISTANCE = 8 << 8;
const IS_MATCH = DISTANCE + (33 << 8), ANY_LITERAL = IS_MATCH + 2 * CONTEXT_COUNT;
const LITERAL = ANY_LITERAL + (4 << 8);

/** The most decisions that a probability is the mean of, and the bits that count them. */
const MEMORY = 63, COUNT_BITS = 6;
/** How many of its first decisions a literal's context shares with the contexts like it. */
const SHARED = 3;

/** A stretch of bytes that repeats the one `distance` before it. */
export interface Match {
  readonly length: number;
  readonly distance: number;
}

/**
 * The format, stated once for both directions. Each method writes its `value` or reads one in its
 * place, and returns it.
 */
export abstract class Coder {
  /** For each decision, by how much a 1 is likelier than even, in 65,536ths, and then a count. */
  readonly #states = new Int32Array(LITERAL + (CONTEXT_COUNT << 8));
  readonly #recentLocals = Uint8Array.from({ length: 256 }, (_, i) => i);
  /** What last stood in place of each local variable, and the start of the match that it was in. */
  readonly #renamed = new Uint8Array(256);
  readonly #renamedIn = new Int32Array(256);
  /** A bit for each of the last two guesses at a local variable: whether it was right. */
  #lastGuesses = 0;
  /** The last match. One that repeats its distance continues it. */
  #start = 0;
  #end = 0;
  #distance = 1;
  /** For each context, the places that have had it. */
  readonly #places = Array.from({ length: CONTEXT_COUNT }, (): number[] => []);

  protected abstract readonly isWriting: boolean;

  /** Codes a bit that is 1 with a probability in 4,096ths. */
  protected abstract narrow(probability: number, value: number): number;

  #bit(place: number, value: number): number {
    const bit = this.narrow((this.#states[place] >> COUNT_BITS + 4) + 2048 | 1, value);
    this.#learn(place, bit);
    return bit;
  }

  #learn(place: number, bit: number): void {
    const state = this.#states[place], bias = state >> COUNT_BITS, count = state & MEMORY;
    const learned = bias + (2 * ((bit ? 32767 : -32768) - bias) / (2 * count + 3) | 0);
    this.#states[place] = learned << COUNT_BITS | (count < MEMORY ? count + 1 : count);
  }

  /** Codes a byte. A new context starts from what was usual in other new ones. */
  #literal(context: number, value: number): number {
    const states = this.#states;
    let node = 1;
    for (let i = 7; i >= 0; i--) {
      const place = LITERAL + (context << 8) + node,
        any = ANY_LITERAL + ((context & 3) << 8) + node;
      const count = states[place] & MEMORY;
      if (count === 0) states[place] = states[any] & ~MEMORY | 1;
      const bit = this.#bit(place, value >> i & 1);
      if (count <= SHARED) this.#learn(any, bit);
      node += node + bit;
    }
    return node & 255;
  }

  /** Codes `count` bits, each in the context of those before. */
  #bits(place: number, count: number, value: number): number {
    let node = 1;
    for (let i = count - 1; i >= 0; i--) node += node + this.#bit(place + node, value >> i & 1);
    return node - (1 << count);
  }

  /** Codes a positive number, as its length in bits and then those after the first. */
  number(place: number, value: number, sizeBits = 5): number {
    const size = this.#bits(place, sizeBits, 31 - Math.clz32(value));
    let number = 1;
    for (let i = size - 1; i >= 0; i--) {
      // Only the first three bits are worth learning.
      const bit = value >> i & 1, context = place + 32 + 8 * size + number;
      number += number + (number < 8 ? this.#bit(context, bit) : this.narrow(2048, bit));
    }
    return number;
  }

  /** Codes the index of a local variable by its rank among the recent ones, unless it is guessed. */
  #local(opcode: number, guess: number, trust: number, value: number): number {
    const recent = this.#recentLocals, kind = opcode & 3;
    const isGuessed = guess >= 0 && this.#bit(IS_GUESSED + 4 * trust + kind, +(value === guess));
    const wanted = isGuessed ? guess : value;
    let rank = 0;
    while (recent[rank] !== wanted && (isGuessed || this.isWriting)) rank++;
    if (!isGuessed) rank = this.number(RANK + (kind << 8), rank + 1, 4) - 1;
    const local = recent[rank];
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1];
    return recent[0] = local;
  }

  /** Codes the local variable at `at`, which is in a match. */
  #renamedLocal(opcode: number, bytes: Uint8Array, at: number): number {
    const source = bytes[at - this.#distance], isKnown = this.#renamedIn[source] === this.#start;
    const guess = isKnown ? this.#renamed[source] : source;
    const local = this.#local(opcode, guess, 4 * +isKnown + this.#lastGuesses, bytes[at]);
    this.#renamedIn[source] = this.#start;
    this.#lastGuesses = (this.#lastGuesses << 1 | +(local === guess)) & 3;
    return this.#renamed[source] = local;
  }

  /** Codes whether a match starts at `at`, and which. */
  #match(context: number, at: number, match: Match | undefined): void {
    const gap = at - this.#end;
    if (!this.#bit(IS_MATCH + 2 * context + +(gap === 0), match ? 1 : 0)) return;
    const { length, distance } = match ?? { length: LEAST_MATCH, distance: 1 };
    const isRepeat = this.#bit(IS_REPEAT + Math.min(gap, 4), +(distance === this.#distance));
    if (!isRepeat) {
      const places = this.#places[context];
      const count = places.length, steps = match ? count - places.lastIndexOf(at - distance) : 1;
      this.#distance = at - places[count - this.number(DISTANCE + (Math.clz32(count) << 8), steps)];
      this.#start = at;
    }
    const excess = this.number(LENGTH + (isRepeat << 8), length - LEAST_MATCH + 1, 4) - 1;
    this.#end = at + LEAST_MATCH + excess;
  }

  /** Codes all of `bytes`. To write them takes the matches, by where they start. */
  code(bytes: Uint8Array, matches?: ReadonlyMap<number, Match>): void {
    const reader = new InstructionReader();
    for (let at = 0; at < bytes.length; reader.read(bytes[at++])) {
      const { context, isLocal, opcode } = reader;
      if (!isLocal && at >= this.#end) this.#match(context, at, matches?.get(at));
      if (!isLocal) this.#places[context].push(at);
      if (at < this.#end) {
        bytes[at] = isLocal ? this.#renamedLocal(opcode, bytes, at) : bytes[at - this.#distance];
      } else if (isLocal) bytes[at] = this.#local(opcode, -1, 0, bytes[at]);
      else bytes[at] = this.#literal(context, bytes[at]);
    }
  }
}
