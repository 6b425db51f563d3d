// Changes between steps. JavaScript makes a record, fills in its fields, and then enters it.
import { fitAabbs, movedProxies } from "./broad_phase/aabb.ts";
import { destroyContact } from "./broad_phase/contacts.ts";
import { createProxy, retireProxy } from "./broad_phase/neighbors.ts";
import { canMeet } from "./broad_phase/pairs.ts";
import { treeOf } from "./broad_phase/tree.ts";
import { hypot, max, min } from "./core/math.ts";
import { create, destroy, stride } from "./core/memory.ts";
import { deactivate, wake, wakeAround } from "./dynamics/sleep.ts";
import { boundInertia, mayBoundInertia } from "./joints/inertia.ts";
import { updateLayout } from "./joints/kinds.ts";
import { Body, BodyKind } from "./world/body.ts";
import { Joint } from "./world/joint.ts";
import { Shape, Vertex } from "./world/shape.ts";
import { awakeJoints, world } from "./world/world.ts";

export function createBody(): Body {
  const body = create<Body>(), last = world.lastBody;
  body.island.root = body;
  body.earlier = last;
  if (last) last.later = body;
  else world.firstBody = body;
  world.lastBody = body;
  world.bodyCount++;
  return body;
}

/** Destroys a body that has no joints. */
export function destroyBody(body: Body): void {
  clearShapes(body);
  const earlier = body.earlier, later = body.later;
  if (earlier) earlier.later = later;
  else world.firstBody = later;
  if (later) later.earlier = earlier;
  else world.lastBody = earlier;
  world.bodyCount--;
  destroy(body);
}

/** A shape of `count` vertices. With no body it is a probe for a query. */
export function createShape(body: Body | null, count: i32): Shape {
  const shape = create<Shape>(stride<Vertex>() * count);
  shape.count = count;
  shape.firstPiece = shape;
  if (!body) return shape;
  shape.body = body;
  shape.next = body.shapes;
  shape.serial = ++world.serial;
  body.shapes = shape;
  body.shapeCount++;
  return shape;
}

export function destroyShape(shape: Shape): void {
  destroy(shape, stride<Vertex>() * shape.count);
}

/** Sets a vertex. They must come in order: the last one completes the shape. */
export function setVertex(shape: Shape, index: i32, x: f64, y: f64): void {
  shape.vertex(index).x = x;
  shape.vertex(index).y = y;
  if (index < shape.count - 1) return;
  for (let i = 0; i < shape.count; i++) {
    const from = shape.vertex(i), to = shape.vertex(shape.after(i));
    const length = hypot(to.x - from.x, to.y - from.y);
    from.normalX = length > 0 ? (to.y - from.y) / length : 0;
    from.normalY = length > 0 ? (from.x - to.x) / length : 1;
  }
}

export function reachOf(shape: Shape): f32 {
  let reach = 0.0;
  for (let i = 0; i < shape.count; i++) {
    reach = max(reach, hypot(shape.vertex(i).x, shape.vertex(i).y));
  }
  return <f32> reach;
}

/** Works out a body's size and reach anew, and makes its fat AABBs cover it. */
export function measureBody(body: Body): void {
  boundInertia(body);
  body.size = Infinity;
  body.reach = 0;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    shape.seamVersion = 0;
    body.size = min(body.size, shape.size);
    body.reach = max(body.reach, reachOf(shape));
  }
  fitAabbs(body);
}

/** Brings in the shapes that a body has been given. */
export function enterShapes(body: Body): void {
  for (let shape = body.shapes; shape; shape = shape!.next) {
    // An empty AABB, so that `fitAabbs` gives it a new one.
    shape.minX = shape.minY = Infinity;
    createProxy(shape);
    treeOf(shape).add(shape);
  }
  measureBody(body);
  wakeAround(body);
}

/** Takes away a shape that has no contacts, and that its body no longer lists. */
export function dropShape(shape: Shape): void {
  shape.body.shapeCount--;
  if (shape.body.kind == BodyKind.Static) world.staticVersion++;
  movedProxies.remove(shape.proxy);
  treeOf(shape).remove(shape);
  retireProxy(shape.proxy);
  destroyShape(shape);
}

/** Takes away a body's shapes, and with them its part in any step. Its kind may then change. */
export function clearShapes(body: Body): void {
  wakeAround(body);
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = shape.contacts) destroyContact(link.edge);
  }
  for (let shape = body.shapes; shape; shape = body.shapes) {
    body.shapes = shape.next;
    dropShape(shape);
  }
  body.constrained = false;
  deactivate(body);
}

/** Takes note that a body's pose was set. */
export function moveBody(body: Body): void {
  wakeAround(body);
  fitAabbs(body);
  // It may have been put on the other side of what it touched.
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) link.edge.count = 0;
  }
}

/** Takes note of a new mass or material. */
export function updateMaterials(body: Body): void {
  boundInertia(body);
  wakeAround(body);
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) link.edge.updateMaterial();
  }
}

/** Ends and starts the contacts of a body that a joint now forbids or allows. */
function reconsiderPairs(joint: Joint): void {
  const a = joint.bodyA, b = joint.bodyB;
  const body = a.shapeCount + a.contactCount < b.shapeCount + b.contactCount ? a : b;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    movedProxies.add(shape.proxy);
    for (let link = shape.contacts; link;) {
      const other = link.other, contact = link.edge;
      link = link.next;
      if (!canMeet(shape, other)) destroyContact(contact);
    }
  }
}

function updateInertias(joint: Joint): void {
  if (mayBoundInertia(joint.bodyA, joint)) updateMaterials(joint.bodyA);
  if (mayBoundInertia(joint.bodyB, joint)) updateMaterials(joint.bodyB);
}

export function createJoint(a: Body, b: Body): Joint {
  const joint = create<Joint>();
  joint.bodyA = a;
  joint.bodyB = b;
  joint.collide = true;
  joint.linkA.attach(changetype<usize>(a) + offsetof<Body>("joints"), b, joint);
  joint.linkB.attach(changetype<usize>(b) + offsetof<Body>("joints"), a, joint);
  return joint;
}

/** Takes note of a joint's new settings. */
export function changeJoint(joint: Joint, collide: bool): void {
  wake(joint.bodyA);
  wake(joint.bodyB);
  awakeJoints.add(joint);
  joint.isBrittle = joint.breakForce < Infinity || joint.breakTorque < Infinity;
  updateLayout(joint);
  updateInertias(joint);
  if (joint.collide == collide) return;
  joint.collide = collide;
  reconsiderPairs(joint);
}

export function destroyJoint(joint: Joint): void {
  changeJoint(joint, true);
  joint.linkA.detach();
  joint.linkB.detach();
  updateInertias(joint);
  awakeJoints.remove(joint);
  destroy(joint);
}
