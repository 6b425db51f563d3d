import { Joint } from "../world/joint.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** The anchors coincide. The angle may have a spring, a motor and limits. */
export function revolute(joint: Joint, rows: Rows): void {
  rows.anchor(joint);
  rows.lockAnchors();
  if (!joint.isLoose) rows.govern(Form.Angle, joint.maxTorque);
}
