import { clamp, hypot } from "../core/math.ts";
import { Joint } from "../world/joint.ts";
import { world } from "../world/world.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** Dry friction between B and the ground under it. With an axis of B, it acts along that only. */
export function groundFriction(joint: Joint, rows: Rows): void {
  const b = joint.bodyB;
  rows.anchorAt(joint.bodyA, b);
  if (joint.axisX == 0 && joint.axisY == 0) {
    rows.free(Form.U).motor(0, Infinity);
    rows.free(Form.V).motor(0, Infinity);
    rows.boundPair(joint.maxForce, false);
  } else {
    // The axis is fixed for the step. Pushing along it as it is halfway through, until the velocity
    // is square to it as it is at the end, turns the velocity and keeps the speed.
    const x = b.turnX(joint.axisX, joint.axisY), y = b.turnY(joint.axisX, joint.axisY);
    const turn = clamp(b.spin * world.dt / 2, -1, 1), length = hypot(1, turn);
    const midX = (x - turn * y) / length, midY = (y + turn * x) / length;
    rows.setAxis(f64x2(midX, midY));
    rows.free(Form.U).motor(turn * (b.velocityX * midY - b.velocityY * midX), joint.maxForce);
  }
  rows.free(Form.Angle).motor(0, joint.maxTorque);
}
