// An impact treats its bodies as free. A pendulum that is hit across its rod nearly is.
import { hypot } from "../base/math.ts";
import { Body } from "../body.ts";
import { armX, armY, JointKind } from "../joint.ts";

/** A blow is across a rod if no more than this share of it is along the rod. */
const ALONG = 0.3;
/** A hinged body is a bob if no more than this share of its inertia is from turning on the spot. */
const BULK = 0.05;

/**
 * The spin that a body with joints gains by swinging on at (x, y), or NaN unless it hangs from one
 * rod, rope or hinge that lets it.
 */
export function swingOf(body: Body, x: f64, y: f64): f64 {
  const link = body.joints!, joint = link.edge;
  if (link.next || !(joint.plain || joint.kind == JointKind.Distance)) return NaN;
  const other = link.other, isA = other == joint.bodyA;
  const anchorX = isA ? joint.anchorAX : joint.anchorBX;
  const anchorY = isA ? joint.anchorAY : joint.anchorBY;
  const rodX = body.x - other.x - armX(other, other, anchorX, anchorY);
  const rodY = body.y - other.y - armY(other, other, anchorX, anchorY);
  const square = rodX * rodX + rodY * rodY;
  if (abs(rodX * x + rodY * y) >= ALONG * sqrt(square) * hypot(x, y)) return NaN;
  if (!joint.plain) return 0;
  const isBob = body.inverseMass < BULK * square * body.inverseInertia;
  return isBob ? (rodX * y - rodY * x) / square : NaN;
}
