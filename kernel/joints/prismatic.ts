import { Joint } from "../world/joint.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** B slides along an axis of A without turning. The travel may have a spring, a motor and limits. */
export function prismatic(joint: Joint, rows: Rows): void {
  rows.anchorOnAxis(joint);
  rows.lock(Form.U);
  rows.lock(Form.Angle);
  rows.govern(Form.V, joint.maxForce);
}
