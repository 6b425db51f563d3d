import { Joint } from "../world/joint.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** B turns freely or by a motor, and rides along an axis of A on a spring, or is fixed on it. */
export function wheel(joint: Joint, rows: Rows): void {
  rows.anchorOnAxis(joint);
  rows.lock(Form.U);
  rows.govern(Form.V);
  rows.free(Form.Angle).motor(joint.motorSpeed, joint.maxTorque);
}
