// Sensors are tested when the bodies have arrived, and along the way for what is fast.
import { demote, isDistant } from "../broad_phase/contacts.ts";
import { retracePair } from "../ccd/retrace.ts";
import { max, min, Pose } from "../core/math.ts";
import { nth } from "../core/memory.ts";
import { collideShapes, manifold } from "../narrow_phase/manifold.ts";
import { findTimeOfImpact, sweptA } from "../narrow_phase/time_of_impact.ts";
import { LINEAR_SLOP } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { awakeSensors, world } from "../world/world.ts";
import { contactEnds, startTouching } from "./events.ts";

function crossedBetween(contact: Contact, from: f64, to: f64): bool {
  const touch: f64 = LINEAR_SLOP * contact.size;
  if (to <= from || retracePair(contact, from, to) <= touch) return false;
  // They must really overlap, or what slides along a sensor would set it off.
  return findTimeOfImpact(contact.shapeA, contact.shapeB, 2 * touch, touch);
}

/** Whether the shapes overlapped on one of the straight legs of their paths. */
function crossed(contact: Contact): bool {
  const a = contact.bodyA.sweep.impactTime, b = contact.bodyB.sweep.impactTime;
  const first = min(a, b), second = max(a, b);
  return crossedBetween(contact, 0, first) || crossedBetween(contact, first, second) ||
    crossedBetween(contact, second, 1);
}

function start(contact: Contact, poseA: Pose): void {
  let next = world.reportCount;
  startTouching(contact);
  manifold.keepDeeper();
  const x = poseA.x + manifold.x1, y = poseA.y + manifold.y1;
  while (next < world.reportCount) {
    nth(world.reports, next++).locate(x, y, manifold.normalX, manifold.normalY);
  }
}

export function senseOverlaps(): void {
  for (let i = 0; i < awakeSensors.count; i++) {
    const contact = awakeSensors.at(i), a = contact.bodyA, b = contact.bodyB;
    if (!a.awake && !b.awake) {
      awakeSensors.remove(contact);
      i--;
      continue;
    }
    collideShapes(contact.shapeA, a, contact.shapeB, b, 0);
    const overlaps = manifold.separation < 0;
    if (contact.touching) {
      if (!overlaps) contactEnds.push(contact);
    } else if (overlaps) {
      start(contact, a);
    } else if (crossed(contact)) {
      start(contact, sweptA);
      // The end comes with the next step, so neither body may sleep through that.
      a.island.restless = b.island.restless = true;
    } else if (isDistant(contact)) {
      demote(contact);
      i--;
    }
  }
}
