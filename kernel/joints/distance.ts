import { clamp } from "../core/math.ts";
import { Joint } from "../world/joint.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** Whether a rod has no length, and so no direction. It is a hinge. */
export function isPoint(joint: Joint): bool {
  return (joint.isRigid ? clamp(joint.rest, joint.lower, joint.upper) : joint.upper) <= 0;
}

/** The anchors are kept at one distance, or between two, with or without a spring. */
export function rod(joint: Joint, rows: Rows): void {
  rows.anchor(joint);
  if (isPoint(joint)) return rows.lockAnchors();
  rows.setAxisAlongSpan(joint.bodyA.turned(f64x2(joint.axisX, joint.axisY)));
  rows.govern(Form.U);
}
