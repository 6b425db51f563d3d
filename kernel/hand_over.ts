// When a static body is carved, its new pieces lie where the old ones did. Contacts move from the
// old to the new with all of their state, so that what rests there sleeps on and gets no events.
import { linkContact } from "./broad_phase/contacts.ts";
import { pairSet } from "./broad_phase/pair_set.ts";
import { canMeet } from "./broad_phase/pairs.ts";
import { found, movingTree } from "./broad_phase/tree.ts";
import { max } from "./core/math.ts";
import { collideShapes, manifold } from "./narrow_phase/manifold.ts";
import { LINEAR_SLOP } from "./tuning.ts";
import { Body } from "./world/body.ts";
import { Contact } from "./world/contact.ts";
import { Shape, sortByAge } from "./world/shape.ts";
import { Limit, world } from "./world/world.ts";

function arePaired(piece: Shape, other: Shape): bool {
  return world.contactCount > 0 && pairSet.has(piece.proxy, other.proxy);
}

function distanceBetween(piece: Shape, other: Shape): f64 {
  collideShapes(piece, piece.body, other, other.body, Infinity);
  return manifold.separation;
}

/**
 * Moves a contact to the nearest free piece of the new entries `from` to `to`, if that is about as
 * near as its old piece. The new pieces are listed before `older`. The static body is always A.
 */
function moveContact(contact: Contact, older: Shape, from: i32, to: i32): bool {
  const other = contact.shapeB;
  let heir: Shape | null = null;
  let least = max(distanceBetween(contact.shapeA, other), 0.0) + LINEAR_SLOP * contact.size;
  for (let piece = contact.bodyA.shapes!; piece != older; piece = piece.next!) {
    const entry = piece.firstPiece.entry;
    if (entry < from || entry > to || !piece.overlaps(other) || arePaired(piece, other)) continue;
    const distance = distanceBetween(piece, other);
    if (distance >= least) continue;
    least = distance;
    heir = piece;
  }
  if (!heir) return false;
  pairSet.remove(contact.shapeA.proxy, other.proxy);
  pairSet.add(heir.proxy, other.proxy);
  contact.linkA.detach();
  contact.linkA.attach(changetype<usize>(heir) + offsetof<Shape>("contacts"), other, contact);
  contact.linkB.other = heir;
  contact.expire();
  return true;
}

/**
 * Lets the other contacts between the same two entries follow one that has left the entry `old`. Any
 * that cannot is forgotten, so that the pair of entries still has just one end to come.
 */
function followContact(moved: Contact, old: Shape, older: Shape): void {
  const entry = moved.shapeA.firstPiece.entry;
  for (let shape = moved.bodyB.shapes; shape; shape = shape!.next) {
    if (shape.firstPiece != moved.shapeB.firstPiece) continue;
    for (let link = shape.contacts; link; link = link!.next) {
      if (link.other.firstPiece != old || !link.edge.touching) continue;
      link.edge.touching = moveContact(link.edge, older, entry, entry);
    }
  }
}

/** Hands the contacts of the entry whose pieces begin at `start` to the new entries `from` to `to`. */
export function handOverContacts(start: Shape, older: Shape, from: i32, to: i32): void {
  const old = start.firstPiece;
  for (let piece: Shape | null = start; piece && piece != old.next; piece = piece.next) {
    for (let link = piece.contacts; link;) {
      const contact = link.edge;
      link = link.next;
      if (contact.touching && moveContact(contact, older, from, to)) {
        followContact(contact, old, older);
        // The next link may have moved too.
        link = piece.contacts;
      }
    }
  }
  // What is left and does not touch holds nothing, so its end need not wake anything.
  for (let piece: Shape | null = start; piece && piece != old.next; piece = piece.next) {
    for (let link = piece.contacts; link; link = link!.next) {
      if (!link.edge.touching) link.edge.count = 0;
    }
  }
}

/** Makes the contacts that the pieces listed before `older` still lack, without waking anything. */
export function pairQuietly(body: Body, older: Shape | null): void {
  movingTree.settle();
  for (let piece = body.shapes; piece && piece != older; piece = piece!.next) {
    found.count = 0;
    movingTree.collect(piece);
    // The next step reports that there are too many.
    if (world.contactCount + found.count > Limit.Contacts) return;
    sortByAge(found);
    for (let i = 0; i < found.count; i++) {
      const other = found.at(i);
      if (canMeet(piece, other) && !arePaired(piece, other)) linkContact(piece, other);
    }
  }
}
