// Contacts that come and go end up in no order, and each then finds its bodies and shapes out of the
// cache. So from time to time the awake ones are sorted by body, by counting.
import { max } from "../core/math.ts";
import { releaseScratch, takeWords } from "../core/scratch.ts";
import { CACHED_CONTACTS, SORT_TURNOVER } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { awakeBodies, awakeContacts, world } from "../world/world.ts";

function keyOf(contact: Contact): i32 {
  return max(contact.bodyA.activeIndex * <i32> contact.bodyA.dynamic, contact.bodyB.activeIndex);
}

export function sortContacts(): void {
  const count = awakeContacts.count;
  if (count < CACHED_CONTACTS || world.newContacts < count * SORT_TURNOVER) return;
  world.newContacts = 0;
  releaseScratch(0);
  const starts = takeWords(awakeBodies.count + 2), keys = takeWords(count), old = takeWords(count);
  for (let key = 0; key < awakeBodies.count + 2; key++) starts.put(key, 0);
  for (let i = 0; i < count; i++) {
    const contact = awakeContacts.at(i), key = keyOf(contact);
    old.put(i, changetype<i32>(contact));
    keys.put(i, key);
    starts.put(key + 1, starts.at(key + 1) + 1);
  }
  for (let key = 1; key <= awakeBodies.count; key++) {
    starts.put(key, starts.at(key) + starts.at(key - 1));
  }
  for (let i = 0; i < count; i++) {
    const contact = changetype<Contact>(old.at(i)), index = starts.at(keys.at(i));
    awakeContacts.put(index, contact);
    starts.put(keys.at(i), contact.activeIndex = index + 1);
  }
  releaseScratch(0);
}
