import { Joint } from "../world/joint.ts";
import { ground } from "../world/world.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** A rope of fixed length runs from each anchor over a ground point. It can go slack. */
export function pulley(joint: Joint, rows: Rows): void {
  rows.between(ground, f64x2(joint.groundAX, joint.groundAY), joint.bodyA, joint.armA, 0);
  rows.setAxisAlongSpan();
  rows.free(Form.U, joint.upper).limit(-Infinity, 0);
  rows.couple(joint.ratio);
  rows.between(ground, f64x2(joint.groundBX, joint.groundBY), joint.bodyB, joint.armB, 0);
  rows.setAxisAlongSpan();
  rows.lock(Form.U);
}
