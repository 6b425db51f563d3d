// Each pair of shapes whose fat AABBs overlap has a contact, or is in the neighbour list.
import { Records, STACK_BYTES } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { nth, prefetch } from "../core/memory.ts";
import { Keyed, sortByKey } from "../core/sort.ts";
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

/** The meetings that have no contact, by the ages of their shapes. */
const unpaired = changetype<Records<Keyed>>(memory.data(STACK_BYTES));

function addUnpaired(a: Proxy, b: Proxy): void {
  // In a tie the manifold takes A's face as the reference, and a static face is the steadier.
  const swaps = a.kind == b.kind ? a.serial < b.serial : a.kind > b.kind;
  const first = swaps ? b : a, second = swaps ? a : b, pair = unpaired.add();
  pair.key = <u64> max(a.serial, b.serial) << 32 | min(a.serial, b.serial);
  pair.first = changetype<usize>(first.shape);
  pair.second = changetype<usize>(second.shape);
}

function findUnpaired(): void {
  pairSet.reserve(0);
  unpaired.start(meetings.count / 2);
  for (let from = 0; from < meetings.count; from += 2 * PREFETCHED) {
    const to = min(from + 2 * PREFETCHED, meetings.count);
    for (let i = from; i < to; i += 2) pairSet.prefetch(meetings.at(i), meetings.at(i + 1));
    for (let i = from; i < to; i += 2) {
      const a = meetings.at(i), b = meetings.at(i + 1);
      if (!pairSet.has(a, b)) addUnpaired(a, b);
    }
  }
}

function prefetchShape(shape: Shape): void {
  prefetch(shape, offsetof<Shape>("sensor"));
  prefetch(shape.body, offsetof<Body>("inverseMass"));
  prefetch(shape.body, offsetof<Body>("joints"));
  prefetch(shape.body, offsetof<Body>("oneWayX"));
}

/** Gives the meetings contacts. False if there would be too many. */
function promoteMeetings(): bool {
  findUnpaired();
  const count = unpaired.length, others = neighbors.count / 2 + count;
  if (world.contactCount + others > Limit.Contacts) endDistantContacts();
  if (world.contactCount + others > Limit.Contacts) return false;
  pairSet.reserve(world.contactCount + count);
  // By age, so that the form of the trees has no effect.
  const first = sortByKey(unpaired);
  for (let from = 0; from < count; from += PREFETCHED) {
    const to = min(from + PREFETCHED, count);
    for (let i = from; i < to; i++) {
      prefetchShape(changetype<Shape>(nth(first, i).first));
      prefetchShape(changetype<Shape>(nth(first, i).second));
    }
    for (let i = from; i < to; i++) {
      const a = changetype<Shape>(nth(first, i).first), b = changetype<Shape>(nth(first, i).second);
      if (canMeet(a, b) && !pairSet.has(a.proxy, b.proxy)) createContact(a, b);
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
