// A tiny body on a very long arm has next to no inertia of its own against that of its swing, and the
// solver would lose the one in the other. So a joint puts a lower bound on the inertia of its bodies.
// So does tension, which turns a small link back into line faster than substeps can follow.
import { min } from "../core/math.ts";
import { pairX, pairY } from "../core/pair.ts";
import { MAX_TAUT_SWING, MIN_INERTIA_SHARE, TAUT_TIME } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Joint } from "../world/joint.ts";
import { world } from "../world/world.ts";

function boundFor(body: Body, joint: Joint): f64 {
  const isA = joint.bodyA == body;
  const x = (isA ? joint.anchorAX : joint.anchorBX) - body.centerX;
  const y = (isA ? joint.anchorAY : joint.anchorBY) - body.centerY;
  return body.inverseMass / (MIN_INERTIA_SHARE * (x * x + y * y));
}

/** Sets a body's inverse inertia from its own and from its joints. */
export function boundInertia(body: Body): void {
  body.inverseInertia = body.ownInverseInertia;
  for (let link = body.joints; link && body.dynamic; link = link!.next) {
    body.inverseInertia = min(body.inverseInertia, boundFor(body, link.edge));
  }
}

/** Whether a change of a joint can change the inertia of one of its bodies. */
export function mayBoundInertia(body: Body, joint: Joint): bool {
  if (!body.dynamic) return false;
  return body.inverseInertia != body.ownInverseInertia ||
    boundFor(body, joint) < body.inverseInertia;
}

/** The torque with which a body's joints turn it back, for each radian: their geometric stiffness. */
function tensionOf(body: Body): f64 {
  let sum = 0.0;
  for (let link = body.joints; link; link = link!.next) {
    const joint = link.edge, arm = joint.bodyA == body ? joint.armA : joint.armB;
    sum += abs(joint.reactionX * pairX(arm) + joint.reactionY * pairY(arm));
  }
  return sum;
}

/** Bounds a body's inertia by the tension of the last step (Andrews and others, 2017). */
export function followTension(body: Body): void {
  const first = body.joints, before = body.inverseInertia, h = world.substep;
  boundInertia(body);
  // On one joint, a body has the inertia of its whole swing.
  const most = first && first.next ? MAX_TAUT_SWING / (tensionOf(body) * h * h) : Infinity;
  // It is let go slowly, or each peak of a shaking tension would find it too light.
  const wanted = min(most, before * (1 + world.dt / TAUT_TIME));
  body.isTaut = wanted < body.inverseInertia;
  body.inverseInertia = min(body.inverseInertia, wanted);
  if (body.inverseInertia == before) return;
  // More inertia at the same spin would be energy from nowhere.
  if (body.inverseInertia < before) body.spin *= body.inverseInertia / before;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) link.edge.updateMasses();
  }
}
