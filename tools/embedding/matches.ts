// Chooses the matches that make the text shortest, as a shortest path with estimated prices in bits.
// The prices come from the choices of the round before.
import { LEAST_MATCH, type Match } from "../../internal/embedding/format.ts";
import { CONTEXT_COUNT, InstructionReader } from "../../internal/embedding/instructions.ts";
import { Prices } from "./prices.ts";

const ROUNDS = 3;
const MOST_MATCH = 500;
/** How many of the earlier places that start alike are tried. */
const MOST_TRIES = 100;
/** How many bytes two places must share to be tried. */
const KEY_LENGTH = 3;
/** What it costs to start a match in the first round, when there are none to learn from. */
const FIRST_PRICE = 4;
/** What it costs to say that a match has the distance of the last, and that it has not. */
const REPEAT_PRICE = 2, NEW_PRICE = 0.3;
/** What a right guess at a local variable saves, and what a wrong one costs. */
const GUESS_SAVING = 3, MISS_PRICE = 1.2;

const sizeOf = (number: number) => 31 - Math.clz32(number);

/** For each byte: its context, how many before it have that one, and whether it is a local. */
function survey(bytes: Uint8Array) {
  const reader = new InstructionReader(), isLocal = new Uint8Array(bytes.length);
  const totals = new Int32Array(CONTEXT_COUNT), ranks = new Int32Array(bytes.length);
  const contexts = Int32Array.from(bytes, (byte, at) => {
    const { context } = reader;
    isLocal[at] = +reader.isLocal;
    if (!reader.isLocal) ranks[at] = totals[context]++;
    reader.read(byte);
    return context;
  });
  return { bytes, isLocal, contexts, ranks, earlier: chain(bytes, isLocal, contexts) };
}

type Survey = ReturnType<typeof survey>;

/** For each place, the last one before it with the same context and bytes but for locals, or −1. */
function chain(bytes: Uint8Array, isLocal: Uint8Array, contexts: Int32Array): Int32Array {
  const last = new Map<string, number>();
  return Int32Array.from(bytes, (_, at) => {
    const start = bytes.subarray(at, at + KEY_LENGTH).map((byte, i) => isLocal[at + i] ? 0 : byte);
    const key = `${contexts[at]} ${start}`;
    const earlier = last.get(key) ?? -1;
    last.set(key, at);
    return earlier;
  });
}

/** The prices that follow from some matches, in the contexts that the format uses. */
function learn({ bytes, isLocal, contexts, ranks }: Survey, matches: Map<number, Match>) {
  const literals = new Prices(CONTEXT_COUNT), flags = new Prices(2 * CONTEXT_COUNT);
  const lengths = new Prices(2), distances = new Prices(33);
  for (let at = 0, end = 0, distance = 1; at < bytes.length; at++) {
    if (at < end || isLocal[at]) continue;
    const match = matches.get(at), isRepeat = match?.distance === distance;
    flags.count(2 * contexts[at] + +(at === end), match ? 1 : 0);
    if (!match) {
      literals.count(contexts[at], bytes[at]);
      continue;
    }
    lengths.count(+isRepeat, Math.min(match.length, 255));
    [end, distance] = [at + match.length, match.distance];
    if (!isRepeat) distances.count(Math.clz32(ranks[at]), sizeOf(ranks[at] - ranks[at - distance]));
  }
  return { literals, flags, lengths, distances };
}

function parse(surveyed: Survey, lastMatches: Map<number, Match>): Map<number, Match> {
  const { bytes, isLocal, contexts, ranks, earlier } = surveyed;
  const prices = learn(surveyed, lastMatches);
  const lengthPrices = [0, 1].map((isRepeat) =>
    Float64Array.from({ length: 256 }, (_, length) => prices.lengths.of(isRepeat, length))
  );
  // The cheapest way to each place: its price, its last step, and the distance of its last match.
  const best = new Float64Array(bytes.length + 1).fill(Infinity, 1);
  const steps = new Int32Array(best.length), distances = new Int32Array(best.length).fill(1);
  /** What stands in place of each local variable, and the number of the match that it is in. */
  const renamed = new Uint8Array(256), renamedIn = new Int32Array(256);
  let matchCount = 0;

  function offer(at: number, length: number, distance: number, price: number): void {
    if (best[at] + price >= best[at + length]) return;
    best[at + length] = best[at] + price;
    steps[at + length] = length;
    distances[at + length] = distance;
  }

  function offerMatches(at: number, distance: number, price: number): number {
    const lengthPrice = lengthPrices[+(distance === distances[at])];
    let length = 0;
    matchCount++;
    for (let i = at; i < bytes.length && length < MOST_MATCH; i++) {
      const source = bytes[i - distance];
      if (isLocal[i]) {
        const guess = renamedIn[source] === matchCount ? renamed[source] : source;
        price += bytes[i] === guess ? -GUESS_SAVING : MISS_PRICE;
        renamed[source] = bytes[i];
        renamedIn[source] = matchCount;
      } else if (bytes[i] !== source) break;
      if (++length < LEAST_MATCH) continue;
      offer(at, length, distance, price + lengthPrice[Math.min(length, 255)]);
    }
    return length;
  }

  for (let at = 0; at < bytes.length; at++) {
    const context = contexts[at], flag = 2 * context + +(steps[at] > 1);
    const literal = prices.flags.of(flag, 0) + prices.literals.of(context, bytes[at]);
    offer(at, 1, distances[at], isLocal[at] ? 0 : literal);
    if (isLocal[at] || at === 0) continue;
    const price = lastMatches.size > 0 ? prices.flags.of(flag, 1) : FIRST_PRICE;
    let length = offerMatches(at, distances[at], price + REPEAT_PRICE), from = earlier[at];
    for (let i = 0; i < MOST_TRIES && from >= 0 && length < MOST_MATCH; i++) {
      const size = sizeOf(ranks[at] - ranks[from]);
      const distance = size + prices.distances.of(Math.clz32(ranks[at]), size);
      length = offerMatches(at, at - from, price + NEW_PRICE + distance);
      from = earlier[from];
    }
  }
  const matches = new Map<number, Match>();
  for (let at = bytes.length; at > 0; at -= steps[at]) {
    const length = steps[at];
    if (length > 1) matches.set(at - length, { length, distance: distances[at] });
  }
  return matches;
}

/** The matches to use, by where they start. */
export function chooseMatches(bytes: Uint8Array): Map<number, Match> {
  const surveyed = survey(bytes);
  let matches = new Map<number, Match>();
  for (let i = 0; i < ROUNDS; i++) matches = parse(surveyed, matches);
  return matches;
}
