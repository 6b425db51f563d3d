import { nth } from "../base/memory.ts";
import { Groups, OVERFLOW, substepsOf } from "./colors.ts";
import { run } from "./slots.ts";

/**
 * Deals the constraints of the present run into batches, from `first` on, has each batch load
 * itself, and returns how many there are. `filler` takes the lanes that are left over.
 */
export function deal<T, B>(groups: Groups<T>, first: B, filler: T): i32 {
  let count = 0;
  for (let used = groups.used; used; used &= used - 1) {
    const index = <i32> ctz(used), group = groups.group(index);
    const lanes = index / 2 == OVERFLOW ? 1 : 4;
    for (let i = 0; i < group.count;) {
      const batch = nth(first, count);
      let lane = 0;
      for (; lane < lanes && i < group.count; i++) {
        const item = group.at(i), a = item.bodyA, b = item.bodyB;
        if (substepsOf(a, b) == run.substeps) {
          batch.seat(lane++, item, run.slotOf(a), run.slotOf(b));
        }
      }
      if (lane == 0) break;
      for (let spare = lane; spare < 4; spare++) batch.seat(spare, filler, run.slots, run.slots);
      batch.load(lane, index & 1);
      count++;
    }
  }
  return count;
}
