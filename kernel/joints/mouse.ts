import { Joint } from "../world/joint.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** Pulls B's anchor to A's on a spring of no length, with a bounded force. */
export function mouse(joint: Joint, rows: Rows): void {
  // The stiffness and the damping are per mass, so that every body follows alike.
  const stiffness = joint.stiffness / joint.scale, damping = joint.damping / joint.scale;
  rows.anchor(joint);
  rows.free(Form.U).spring(stiffness, damping);
  rows.free(Form.V).spring(stiffness, damping);
  rows.boundPair(joint.maxForce, true);
}
