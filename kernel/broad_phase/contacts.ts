// Creates and destroys the contact of a pair of shapes.
import { Stack } from "../core/collections.ts";
import { create, destroy } from "../core/memory.ts";
import { listContact, wake } from "../dynamics/sleep.ts";
import { stopTouching } from "../events/events.ts";
import { Contact } from "../world/contact.ts";
import { Shape } from "../world/shape.ts";
import { awakeContacts, awakeSensors, world } from "../world/world.ts";
import { mayMeet, neighbors } from "./neighbors.ts";
import { pairSet } from "./pair_set.ts";

/** Makes the contact of two shapes, and wakes neither. */
export function linkContact(a: Shape, b: Shape): void {
  pairSet.reserve(world.contactCount + 1);
  pairSet.add(a.proxy, b.proxy);
  const contact = create<Contact>();
  contact.bodyA = a.body;
  contact.bodyB = b.body;
  contact.linkA.attach(changetype<usize>(a) + offsetof<Shape>("contacts"), b, contact);
  contact.linkB.attach(changetype<usize>(b) + offsetof<Shape>("contacts"), a, contact);
  contact.sensor = a.sensor || b.sensor;
  contact.updateMaterial();
  if (!contact.isInCrowd) a.body.isExposed = b.body.isExposed = true;
  a.body.contactCount++;
  b.body.contactCount++;
  world.contactCount++;
  world.newContacts++;
  listContact(contact);
}

export function createContact(a: Shape, b: Shape): void {
  linkContact(a, b);
  if (a.body.awake || b.body.awake) return;
  // Something static was put next to a sleeping body.
  wake(a.body);
  wake(b.body);
}

export function destroyContact(contact: Contact): void {
  if (contact.touching) stopTouching(contact);
  pairSet.remove(contact.shapeA.proxy, contact.shapeB.proxy);
  contact.linkA.detach();
  contact.linkB.detach();
  contact.bodyA.contactCount--;
  contact.bodyB.contactCount--;
  world.contactCount--;
  (contact.sensor ? awakeSensors : awakeContacts).remove(contact);
  destroy(contact);
}

/** Whether a contact's shapes are too far apart to need one. */
export function isDistant(contact: Contact): bool {
  const a = contact.shapeA, b = contact.shapeB;
  return !a.overlaps(b) || !mayMeet(a.proxy, b.proxy);
}

/** Destroys a distant contact. Its shapes may still be neighbours. */
export function demote(contact: Contact): void {
  const a = contact.shapeA, b = contact.shapeB;
  destroyContact(contact);
  if (!a.overlaps(b)) return;
  neighbors.push(a.proxy);
  neighbors.push(b.proxy);
}

/** The narrow phase ends these as it comes to them, but cannot run while there are too many. */
export function endDistantContacts(): void {
  endApart(awakeContacts);
  endApart(awakeSensors);
}

function endApart(contacts: Stack<Contact>): void {
  for (let i = contacts.count - 1; i >= 0; i--) {
    const contact = contacts.at(i);
    if (!contact.shapeA.overlaps(contact.shapeB)) destroyContact(contact);
  }
}
