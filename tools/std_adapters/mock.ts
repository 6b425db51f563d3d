// Stands in for `@std/testing/mock` where JSR does not answer.

interface Call<Args, Result> {
  args: Args;
  self?: unknown;
  returned?: Result;
  error?: Error;
}

interface Spy<Args extends unknown[], Result> {
  (...args: Args): Result;
  calls: Call<Args, Result>[];
}

type ArgsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : unknown[];
type ResultOf<Method> = Method extends (...args: never[]) => infer Result ? Result : unknown;
type Patch<Method> = Spy<ArgsOf<Method>, ResultOf<Method>> & Disposable & { restore(): void };
type Callable = (...args: unknown[]) => unknown;

function record(target: Callable = () => {}): Spy<unknown[], unknown> {
  const calls: Call<unknown[], unknown>[] = [];
  return Object.assign(function (this: unknown, ...args: unknown[]) {
    const call: Call<unknown[], unknown> = this ? { args, self: this } : { args };
    try {
      return call.returned = target.apply(this, args);
    } catch (error) {
      throw call.error = error as Error;
    } finally {
      calls.push(call);
    }
  }, { calls });
}

export function stub<Self, Key extends keyof Self>(
  self: Self,
  key: Key,
  fake?: (this: Self, ...args: ArgsOf<Self[Key]>) => ResultOf<Self[Key]>,
): Patch<Self[Key]> {
  const method = self[key];
  if (method !== undefined && (typeof method !== "function" || "calls" in method)) {
    throw new TypeError(
      `Cannot replace ${String(key)}: it is not a method, or is replaced already`,
    );
  }
  const own = Object.getOwnPropertyDescriptor(self, key);
  const value = record(fake as Callable | undefined);
  function restore() {
    if (self[key] !== value) throw new Error(`Cannot restore ${String(key)}: it is not replaced`);
    if (own) Object.defineProperty(self, key, own);
    else delete self[key];
  }
  Object.defineProperty(self, key, { value, configurable: true, enumerable: own?.enumerable });
  Object.assign(value, { restore, [Symbol.dispose]: restore });
  return self[key] as Patch<Self[Key]>;
}

// deno-lint-ignore no-explicit-any -- a bare spy fits any callback, as the real one does
export function spy<Args extends unknown[] = any[], Result = undefined>(
  target?: (...args: Args) => Result,
): Spy<Args, Result>;
export function spy<Self, Key extends keyof Self>(self: Self, key: Key): Patch<Self[Key]>;
export function spy(target?: unknown, key?: string): unknown {
  if (key === undefined) return record(target as Callable | undefined);
  const self = target as Record<string, Callable>;
  if (!self[key]) throw new TypeError(`Cannot spy on ${key}: there is no such method`);
  return stub(self, key, self[key]);
}
