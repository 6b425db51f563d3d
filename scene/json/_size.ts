// The limits of a saved scene, which keep a file from using up the stack or the memory.
import { inside } from "./_codec.ts";

/** The most characters or bytes of a file. */
const MAX_LENGTH = 250_000_000;
/** The most objects, arrays, numbers and other values in it. */
const MAX_VALUES = 20_000_000;
/** The most objects and arrays inside one another. */
export const MAX_DEPTH = 100;

type Verb = "load" | "save";

export function tooDeep(verb: Verb, path: string): RangeError {
  const start = path.length > 60 ? `${path.slice(0, 60)}…` : path || "a scene";
  return new RangeError(`Cannot ${verb} ${start}: it is nested more than ${MAX_DEPTH} deep`);
}

function tooMany(verb: Verb): RangeError {
  return new RangeError(`Cannot ${verb} a scene: a file holds at most ${MAX_VALUES} values`);
}

export function checkFileLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(`Cannot load a scene: a file is at most ${MAX_LENGTH} long, got ${length}`);
}

/** Throws if parsed JSON is past a limit. An object that contains itself is too deep. */
export function checkSize(json: unknown, verb: Verb): void {
  const keys: (string | number)[] = [];
  let count = 1;
  function visit(value: unknown, depth: number): void {
    if (typeof value !== "object" || value === null) return;
    if (depth === MAX_DEPTH) throw tooDeep(verb, keys.reduce(inside, ""));
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    const { length } = names ?? value as unknown[];
    if ((count += length) > MAX_VALUES) throw tooMany(verb);
    for (let i = 0; i < length; i++) {
      keys[depth] = names ? names[i] : i;
      visit(Reflect.get(value, keys[depth]), depth + 1);
    }
  }
  visit(json, 0);
}

const QUOTE = 0x22, COMMA = 0x2c, BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b, CLOSE_ARRAY = 0x5d, OPEN_OBJECT = 0x7b, CLOSE_OBJECT = 0x7d;

/** Throws if text is sure to fail {@linkcode checkSize}, before parsing it takes the memory. */
export function checkTextSize(text: string): void {
  // Shorter text cannot hold too many values, and is better refused later, with a path.
  if (text.length <= MAX_VALUES) return;
  let count = 0, last = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code <= 0x20) continue;
    const isFirstItem = (last === OPEN_ARRAY || last === OPEN_OBJECT) &&
      code !== CLOSE_ARRAY && code !== CLOSE_OBJECT;
    if ((isFirstItem || code === COMMA) && ++count > MAX_VALUES) throw tooMany("load");
    last = code;
    if (code !== QUOTE) continue;
    while (++i < text.length && text.charCodeAt(i) !== QUOTE) {
      if (text.charCodeAt(i) === BACKSLASH) i++;
    }
  }
}
