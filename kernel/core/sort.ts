// Radix sort, a byte at a time. It has no branch that goes either way at random.
import { nth, scratch, stride } from "./memory.ts";
import { clearBytes, Words } from "./scratch.ts";

/** A key, and two addresses that go with it. */
@unmanaged
export class Keyed {
  key: u64;
  first: usize;
  second: usize;
}

const starts = changetype<Words>(memory.data(4 * 256, 16));

function digitOf(record: Keyed, digit: usize): i32 {
  return load<u8>(changetype<usize>(record) + digit);
}

function sortByDigit(from: Keyed, to: Keyed, count: i32, digit: usize): void {
  clearBytes(changetype<usize>(starts), 4 * 256);
  for (let i = 0; i < count; i++) {
    const value = digitOf(nth(from, i), digit);
    starts.put(value, starts.at(value) + 1);
  }
  for (let value = 0, sum = 0; value < 256; value++) {
    const share = starts.at(value);
    starts.put(value, sum);
    sum += share;
  }
  for (let i = 0; i < count; i++) {
    const value = digitOf(nth(from, i), digit), index = starts.at(value);
    starts.put(value, index + 1);
    v128.store(changetype<usize>(nth(to, index)), v128.load(changetype<usize>(nth(from, i))));
  }
}

/** Scratch memory in which to sort up to `count` records, until the next allocation. */
export function roomToSort(count: i32): Keyed {
  return changetype<Keyed>(scratch(2 * stride<Keyed>() * count));
}

/** Sorts records in `roomToSort` by key, keeping the order of equals, and returns the first. */
export function sortByKey(from: Keyed, count: i32): Keyed {
  let to = nth(from, count), varying: u64 = 0;
  for (let i = 1; i < count; i++) varying |= nth(from, i).key ^ from.key;
  for (let digit: usize = 0; varying != 0; digit++, varying >>= 8) {
    if (!(varying & 255)) continue;
    sortByDigit(from, to, count, digit);
    const sorted = to;
    to = from;
    from = sorted;
  }
  return from;
}
