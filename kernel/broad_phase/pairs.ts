// Each pair of shapes whose fat AABBs overlap has a contact, or is in the neighbour list.
import { max, min } from "../core/math.ts";
import { nth, prefetch } from "../core/memory.ts";
import { Keyed, roomToSort, sortByKey } from "../core/sort.ts";
import { PREFETCHED } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Proxy, Shape } from "../world/shape.ts";
import { Limit, world } from "../world/world.ts";
import { movedProxies } from "./aabb.ts";
import { createContact, endDistantContacts } from "./contacts.ts";
import { mayPair, meetings, neighbors, outdate, returnMeetings, sift } from "./neighbors.ts";
import { findOverlaps } from "./overlaps.ts";
import { pairSet } from "./pair_set.ts";

function areJointedApart(a: Body, b: Body): bool {
  // Walk both lists in step, since one of them may be the ground's, with thousands of joints.
  for (let i = a.joints, j = b.joints; i && j; i = i!.next, j = j!.next) {
    if ((i.other == b && !i.edge.collide) || (j.other == a && !j.edge.collide)) return true;
  }
  return false;
}

export function canMeet(a: Shape, b: Shape): bool {
  return mayPair(a.proxy, b.proxy) && (a.sensor || b.sensor || !areJointedApart(a.body, b.body));
}

function setPair(pair: Keyed, a: Proxy, b: Proxy): void {
  // In a tie the manifold takes A's face as the reference, and a static face is the steadier.
  const swaps = a.kind == b.kind ? a.serial < b.serial : a.kind > b.kind;
  pair.key = <u64> max(a.serial, b.serial) << 32 | min(a.serial, b.serial);
  pair.first = changetype<usize>(swaps ? b : a);
  pair.second = changetype<usize>(swaps ? a : b);
}

/** Keeps the meetings that have no contact, in order of age, so that the trees' form has no effect. */
function keepUnpaired(): void {
  pairSet.reserve(0);
  const unpaired = roomToSort(meetings.count / 2);
  let count = 0;
  for (let from = 0; from < meetings.count; from += 2 * PREFETCHED) {
    const to = min(from + 2 * PREFETCHED, meetings.count);
    for (let i = from; i < to; i += 2) pairSet.prefetch(meetings.at(i), meetings.at(i + 1));
    for (let i = from; i < to; i += 2) {
      const a = meetings.at(i), b = meetings.at(i + 1);
      if (!pairSet.has(a, b)) setPair(nth(unpaired, count++), a, b);
    }
  }
  const sorted = sortByKey(unpaired, count);
  meetings.count = 2 * count;
  for (let i = 0; i < count; i++) {
    meetings.put(2 * i, changetype<Proxy>(nth(sorted, i).first));
    meetings.put(2 * i + 1, changetype<Proxy>(nth(sorted, i).second));
  }
}

function prefetchRecords(proxy: Proxy): void {
  prefetch(proxy.shape);
  prefetch(proxy.shape, offsetof<Shape>("sensor"));
  prefetch(proxy.body, offsetof<Body>("inverseMass"));
  prefetch(proxy.body, offsetof<Body>("joints"));
  prefetch(proxy.body, offsetof<Body>("oneWayX"));
}

/** Gives the meetings contacts. False if there would be too many. */
function promoteMeetings(): bool {
  keepUnpaired();
  const others = (neighbors.count + meetings.count) / 2;
  if (world.contactCount + others > Limit.Contacts) endDistantContacts();
  if (world.contactCount + others > Limit.Contacts) return false;
  pairSet.reserve(world.contactCount + meetings.count / 2);
  for (let from = 0; from < meetings.count; from += PREFETCHED) {
    const to = min(from + PREFETCHED, meetings.count);
    for (let i = from; i < to; i++) prefetchRecords(meetings.at(i));
    for (let i = from; i < to; i += 2) {
      const a = meetings.at(i), b = meetings.at(i + 1);
      if (canMeet(a.shape, b.shape) && !pairSet.has(a, b)) createContact(a.shape, b.shape);
    }
  }
  return true;
}

/**
 * Makes contacts for the proxies that have moved, and if it `isThorough` for all neighbours that meet.
 * False if there would be too many.
 */
export function findPairs(isThorough: bool = true): bool {
  if (movedProxies.count == 0 && !(isThorough && world.haveProxiesMoved)) return true;
  const old = <u32> (4 * neighbors.count);
  if (movedProxies.count > 0 && !findOverlaps(movedProxies, Limit.Contacts)) return false;
  while (movedProxies.count > 0) {
    const proxy = movedProxies.at(--movedProxies.count);
    proxy.activeIndex = 0;
    outdate(proxy, old);
  }
  sift(isThorough ? 0 : old);
  if (isThorough) world.haveProxiesMoved = false;
  // A new contact may wake bodies, whose pairs then have to be found again.
  if (promoteMeetings()) return findPairs(false);
  returnMeetings();
  world.haveProxiesMoved = true;
  return false;
}
