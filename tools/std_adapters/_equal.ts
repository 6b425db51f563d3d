// Equality as `assertEquals` sees it. `node:assert` will not do: it tells 0 from -0 and an object
// from one with no prototype, and it does not read the getters of a class.

type Entries = [unknown, unknown][];
type Fields = Record<PropertyKey, unknown>;

/** Whether two values have the same structure. */
export function equal(a: unknown, b: unknown, assumed = new Map<unknown, unknown>()): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || prototypeOf(a) !== prototypeOf(b)) return false;
  if (a instanceof WeakMap || a instanceof WeakSet) {
    throw new TypeError("Cannot compare weak collections: their entries are hidden");
  }
  // A pair that is met again inside itself is equal if the rest is.
  if (assumed.get(a) === b) return true;
  assumed.set(a, b);
  const same = (x: unknown, y: unknown) => equal(x, y, assumed);

  const [left, right] = [contentOf(a), contentOf(b)];
  if (left && right) {
    if (left.length !== right.length) return false;
    for (let i = 0; i < left.length; i++) if (!same(left[i], right[i])) return false;
    return true;
  }
  if (a instanceof Map || a instanceof Set) {
    const other = b as object as Map<unknown, unknown>, others: Entries = [...other.entries()];
    const matches = ([key, value]: Entries[number]) =>
      isObject(key)
        ? others.some(([k, v]) => same(key, k) && (a instanceof Set || same(value, v)))
        : other.has(key) && (a instanceof Set || same(value, other.get(key)));
    return a.size === other.size && ([...a.entries()] as Entries).every(matches);
  }
  const keys = keysOf(a);
  return keys.length === keysOf(b).length && keys.every((key) => key in b && same(a[key], b[key]));
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function prototypeOf(value: object): object {
  return Object.getPrototypeOf(value) ?? Object.prototype;
}

/** What a built-in that keeps its state out of sight stands for. */
function contentOf(value: object): ArrayLike<unknown> | undefined {
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof RegExp || value instanceof URL) return [String(value)];
  if (value instanceof WeakRef) return [value.deref()];
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value) && "length" in value) return value as Uint8Array;
}

/** The enumerable keys of plain data, or all that an instance has from itself and its classes. */
function keysOf(value: object): PropertyKey[] {
  const isRoot = (link: object) => link === Object.prototype || link === Array.prototype;
  if (isRoot(prototypeOf(value))) return Reflect.ownKeys({ ...value });
  const keys: PropertyKey[] = [];
  for (let link = value; !isRoot(link); link = prototypeOf(link)) {
    keys.push(...Reflect.ownKeys(link));
  }
  return keys;
}
