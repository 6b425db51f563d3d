// A gear holds one coordinate at `ratio` times another, plus a constant. Each is the travel of a
// hinge or a slider, or else the angle of a body.
import { pairX, pairY } from "../core/pair.ts";
import { Body } from "../world/body.ts";
import { Joint, JointKind } from "../world/joint.ts";
import { ground } from "../world/world.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/** Whether a gear's side slides. Otherwise it turns. */
export function slides(side: Joint | null): bool {
  return side != null && side.kind == JointKind.Prismatic;
}

function travelOf(side: Joint | null, body: Body): f64 {
  if (!side) return body.angle;
  if (!slides(side)) return side.angle;
  const a = side.bodyA, span = side.span, x = pairX(span), y = pairY(span);
  return side.axisX * a.unturnX(x, y) + side.axisY * a.unturnY(x, y);
}

/** Adds a side's coordinate, measured from its present value less `error`, which keeps its digits. */
function addSide(rows: Rows, side: Joint | null, body: Body, error: f64): void {
  if (side) rows.anchorAt(side.bodyA, side.bodyB, side.armB);
  else rows.anchorAt(ground, body);
  if (side && slides(side)) {
    rows.setAxis(side.bodyA.turned(f64x2(side.axisX, side.axisY)));
    rows.lock(Form.U, -error);
  } else {
    rows.free(Form.U).lock(Form.Angle, -error);
  }
}

export function gear(joint: Joint, rows: Rows): void {
  const first = travelOf(joint.jointA, joint.bodyA), second = travelOf(joint.jointB, joint.bodyB);
  addSide(rows, joint.jointB, joint.bodyB, second - joint.ratio * first - joint.baseAngle);
  rows.couple(-joint.ratio);
  addSide(rows, joint.jointA, joint.bodyA, 0);
}
