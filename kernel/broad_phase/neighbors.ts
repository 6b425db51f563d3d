// The neighbour list (Verlet, 1967): the pairs of shapes whose fat AABBs overlap, but which are not
// about to touch. In a moving crowd that is most pairs. Each is two words, tested in every step by its
// proxies, and gets a contact only once those meet.
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { max } from "../core/math.ts";
import { create, destroy } from "../core/memory.ts";
import { add, max4, sub, zero } from "../core/simd.ts";
import { accept, Proxy, Shape } from "../world/shape.ts";

/** Two proxies for each pair. A pair may be there twice, or have a contact too. */
export const neighbors = changetype<Stack<Proxy>>(memory.data(STACK_BYTES));
/** The pairs that `sift` has taken out because they meet, in the same form. */
export const meetings = changetype<Stack<Proxy>>(memory.data(STACK_BYTES));
/** The proxies that have entries which are out of date. */
const outdated = changetype<Stack<Proxy>>(memory.data(STACK_BYTES));
/** The `validFrom` of a proxy whose shape is gone. It is kept while the list may name it. */
const NEVER = u32.MAX_VALUE;

export function createProxy(shape: Shape): void {
  const proxy = shape.proxy = create<Proxy>(), body = shape.body;
  proxy.minX = proxy.minY = -Infinity;
  proxy.maxX = proxy.maxY = Infinity;
  proxy.responds = body.dynamic || shape.sensor;
  proxy.kind = body.kind;
  proxy.body = body;
  proxy.category = shape.category;
  proxy.mask = shape.mask;
  proxy.group = shape.group;
  proxy.shape = shape;
  proxy.serial = <u32> <u64> shape.serial;
}

/** Makes a proxy's entries before an offset of the list out of date. */
export function outdate(proxy: Proxy, offset: u32): void {
  if (proxy.validFrom == 0 && offset > 0) outdated.push(proxy);
  proxy.validFrom = offset;
}

export function retireProxy(proxy: Proxy): void {
  outdate(proxy, NEVER);
  // A scene that is only ever edited must not hoard them.
  if (outdated.count <= neighbors.count) return;
  sift(0);
  returnMeetings();
}

/** Whether two shapes can have a contact, unless a joint forbids it. */
export function mayPair(a: Proxy, b: Proxy): bool {
  return a.body != b.body && (a.responds || b.responds) && accept(a, b);
}

/** Whether two proxies overlap at any time in the step. */
export function mayMeet(a: Proxy, b: Proxy): bool {
  const boxA = v128.load(changetype<usize>(a)), moveA = v128.load(changetype<usize>(a), 16);
  const boxB = v128.load(changetype<usize>(b)), moveB = v128.load(changetype<usize>(b), 16);
  const gain = sub(f64x2.shuffle(moveB, moveA, 0, 2), f64x2.shuffle(moveA, moveB, 0, 2));
  const highs = add(f64x2.shuffle(boxB, boxA, 1, 3), max4(zero(), gain));
  return i32x4.bitmask(f32x4.le(f64x2.shuffle(boxA, boxB, 0, 2), highs)) == 15;
}

/** From an offset on, moves the pairs that meet to `meetings`, and drops the stale and the sleeping. */
export function sift(from: u32): void {
  meetings.reserve(neighbors.count);
  const first = neighbors.items;
  let kept = first + from, met = meetings.items;
  for (let at = kept, end = first + 4 * neighbors.count; at < end; at += 8) {
    const pair = load<u64>(at), a = changetype<Proxy>(<u32> pair);
    const b = changetype<Proxy>(<u32> (pair >> 32));
    const isStale = <i32> (<u32> (at - first) < max(a.validFrom, b.validFrom));
    const isLive = (isStale | <i32> a.isAsleep & <i32> b.isAsleep) ^ 1;
    const meets = isLive & <i32> mayMeet(a, b);
    // Always writing is quicker than a branch that goes either way at random.
    store<u64>(kept, pair);
    store<u64>(met, pair);
    kept += 8 * (isLive ^ meets);
    met += 8 * meets;
  }
  neighbors.count = <i32> (kept - first) / 4;
  meetings.count = <i32> (met - meetings.items) / 4;
  while (from == 0 && outdated.count > 0) {
    const proxy = outdated.at(--outdated.count);
    if (proxy.validFrom == NEVER) destroy(proxy);
    else proxy.validFrom = 0;
  }
}

/** Puts the meetings back in the list, for when they cannot be given contacts. */
export function returnMeetings(): void {
  for (let i = 0; i < meetings.count; i++) neighbors.push(meetings.at(i));
}
