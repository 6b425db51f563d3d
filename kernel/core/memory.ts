// Records on the heap. In an extension, the build puts extension/rigid.ts in place of heap.ts.
import { GRAIN, LINE } from "./alignment.ts";
import { allocate, free } from "./heap.ts";
export { allocate, free, heapTop, scratch } from "./heap.ts";

/** Whether two stretches of whole cache lines hold the same bytes. */
export function areSame(a: usize, b: usize, bytes: usize): bool {
  for (const end = a + bytes; a < end; a += LINE, b += LINE) {
    const front = v128.or(difference(a, b, 0), difference(a, b, 16));
    const back = v128.or(difference(a, b, 32), difference(a, b, 48));
    if (v128.any_true(v128.or(front, back))) return false;
  }
  return true;
}

function difference(a: usize, b: usize, offset: usize): v128 {
  return v128.xor(v128.load(a + offset), v128.load(b + offset));
}

/** Where `prefetch` puts what it loads. A compiler may drop a load whose value is not used. */
const sink = memory.data(1);

/**
 * Brings a record's bytes at `offset` into the cache. WebAssembly has no instruction for that, but a
 * short loop of loads waits for memory once, where work between them would wait for each.
 */
export function prefetch<T>(record: T, offset: usize = 0): void {
  store<u8>(sink, load<u8>(changetype<usize>(record) + offset));
}

/** A record of zeros, with `extra` bytes after it. */
export function create<T>(extra: usize = 0): T {
  const block = allocate(offsetof<T>() + extra);
  for (let at: usize = 0; at < offsetof<T>(); at += GRAIN) v128.store(block + at, i32x4.splat(0));
  return changetype<T>(block);
}

export function destroy<T>(record: T, extra: usize = 0): void {
  free(changetype<usize>(record), offsetof<T>() + extra);
}

/** The distance between records in an array of them. */
export function stride<T>(): usize {
  return (offsetof<T>() + GRAIN - 1) & ~(GRAIN - 1);
}

/** The record `index` places after `first` in an array of records. */
export function nth<T>(first: T, index: i32): T {
  return changetype<T>(changetype<usize>(first) + stride<T>() * index);
}
