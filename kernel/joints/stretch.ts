// A joint measured from the poses of its bodies, outside the solver.
import { clamp, hypot } from "../core/math.ts";
import { pairX, pairY } from "../core/pair.ts";
import { Joint, JointKind } from "../world/joint.ts";

/** How far B's anchor is from where the joint that was last measured allows it. */
export let gapX = 0.0, gapY = 0.0;

/** How far a hinge, a slider or a rod is from its rest. It also measures the gap. */
export function stretchOf(joint: Joint): f64 {
  const a = joint.bodyA;
  gapX = gapY = 0;
  if (!joint.isHinge && <i32> joint.kind > JointKind.Wheel) return 0;
  const span = joint.span;
  gapX = pairX(span);
  gapY = pairY(span);
  if (joint.isHinge) return joint.angle - joint.rest;
  const length = hypot(gapX, gapY), isRod = joint.kind == JointKind.Distance && length > 0;
  const x = isRod ? gapX / length : a.turnX(joint.axisX, joint.axisY);
  const y = isRod ? gapY / length : a.turnY(joint.axisX, joint.axisY);
  const along = clamp(joint.isRigid ? joint.rest : gapX * x + gapY * y, joint.lower, joint.upper);
  gapX -= along * x;
  gapY -= along * y;
  return along - joint.rest;
}
