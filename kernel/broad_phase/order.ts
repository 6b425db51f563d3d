// Contacts that come and go end up in no order, and each then finds its bodies and shapes out of the
// cache. So from time to time the awake ones are sorted by body.
import { max } from "../core/math.ts";
import { nth } from "../core/memory.ts";
import { roomToSort, sortByKey } from "../core/sort.ts";
import { CACHED_CONTACTS, SORT_TURNOVER } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { awakeContacts, world } from "../world/world.ts";

function keyOf(contact: Contact): i32 {
  return max(contact.bodyA.activeIndex * <i32> contact.bodyA.dynamic, contact.bodyB.activeIndex);
}

export function sortContacts(): void {
  const count = awakeContacts.count;
  if (count < CACHED_CONTACTS || world.newContacts < count * SORT_TURNOVER) return;
  world.newContacts = 0;
  const entries = roomToSort(count);
  for (let i = 0; i < count; i++) {
    nth(entries, i).key = keyOf(awakeContacts.at(i));
    nth(entries, i).first = changetype<usize>(awakeContacts.at(i));
  }
  const sorted = sortByKey(entries, count);
  for (let i = 0; i < count; i++) {
    const contact = changetype<Contact>(nth(sorted, i).first);
    awakeContacts.put(i, contact);
    contact.activeIndex = i + 1;
  }
}
