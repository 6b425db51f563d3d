import { Joint, JointKind, LAYOUTS_OF_A_KIND } from "../world/joint.ts";
import { isPoint, rod } from "./distance.ts";
import { groundFriction } from "./friction.ts";
import { gear, slides } from "./gear.ts";
import { motor } from "./motor.ts";
import { mouse } from "./mouse.ts";
import { prismatic } from "./prismatic.ts";
import { pulley } from "./pulley.ts";
import { revolute } from "./revolute.ts";
import { Rows } from "./rows.ts";
import { wheel } from "./wheel.ts";

/** Writes a joint's rows. Joints of one layout must give the same coordinates in the same order. */
export function describeJoint(joint: Joint, rows: Rows): void {
  switch (<JointKind> joint.kind) {
    // A weld is a hinge whose spring is rigid unless it is given a stiffness.
    case JointKind.Revolute:
    case JointKind.Weld:
      return revolute(joint, rows);
    case JointKind.Prismatic:
      return prismatic(joint, rows);
    case JointKind.Distance:
      return rod(joint, rows);
    case JointKind.Wheel:
      return wheel(joint, rows);
    case JointKind.Motor:
      return motor(joint, rows);
    case JointKind.Pulley:
      return pulley(joint, rows);
    case JointKind.Gear:
      return gear(joint, rows);
    case JointKind.Mouse:
      return mouse(joint, rows);
    case JointKind.Friction:
      return groundFriction(joint, rows);
  }
}

/** Which of the sets of coordinates of its kind a joint has. */
function variantOf(joint: Joint): i32 {
  switch (<JointKind> joint.kind) {
    case JointKind.Revolute:
    case JointKind.Weld:
      return joint.isLoose ? 2 : <i32> joint.isRigid;
    case JointKind.Distance:
      return isPoint(joint) ? 2 : <i32> joint.isRigid;
    case JointKind.Gear:
      return 2 * <i32> slides(joint.jointA) + <i32> slides(joint.jointB);
    case JointKind.Friction:
      return <i32> (joint.axisX == 0 && joint.axisY == 0);
  }
  return <i32> joint.isRigid;
}

/** Takes note of a joint's new settings. Other coordinates cannot start from the old forces. */
export function updateLayout(joint: Joint): void {
  joint.isLoose = joint.upper - joint.lower == Infinity && joint.lower == -joint.upper &&
    joint.stiffness + joint.damping + joint.maxTorque == 0;
  const kind = joint.kind == JointKind.Weld ? JointKind.Revolute : joint.kind;
  const layout = <u8> (LAYOUTS_OF_A_KIND * kind + variantOf(joint));
  assert(layout < 32);
  if (layout != joint.layout) joint.scaleForces(0);
  joint.layout = layout;
}
