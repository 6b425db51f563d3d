import { hypot, max, min } from "../core/math.ts";
import { pairX, pairY } from "../core/pair.ts";
import { MOTOR_JOINT_RATE } from "../tuning.ts";
import { Joint } from "../world/joint.ts";
import { world } from "../world/world.ts";
import { Form } from "./coordinate.ts";
import { Rows } from "./rows.ts";

/**
 * The speed towards a target `distance` away from which it can stop with half of its strength to
 * spare. `strength` is an acceleration, and `load` what other forces add towards the target.
 */
function approachSpeed(distance: f64, strength: f64, load: f64): f64 {
  const free = min(MOTOR_JOINT_RATE, 0.5 / world.dt) * distance;
  return strength < Infinity ? min(free, sqrt(max(strength - max(load, 0), 0) * distance)) : free;
}

/** Drives B's anchor to A's, and the angle to `rest`, with a bounded force and torque. */
export function motor(joint: Joint, rows: Rows): void {
  const a = joint.bodyA, b = joint.bodyB, perSecond = 1 / world.dt;
  const span = joint.span, x = -pairX(span), y = -pairY(span);
  const distance = hypot(x, y), perLength = distance > 0 ? 1 / distance : 0;
  const load = (x * (b.externalX - a.externalX) + y * (b.externalY - a.externalY)) * perLength;
  const rate = approachSpeed(distance, joint.maxForce * joint.scale, load * perSecond) * perLength;
  // The force acts on B's centroid, so that it does not work against the torque.
  rows.anchorAt(a, b);
  rows.setAxis(f64x2(1, 0));
  rows.free(Form.U).motor(rate * x, Infinity);
  rows.free(Form.V).motor(rate * y, Infinity);
  rows.boundPair(joint.maxForce, false);

  const turn = joint.rest - joint.angle, sign = copysign(1.0, turn);
  const strength = joint.maxTorque * (a.inverseInertia + b.inverseInertia);
  const twist = sign * (b.externalSpin - a.externalSpin) * perSecond;
  rows.free(Form.Angle).motor(sign * approachSpeed(abs(turn), strength, twist), joint.maxTorque);
}
