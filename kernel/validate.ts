// Checks of the kernel's structures, for tests.
import { bounds, movedProxies } from "./broad_phase/aabb.ts";
import { mayMeet } from "./broad_phase/neighbors.ts";
import { Node } from "./broad_phase/node.ts";
import { pairSet } from "./broad_phase/pair_set.ts";
import { canMeet } from "./broad_phase/pairs.ts";
import { found, movingTree, staticTree, Tree } from "./broad_phase/tree.ts";
import { ActiveSet } from "./core/collections.ts";
import { max } from "./core/math.ts";
import { Body, BodyKind } from "./world/body.ts";
import { Contact } from "./world/contact.ts";
import { Shape } from "./world/shape.ts";
import { awakeBodies, awakeContacts, awakeJoints, awakeSensors, world } from "./world/world.ts";

export enum Fault {
  None,
  WrongIndex,
  WrongCount,
  BrokenList,
  BrokenTree,
  NotFinite,
  ShapeOutsideAabb,
  ForbiddenContact,
  MissingContact,
  ContactAsleep,
  JointAsleep,
  BrokenIsland,
}

let fault = Fault.None;

function expect(holds: bool, otherwise: Fault): void {
  if (!holds && fault == Fault.None) fault = otherwise;
}

function checkActiveSet<T>(set: ActiveSet<T>): void {
  for (let i = 0; i < set.count; i++) expect(set.at(i).activeIndex == i + 1, Fault.WrongIndex);
}

/** Returns the number of leaves under a node. */
function checkNode(node: Node): i32 {
  let count = 0;
  for (let i = 0; i < 4; i++) {
    if (node.leaves >> i & 1) {
      expect(
        node.proxy(i).place == changetype<usize>(node) + 4 * i,
        Fault.BrokenTree,
      );
      count++;
    } else if (node.branches >> i & 1) {
      expect(node.branch(i).parent == node && node.branch(i).lane == i, Fault.BrokenTree);
      count += checkNode(node.branch(i));
    }
  }
  return count;
}

function checkTree(tree: Tree): void {
  tree.settle();
  expect(checkNode(tree.root!) == tree.count, Fault.WrongCount);
}

function checkContact(contact: Contact): void {
  expect(canMeet(contact.shapeA, contact.shapeB), Fault.ForbiddenContact);
  expect(pairSet.has(contact.shapeA.proxy, contact.shapeB.proxy), Fault.BrokenList);
  expect(
    contact.activeIndex > 0 || !(contact.bodyA.awake || contact.bodyB.awake),
    Fault.ContactAsleep,
  );
  expect(
    isFinite(contact.normalForce1 + contact.normalForce2 + contact.tangentForce),
    Fault.NotFinite,
  );
}

function sticksOut(shape: Shape): f64 {
  bounds.measure(shape, shape.body);
  return max(
    max(shape.minX - bounds.minX, shape.minY - bounds.minY),
    max(bounds.maxX - shape.maxX, bounds.maxY - shape.maxY),
  );
}

/** Returns the number of the shape's contacts. */
function checkShape(shape: Shape): i32 {
  expect(
    sticksOut(shape) <= 1e-3 * shape.size + 1e-6 * shape.body.reach,
    Fault.ShapeOutsideAabb,
  );
  const stamp = ++world.stamp;
  let count = 0;
  for (let link = shape.contacts; link; link = link!.next) {
    expect(link.previous.next == link && link.other.stamp != stamp, Fault.BrokenList);
    link.other.stamp = stamp;
    checkContact(link.edge);
    count++;
  }
  found.count = 0;
  staticTree.collect(shape);
  movingTree.collect(shape);
  let foundItself = false;
  for (let i = 0; i < found.count; i++) {
    const other = found.at(i);
    if (other == shape) foundItself = true;
    const proxy = shape.proxy, its = other.proxy;
    const isStatic = shape.body.kind == BodyKind.Static && other.body.kind == BodyKind.Static;
    if (isStatic || proxy.activeIndex || its.activeIndex || !canMeet(shape, other)) continue;
    // Neighbours need no contact until their proxies meet.
    if (world.haveProxiesMoved || !mayMeet(proxy, its)) continue;
    expect(other.stamp == stamp, Fault.MissingContact);
  }
  expect(foundItself, Fault.BrokenTree);
  return count;
}

function checkBody(body: Body): void {
  const sum = body.x + body.y + body.angle + body.velocityX + body.velocityY + body.spin;
  expect(isFinite(sum + body.originX + body.originY), Fault.NotFinite);
  const later = body.later, next = body.nextSleeper;
  expect(later ? later.earlier == body : world.lastBody == body, Fault.BrokenList);
  if (body.awake) expect(body.kind != BodyKind.Static && !next, Fault.BrokenIsland);
  else if (body.kind != BodyKind.Static) expect(next != null && !next.awake, Fault.BrokenIsland);
  let shapes = 0, contacts = 0;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    expect(shape.body == body, Fault.BrokenList);
    contacts += checkShape(shape);
    shapes++;
  }
  expect(shapes == body.shapeCount && contacts == body.contactCount, Fault.WrongCount);
  if (!body.dynamic || !body.awake) return;
  for (let link = body.joints; link; link = link!.next) {
    expect(
      link.edge.activeIndex > 0 && (link.other.awake || !link.other.dynamic),
      Fault.JointAsleep,
    );
  }
}

/** The first fault found in the scene. */
export function validate(): Fault {
  fault = Fault.None;
  checkActiveSet(awakeBodies);
  checkActiveSet(awakeContacts);
  checkActiveSet(awakeSensors);
  checkActiveSet(awakeJoints);
  checkActiveSet(movedProxies);
  checkTree(staticTree);
  checkTree(movingTree);
  let bodies = 0, shapes = 0, ends = 0;
  for (let body = world.firstBody; body; body = body!.later) {
    checkBody(body);
    bodies++;
    shapes += body.shapeCount;
    ends += body.contactCount;
  }
  expect(bodies == world.bodyCount && ends == 2 * world.contactCount, Fault.WrongCount);
  expect(shapes == staticTree.count + movingTree.count, Fault.WrongCount);
  return fault;
}
