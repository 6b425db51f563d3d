// Stands in for `@std/assert` where JSR does not answer.
import { AssertionError } from "node:assert";
import { equal } from "./_equal.ts";

type Class<T> = abstract new (...args: never[]) => T;

function fail(actual: unknown, relation: string, expected: unknown, note?: string): never {
  const show = (value: unknown) => Deno.inspect(value, { depth: 6 });
  const message = `Expected ${show(actual)} ${relation} ${show(expected)}`;
  throw new AssertionError({ message: note ? `${message}: ${note}` : message });
}

export function assert(value: unknown, note?: string): asserts value {
  if (!value) fail(value, "to count as", true, note);
}

export function assertFalse(
  value: unknown,
  note?: string,
): asserts value is false | 0 | 0n | "" | null | undefined {
  if (value) fail(value, "to count as", false, note);
}

export function assertExists<T>(value: T, note?: string): asserts value is NonNullable<T> {
  if (value === undefined || value === null) fail(value, "to be neither null nor", undefined, note);
}

export function assertEquals<T>(actual: T, expected: T, note?: string): void {
  if (!equal(actual, expected)) fail(actual, "to equal", expected, note);
}

export function assertNotEquals<T>(actual: T, expected: T, note?: string): void {
  if (equal(actual, expected)) fail(actual, "to differ from", expected, note);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  note?: string,
): asserts actual is T {
  if (!Object.is(actual, expected)) fail(actual, "to be the very same as", expected, note);
}

export function assertNotStrictEquals<T>(actual: T, expected: T, note?: string): void {
  if (Object.is(actual, expected)) fail(actual, "not to be the very same as", expected, note);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance: number = Number.isFinite(expected) ? Math.abs(expected) * 1e-7 : 1e-7,
  note?: string,
): void {
  if (Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance) return;
  fail(actual, `to be within ${tolerance} of`, expected, note);
}

export function assertLess<T>(actual: T, limit: T, note?: string): void {
  if (!(actual < limit)) fail(actual, "<", limit, note);
}

export function assertLessOrEqual<T>(actual: T, limit: T, note?: string): void {
  if (!(actual <= limit)) fail(actual, "<=", limit, note);
}

export function assertGreater<T>(actual: T, limit: T, note?: string): void {
  if (!(actual > limit)) fail(actual, ">", limit, note);
}

export function assertGreaterOrEqual<T>(actual: T, limit: T, note?: string): void {
  if (!(actual >= limit)) fail(actual, ">=", limit, note);
}

export function assertMatch(actual: string, pattern: RegExp, note?: string): void {
  if (!pattern.test(actual)) fail(actual, "to match", pattern, note);
}

export function assertStringIncludes(actual: string, part: string, note?: string): void {
  if (!actual.includes(part)) fail(actual, "to include", part, note);
}

function checkError(error: unknown, kind?: Class<Error> | string, part?: string, note?: string) {
  if (typeof kind !== "function") return error;
  if (!(error instanceof kind)) fail(error, "to be an instance of", kind, note);
  if (part) assertStringIncludes(error.message, part, note);
  return error;
}

export function assertThrows(run: () => unknown, note?: string): unknown;
export function assertThrows<E extends Error>(
  run: () => unknown,
  kind: Class<E>,
  part?: string,
  note?: string,
): E;
export function assertThrows(
  run: () => unknown,
  kind?: Class<Error> | string,
  part?: string,
  note?: string,
): unknown {
  try {
    run();
  } catch (error) {
    return checkError(error, kind, part, note);
  }
  fail(run, "to throw", kind ?? Error, note);
}

export function assertRejects(run: () => PromiseLike<unknown>, note?: string): Promise<unknown>;
export function assertRejects<E extends Error>(
  run: () => PromiseLike<unknown>,
  kind: Class<E>,
  part?: string,
  note?: string,
): Promise<E>;
export async function assertRejects(
  run: () => PromiseLike<unknown>,
  kind?: Class<Error> | string,
  part?: string,
  note?: string,
): Promise<unknown> {
  // Called outside the `try`, because to throw at once is not to reject.
  const promise = run();
  try {
    await promise;
  } catch (error) {
    return checkError(error, kind, part, note);
  }
  fail(run, "to reject with", kind ?? Error, note);
}
