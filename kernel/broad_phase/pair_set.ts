// Which pairs of proxies have a contact: a hash set with linear probing, at most half full. Walking a
// shape's contacts would wait for memory at each.
import { max, min } from "../core/math.ts";
import { allocate, free, prefetch } from "../core/memory.ts";
import { clearBytes } from "../core/scratch.ts";
import { Proxy } from "../world/shape.ts";

/** The two addresses, the greater in the high bits. */
function keyOf(a: Proxy, b: Proxy): u64 {
  const first = changetype<u32>(a), second = changetype<u32>(b);
  return <u64> max(first, second) << 32 | min(first, second);
}

@unmanaged
export class PairSet {
  /** Each slot is a key or 0. Their bytes are a power of two. */
  private slots: usize;
  private bytes: usize;

  /** The offset at which the search for a key starts (Fibonacci hashing). */
  private homeOf(key: u64): usize {
    return <usize> ((key ^ key >> 29) * 0x9e3779b97f4a7c15 >> 32) & this.bytes - 8;
  }

  /** The offset of a key's slot, or of the empty one in which it would go. */
  private find(key: u64): usize {
    let at = this.homeOf(key);
    while (load<u64>(this.slots + at) != key && load<u64>(this.slots + at) != 0) {
      at = at + 8 & this.bytes - 8;
    }
    return at;
  }

  /** Makes room for `count` pairs in all. It must come before anything else. */
  reserve(count: i32): void {
    const old = this.slots, oldBytes = this.bytes;
    if (<usize> (16 * count) < oldBytes) return;
    this.bytes = 32 << 31 - clz(count | 1);
    clearBytes(this.slots = allocate(this.bytes), this.bytes);
    for (let at = old; at < old + oldBytes; at += 8) {
      const key = load<u64>(at);
      if (key) store<u64>(this.slots + this.find(key), key);
    }
    if (old) free(old, oldBytes);
  }

  prefetch(a: Proxy, b: Proxy): void {
    prefetch(this.slots, this.homeOf(keyOf(a, b)));
  }

  has(a: Proxy, b: Proxy): bool {
    return load<u64>(this.slots + this.find(keyOf(a, b))) != 0;
  }

  add(a: Proxy, b: Proxy): void {
    const key = keyOf(a, b);
    store<u64>(this.slots + this.find(key), key);
  }

  remove(a: Proxy, b: Proxy): void {
    const slots = this.slots, wrap = this.bytes - 8;
    let hole = this.find(keyOf(a, b));
    assert(load<u64>(slots + hole) != 0);
    // A later key whose search would now end at the hole moves into it.
    for (let at = hole + 8 & wrap; load<u64>(slots + at) != 0; at = at + 8 & wrap) {
      const key = load<u64>(slots + at);
      if ((at - this.homeOf(key) & wrap) < (at - hole & wrap)) continue;
      store<u64>(slots + hole, key);
      hole = at;
    }
    store<u64>(slots + hole, 0);
  }
}

export const pairSet = changetype<PairSet>(memory.data(offsetof<PairSet>(), 16));
