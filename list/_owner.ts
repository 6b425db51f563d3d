import { checkFunction, checkOptions } from "./_check.ts";
import type { ContainerOptions } from "./options.ts";

/**
 * Keeps the rules of ownership for one container. A container calls `release` and its kin last,
 * once it is whole again, because a disposer may throw or use the container.
 */
export class Owner<T> {
  readonly dispose: (item: T) => void;
  /** How many places hold each object. Equal primitives cannot be told apart, so go uncounted. */
  #places = new Map<T, number>();

  constructor(dispose: (item: T) => void) {
    this.dispose = dispose;
  }

  /** The owner that `options` asks for, or `undefined` for a container that borrows. */
  static for<T>(options: ContainerOptions<T>, action: string): Owner<T> | undefined {
    checkOptions(options, action);
    if (options.dispose === undefined) return undefined;
    checkFunction(options.dispose, `${action} with that dispose option`);
    return new Owner(options.dispose);
  }

  /** Notes that `item` enters a place. */
  hold(item: T): void {
    if (isObject(item)) this.#places.set(item, (this.#places.get(item) ?? 0) + 1);
  }

  /** Notes that each of `items` enters a place. */
  holdAll(items: readonly T[]): void {
    for (const item of items) this.hold(item);
  }

  /** Notes that `item` has left a place, and returns whether that was its last. */
  forget(item: T): boolean {
    if (!isObject(item)) return true;
    const others = this.#places.get(item)! - 1;
    if (others > 0) this.#places.set(item, others);
    else this.#places.delete(item);
    return others === 0;
  }

  /** Releases an item that has left its place, unless it has another. */
  release(item: T): void {
    const { dispose } = this;
    if (this.forget(item)) dispose(item);
  }

  /** Notes that `item` has taken the place of `old`, and releases `old`. */
  replace(old: T, item: T): void {
    if (Object.is(old, item)) return;
    this.hold(item);
    this.release(old);
  }

  /** Releases all of `items`, then throws what the disposer threw. */
  releaseAll(items: readonly T[]): void {
    const { dispose } = this;
    const errors: unknown[] = [];
    for (const item of items) {
      try {
        if (this.forget(item)) dispose(item);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1) {
      throw new AggregateError(errors, `Cannot release ${errors.length} items: the disposer threw`);
    }
  }
}

function isObject(value: unknown): boolean {
  return typeof value === "object" ? value !== null : typeof value === "function";
}
