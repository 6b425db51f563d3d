import { nth } from "../base/memory.ts";
import { GROUPS, Groups, OVERFLOW, substepsOf } from "./colors.ts";
import { run } from "./slots.ts";

/**
 * The colours take turns on stretches of this many seats of a roster. The bodies of one stretch stay
 * in the cache from one colour to the next, which those of a large scene would not.
 */
const STRETCH = 2048;

/** How many constraints of each group have been dealt. */
const dealt = memory.data(4 * GROUPS);

/** Fills a batch from a group, and tells whether the present run had anything for it. */
@inline
function fill<T, B>(batch: B, groups: Groups<T>, index: i32, filler: T): bool {
  const group = groups.group(index), lanes = index / 2 == OVERFLOW ? 1 : 4;
  let i = load<i32>(dealt + 4 * index), lane = 0;
  for (; lane < lanes && i < group.count; i++) {
    const item = group.at(i), a = item.bodyA, b = item.bodyB;
    if (substepsOf(a, b) == run.substeps) batch.seat(lane++, item, run.slotOf(a), run.slotOf(b));
  }
  store<i32>(dealt + 4 * index, i);
  if (lane == 0) return false;
  for (let spare = lane; spare < 4; spare++) batch.seat(spare, filler, run.slots, run.slots);
  batch.load(lane, index & 1);
  return true;
}

/**
 * Deals the constraints of the present run into batches, from `first` on, has each batch load
 * itself, and returns how many there are. `filler` takes the lanes that are left over.
 */
export function deal<T, B>(groups: Groups<T>, first: B, filler: T): i32 {
  let count = 0;
  for (let used = groups.used; used; used &= used - 1) store<i32>(dealt + 4 * <i32> ctz(used), 0);
  for (let open = groups.used, end = STRETCH; open; end += STRETCH) {
    for (let used = open; used; used &= used - 1) {
      const index = <i32> ctz(used), group = groups.group(index);
      for (let i = load<i32>(dealt + 4 * index);; i = load<i32>(dealt + 4 * index)) {
        if (i == group.count) open &= ~(<u64> 1 << index);
        if (i == group.count || group.at(i).seat > end) break;
        count += <i32> fill(nth(first, count), groups, index, filler);
      }
    }
  }
  return count;
}
