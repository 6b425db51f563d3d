// The constraint graph of a step: its vertices are the awake bodies, and its edges the joints and
// the contacts that have points. Edges are small, so islands and colours are found in the cache.
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { hypot, max, min } from "../core/math.ts";
import { nth } from "../core/memory.ts";
import { DIRECT_MASS_RATIO } from "../tuning.ts";
import { Body, BodyKind } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { Joint, JointKind } from "../world/joint.ts";
import { report, ReportKind } from "../world/report.ts";
import { awakeJoints } from "../world/world.ts";
import { wakeInStep } from "./sleep.ts";

export enum EdgeFlag {
  /** It holds its dynamic body to something that is not dynamic. */
  Anchors = 1,
  /** It does work, so its island must not sleep. */
  Drives = 2,
  /** Its island is small enough for the direct solver. */
  InSmallIsland = 4,
  /** It has more than two dynamic bodies, so it shares its batch with no other. */
  Wide = 8,
  /** See `Contact.isJostled`. */
  Jostled = 16,
  /** It is a joint of a figure that bears many weights: see `LIGHT_FIGURE_COST`. */
  Loaded = 32,
  /** It is a joint that anchors. */
  Hangs = 64,
}

@unmanaged
export class Edge {
  /** The address of the contact or the joint. */
  item: usize;
  /** Each body's `activeIndex`, negated if it is kinematic. */
  a: i32;
  b: i32;
  color: u8;
  /** Constraints can share a batch only if this is the same. */
  layout: u8;
  flags: u8;

  /** The index of one of its dynamic bodies. */
  get owner(): i32 {
    return max(this.a, this.b);
  }
}

const EDGE_WORDS = 4;

@unmanaged
export class EdgeList extends Stack<u32> {
  get length(): i32 {
    return this.count / EDGE_WORDS;
  }

  edge(index: i32): Edge {
    return nth(changetype<Edge>(this.items), index);
  }

  @inline
  add(item: usize, a: Body, b: Body, color: u8, layout: u8, flags: i32): void {
    const bytes = <i32> color | <i32> layout << 8 | flags << 16;
    const edge = i32x4(<i32> item, vertexOf(a), vertexOf(b), bytes);
    this.reserve(this.count + EDGE_WORDS);
    v128.store(this.items + 4 * this.count, edge);
    this.count += EDGE_WORDS;
  }
}

export function vertexOf(body: Body): i32 {
  return select(body.activeIndex, -body.activeIndex, body.dynamic);
}

export const contactEdges = changetype<EdgeList>(memory.data(STACK_BYTES));
export const jointEdges = changetype<EdgeList>(memory.data(STACK_BYTES));
/** The contacts that have points on a sleeping body, and the joints that can break. */
export const wakingContacts = changetype<Stack<Contact>>(memory.data(STACK_BYTES));
const brittleJoints = changetype<Stack<Joint>>(memory.data(STACK_BYTES));

function isDriver(body: Body): bool {
  return body.kind == BodyKind.Kinematic && body.moving;
}

export function clearGraph(): void {
  contactEdges.count = jointEdges.count = brittleJoints.count = 0;
}

export function addContactEdge(contact: Contact, a: Body, b: Body): void {
  let flags = contact.surfaceSpeed != 0 && contact.touching ? EdgeFlag.Drives : 0;
  if (!(a.dynamic && b.dynamic)) {
    if (contact.normalForce1 + contact.normalForce2 > 0) flags |= EdgeFlag.Anchors;
    if (isDriver(a) || isDriver(b)) flags |= EdgeFlag.Drives;
  }
  if (contact.restitution > 0 && contact.isJostled) flags |= EdgeFlag.Jostled;
  contactEdges.add(changetype<usize>(contact), a, b, contact.color, contact.count - 1, flags);
}

/** Wakes the islands that awake bodies are about to touch. Their contacts join the active set. */
export function wakeTouchedIslands(): void {
  for (let i = 0; i < wakingContacts.count; i++) {
    const contact = wakingContacts.at(i);
    wakeInStep(contact.bodyA);
    wakeInStep(contact.bodyB);
    addContactEdge(contact, contact.bodyA, contact.bodyB);
  }
  wakingContacts.count = 0;
}

/** Whether a gear's two joints have a dynamic body besides the two that it turns. */
function isWide(joint: Joint): bool {
  const first = joint.jointA, second = joint.jointB;
  if (!first || !second) return false;
  return (first.bodyA.dynamic && first.bodyB.dynamic) ||
    (second.bodyA.dynamic && second.bodyB.dynamic);
}

export function addJointEdges(): void {
  for (let i = 0; i < awakeJoints.count; i++) {
    const joint = awakeJoints.at(i), a = joint.bodyA, b = joint.bodyB;
    if (!(a.dynamic && a.awake) && !(b.dynamic && b.awake)) {
      awakeJoints.remove(joint);
      i--;
      continue;
    }
    let flags = a.dynamic && b.dynamic ? 0 : EdgeFlag.Anchors;
    if (joint.driven || isDriver(a) || isDriver(b)) flags |= EdgeFlag.Drives;
    if (joint.kind == JointKind.Gear && isWide(joint)) flags |= EdgeFlag.Wide;
    // A pulley hangs from the world, though both of its bodies may be dynamic.
    if (joint.kind == JointKind.Pulley) flags |= EdgeFlag.Anchors;
    if (flags & EdgeFlag.Anchors) flags |= EdgeFlag.Hangs;
    const least = min(a.inverseMass, b.inverseMass), most = max(a.inverseMass, b.inverseMass);
    if (least > 0 && most > DIRECT_MASS_RATIO * least) flags |= EdgeFlag.Loaded;
    if (joint.isBrittle) brittleJoints.push(joint);
    jointEdges.add(changetype<usize>(joint), a, b, joint.color, joint.layout, flags);
  }
}

export function reportBreaks(): void {
  for (let i = 0; i < brittleJoints.count; i++) {
    const joint = brittleJoints.at(i);
    const isTorn = hypot(joint.reactionX, joint.reactionY) > joint.breakForce;
    if (isTorn || abs(joint.reactionTorque) > joint.breakTorque) {
      report(ReportKind.JointBreak, changetype<usize>(joint));
    }
  }
}
