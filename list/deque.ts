/**
 * A double-ended queue: the stack and the queue in one.
 *
 * @module
 */
import { checkIterable } from "./_check.ts";
import { Owner } from "./_owner.ts";
import { Ring } from "./_ring.ts";
import type { ContainerOptions } from "./options.ts";

export type { ContainerOptions };

/**
 * A double-ended queue, which can own its items. With `pushBack`, `popBack` makes it a stack and
 * `popFront` a queue.
 *
 * | Operation | Time |
 * | --- | --- |
 * | `get`, `at`, `set`, `length` | O(1) |
 * | `pushBack`, `pushFront`, `popBack`, `popFront` | O(1) amortised |
 * | `clear`, `dispose`, a loop | O(n) |
 *
 * A loop goes by position from the front, as over an array: it visits what is pushed on the back
 * meanwhile, and a change at the front shifts the items under it.
 *
 * @example
 * ```ts
 * import { Deque } from "@carom/carom/list/deque";
 * import { assertEquals } from "@std/assert";
 *
 * const turns = new Deque(["left", "up"]);
 * turns.pushBack("right");
 * assertEquals(turns.popFront(), "left");
 * assertEquals([...turns], ["up", "right"]);
 * ```
 */
export class Deque<T> implements Iterable<T>, Disposable {
  readonly #ring = new Ring<T>();
  readonly #owner: Owner<T> | undefined;

  /** Makes a deque of `items`, the first at the front. */
  constructor(items: Iterable<T> = [], options: ContainerOptions<T> = {}) {
    this.#owner = Owner.for(options, "make a Deque");
    for (const item of checkIterable(items, "make a Deque")) this.pushBack(item);
  }

  /** The number of items. */
  get length(): number {
    this.#ring.checkOpen("read the length");
    return this.#ring.length;
  }

  /** The item `index` places from the front. A bad index is a `RangeError`. */
  get(index: number): T {
    return this.#ring.slots[this.#ring.slotOf(index, "get an item")]!;
  }

  /** The item at `index`, or `undefined` if there is none: `at(0)` is the front, `at(-1)` the back. */
  at(index: number): T | undefined {
    return this.#ring.at(index);
  }

  /** Puts `item` at `index`, and releases the item it replaces. */
  set(index: number, item: T): void {
    const slot = this.#ring.slotOf(index, "set an item");
    const old = this.#ring.slots[slot]!;
    this.#ring.slots[slot] = item;
    this.#owner?.replace(old, item);
  }

  /** Adds `item` at the back, and returns the new length. */
  pushBack(item: T): number {
    this.#ring.checkOpen("push");
    this.#owner?.hold(item);
    return this.#ring.pushBack(item);
  }

  /** Adds `item` at the front, and returns the new length. */
  pushFront(item: T): number {
    this.#ring.checkOpen("push");
    this.#owner?.hold(item);
    return this.#ring.pushFront(item);
  }

  /** Removes the back item and hands it back unreleased. An empty deque gives `undefined`. */
  popBack(): T | undefined {
    if (this.#ring.length === 0) return void this.#ring.checkOpen("pop");
    const item = this.#ring.popBack();
    this.#owner?.forget(item);
    return item;
  }

  /** Removes the front item and hands it back unreleased. An empty deque gives `undefined`. */
  popFront(): T | undefined {
    if (this.#ring.length === 0) return void this.#ring.checkOpen("pop");
    const item = this.#ring.popFront();
    this.#owner?.forget(item);
    return item;
  }

  /** Removes and releases every item. */
  clear(): void {
    this.#ring.checkOpen("clear");
    const items = this.#ring.drain();
    this.#owner?.releaseAll(items);
  }

  /** The items from front to back. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#ring.values();
  }

  /** Releases every item and ends the deque's life. Doing it again does nothing. */
  dispose(): void {
    this.#ring.disposed = true;
    const items = this.#ring.drain();
    this.#owner?.releaseAll(items);
  }

  /** Disposes of the deque at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.dispose();
  }
}
