// Changes to some of a body's shapes, which leave the others and their contacts as they are. After
// any of them, a body that is not static needs `measureBody` and `updateMaterials`.
import { bounds, movedProxies } from "./broad_phase/aabb.ts";
import { destroyContact } from "./broad_phase/contacts.ts";
import { createProxy } from "./broad_phase/neighbors.ts";
import { treeOf } from "./broad_phase/tree.ts";
import { max, min } from "./core/math.ts";
import { wake } from "./dynamics/sleep.ts";
import { dropShape, reachOf } from "./edit.ts";
import { Body, BodyKind } from "./world/body.ts";
import { Shape } from "./world/shape.ts";
import { world } from "./world/world.ts";

/** Brings in a body's newest shapes: those that it lists before `older`. */
export function enterNewShapes(body: Body, older: Shape | null): void {
  if (body.kind == BodyKind.Static) world.staticVersion++;
  for (let shape = body.shapes; shape && shape != older; shape = shape!.next) {
    body.size = min(body.size, shape.size);
    body.reach = max(body.reach, reachOf(shape));
    bounds.measure(shape, body);
    shape.enclose(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
    createProxy(shape);
    treeOf(shape).add(shape);
    movedProxies.add(shape.proxy);
  }
}

/** Ends a shape's contacts, and wakes what it may have held. */
function endContacts(shape: Shape): void {
  for (let link = shape.contacts; link; link = shape.contacts) {
    const contact = link.edge, other = link.other;
    const mayHold = !contact.sensor && (contact.touching || contact.count > 0);
    destroyContact(contact);
    if (!mayHold) continue;
    wake(other.body);
    // The shape may have hidden an edge of a neighbour, which the other is also near.
    for (let its = other.contacts; its; its = its!.next) its.edge.expire();
  }
}

/** Takes away the pieces of the entry that a body lists after `previous`, or else first. */
export function removeEntry(body: Body, previous: Shape | null): void {
  const start = previous ? previous.next! : body.shapes!, last = start.firstPiece;
  for (let shape = start; shape != last; shape = shape.next!) endContacts(shape);
  endContacts(last);
  if (previous) previous.next = last.next;
  else body.shapes = last.next;
  for (let shape = start; shape != last;) {
    const next = shape.next!;
    dropShape(shape);
    shape = next;
  }
  dropShape(last);
}

/** Measures a body's shapes and contacts from a new centre, given in its own coordinates. */
export function moveCenter(body: Body, centerX: f64, centerY: f64): void {
  const x = centerX - body.centerX, y = centerY - body.centerY;
  const moveX = <f32> body.turnX(x, y), moveY = <f32> body.turnY(x, y);
  body.centerX = centerX;
  body.centerY = centerY;
  body.reach = 0;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let i = 0; i < shape.count; i++) {
      shape.vertex(i).x -= x;
      shape.vertex(i).y -= y;
    }
    body.reach = max(body.reach, reachOf(shape));
    for (let link = shape.contacts; link; link = link!.next) {
      link.edge.moveArms(body, moveX, moveY);
    }
  }
}
