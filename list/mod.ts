/**
 * Containers that can own what they hold, and a reader of lines.
 *
 * ## Ownership
 *
 * A container made with `{ dispose }` owns its items. One made without only borrows them.
 *
 * - An owned item is released, by a call of `dispose`, exactly once: when it is cleared, deleted,
 *   replaced or pushed out, or when the container is disposed of (by `using` or `dispose()`).
 * - A method that returns the item it removes, such as `pop`, `removeAt` or `take`, hands it back
 *   unreleased. An item that a container refuses stays the caller's.
 * - Setting an item over itself releases nothing. An object that is in several places of one
 *   container is released when it leaves the last. Equal numbers or strings are separate items.
 * - Items are released in the order of a loop, after they have left the container.
 * - A disposer that throws does not stop the rest. Its error is thrown at the end, or an
 *   `AggregateError` if there were several.
 * - Disposing twice is harmless. It ends any loop under way, and any other use throws a `TypeError`.
 *
 * A bad index is a `RangeError` that gives the index and the length.
 *
 * @example
 * ```ts
 * import { Deque } from "@carom/carom/list";
 * import { assertEquals } from "@std/assert";
 *
 * const closed: string[] = [];
 * {
 *   using files = new Deque(["a", "b", "c"], { dispose: (name) => closed.push(name) });
 *   assertEquals(files.popBack(), "c");
 * }
 * assertEquals(closed, ["a", "b"]);
 * ```
 *
 * @module
 */
export * from "./deque.ts";
export * from "./grid.ts";
export * from "./linked_list.ts";
export * from "./list.ts";
export * from "./owning_map.ts";
export * from "./read_lines.ts";
export * from "./ring_buffer.ts";
