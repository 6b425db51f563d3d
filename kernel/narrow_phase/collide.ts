// The narrow phase: brings the manifold of every awake contact up to date. Contacts go through it a
// few at a time, stage by stage, so that each stage can fetch what it needs from memory at once.
import { demote, isDistant } from "../broad_phase/contacts.ts";
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { min } from "../core/math.ts";
import { prefetch, stride } from "../core/memory.ts";
import { Words } from "../core/scratch.ts";
import { abs4, add, arcOf, sub, turnOf, xOf, yOf } from "../core/simd.ts";
import { addContactEdge, wakingContacts } from "../dynamics/graph.ts";
import { contactEnds } from "../events/events.ts";
import { CACHED_CONTACTS, LINEAR_SLOP, MANIFOLD_REUSE, PARTING_DISTANCE } from "../tuning.ts";
import { PREFETCHED, SPECULATIVE_MARGIN } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { Shape } from "../world/shape.ts";
import { awakeContacts } from "../world/world.ts";
import { findPoints } from "./points.ts";

/** The contacts of the present few that need new points. */
const stale = changetype<Words>(memory.data(4 * PREFETCHED));
/** The contacts that are to leave the active set: they sleep, or their shapes are far apart. */
const leaving = changetype<Stack<Contact>>(memory.data(STACK_BYTES));

/** The most that two bodies with these motions move against each other. */
function distanceOf(a: v128, b: v128): f32 {
  const lengths = abs4(sub(b, a));
  return xOf(lengths) + yOf(lengths) + arcOf(add(a, b));
}

function marginOf(contact: Contact, a: Body, b: Body): f32 {
  return SPECULATIVE_MARGIN * contact.size + a.forceMargin + b.forceMargin;
}

/** Lists a contact as an edge of the constraint graph, as one that wakes, or as one that ends. */
function list(contact: Contact, a: Body, b: Body): void {
  if (contact.count > 0) {
    if ((!a.awake && a.dynamic) || (!b.awake && b.dynamic)) wakingContacts.push(contact);
    else addContactEdge(contact, a, b);
  } else if (contact.touching) {
    if (-contact.drift <= PARTING_DISTANCE * contact.size && !a.oneWay && !b.oneWay) return;
    contactEnds.push(contact);
    // It may be far enough to be destroyed, once that has been reported.
    contact.expire();
  }
}

/** Follows the last step's movement, and tells whether the contact needs new points. */
function follow(contact: Contact, a: Body, b: Body): bool {
  const moveA = a.move, moveB = b.move, motion = distanceOf(a.predicted, b.predicted);
  const drift = contact.drift + distanceOf(moveA, moveB), size = contact.size;
  if (contact.count == 0) {
    if (!(drift + motion + marginOf(contact, a, b) < 0) || contact.staleness != 0) return true;
    contact.drift = drift;
    return false;
  }
  const staleness = contact.staleness + drift;
  if (!(staleness + motion < MANIFOLD_REUSE * size)) return true;
  contact.drift = drift;
  contact.staleness = staleness;
  contact.startStep();
  const way = sub(moveB, moveA);
  contact.shift(xOf(way), yOf(way), turnOf(moveA), turnOf(moveB));
  // Two corners that are about to meet or miss need a closer look.
  return contact.count == 1 && contact.gap1 > LINEAR_SLOP * size && contact.gap1 <= motion;
}

function staleAt(index: i32): Contact {
  return changetype<Contact>(stale.at(index));
}

function prefetchShape(shape: Shape): void {
  prefetch(shape);
  prefetch(shape, stride<Shape>());
  prefetch(shape, stride<Shape>() + 64);
}

function prefetchStale(count: i32): void {
  for (let i = 0; i < count; i++) {
    const contact = staleAt(i);
    prefetch(contact);
    prefetch(contact, offsetof<Contact>("sensor"));
    prefetch(contact.bodyA);
    prefetch(contact.bodyB);
  }
  for (let i = 0; i < count; i++) {
    prefetchShape(staleAt(i).shapeA);
    prefetchShape(staleAt(i).shapeB);
  }
}

function refresh(contact: Contact): void {
  const a = contact.bodyA, b = contact.bodyB;
  contact.startStep();
  findPoints(contact, distanceOf(a.predicted, b.predicted), marginOf(contact, a, b));
  if (contact.count == 0 && !contact.touching && isDistant(contact)) leaving.push(contact);
  list(contact, a, b);
}

function prefetchContacts(from: i32, to: i32): void {
  for (let i = from; i < to; i++) prefetch(awakeContacts.at(i), offsetof<Contact>("bodyA"));
  for (let i = from; i < to; i++) {
    const contact = awakeContacts.at(i);
    // One with no points needs only its second cache line.
    prefetch(contact, select(0, offsetof<Contact>("bodyA"), contact.count));
    prefetch(contact.bodyA, offsetof<Body>("moveX"));
    prefetch(contact.bodyB, offsetof<Body>("moveX"));
  }
}

function updateFew(from: i32, to: i32): void {
  // The processor itself fetches ahead what lies in order.
  const span = changetype<i32>(awakeContacts.at(to - 1)) - changetype<i32>(awakeContacts.at(from));
  const isLarge = awakeContacts.count > CACHED_CONTACTS;
  if (isLarge && <usize> span > stride<Contact>() * PREFETCHED) prefetchContacts(from, to);
  let count = 0;
  for (let i = from; i < to; i++) {
    const contact = awakeContacts.at(i), a = contact.bodyA, b = contact.bodyB;
    if (!(a.activeIndex | b.activeIndex)) {
      leaving.push(contact);
      continue;
    }
    if (!contact.isInCrowd) a.isExposed = b.isExposed = true;
    if (follow(contact, a, b)) stale.put(count++, changetype<i32>(contact));
    else list(contact, a, b);
  }
  if (isLarge) prefetchStale(count);
  for (let i = 0; i < count; i++) refresh(staleAt(i));
}

/** Updates the manifolds of the awake contacts from index `first` on. */
export function updateManifolds(first: i32): void {
  for (let from = first, end = awakeContacts.count; from < end; from += PREFETCHED) {
    updateFew(from, min(from + PREFETCHED, end));
  }
  while (leaving.count > 0) {
    const contact = leaving.at(--leaving.count);
    if (contact.bodyA.awake || contact.bodyB.awake) demote(contact);
    else awakeContacts.remove(contact);
  }
}
