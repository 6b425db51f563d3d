// An anchor on a turning body moves on an arc, so a coordinate changes by more in a substep than its
// speed says. Aiming at the curved path keeps the energy of a swing, as in RATTLE.
import { addMul, bound4, cross, dot, mul, splat, sub, subMul, zero } from "../core/simd.ts";
import { inverseOrZero } from "../solver/batch.ts";
import { solver } from "../solver/solver_bodies.ts";
import { MAX_CURVING_TURN } from "../tuning.ts";
import { Form } from "./coordinate.ts";
import { Arm, significant } from "./frame.ts";
import { JointBatch } from "./joint_batch.ts";

/** The speeds that this adds to U and V, as `findCurving` left them. */
export const curving = changetype<Arm>(memory.data(offsetof<Arm>(), 16));

/** 1 − cos, by its series. */
function versineOf(turn: v128): v128 {
  const square = mul(turn, turn);
  return mul(square, subMul(splat(0.5), square, splat(<f32> 1 / 24)));
}

/** The turn less its sine. */
function lagOf(turn: v128): v128 {
  return mul(mul(turn, turn), mul(turn, splat(<f32> 1 / 6)));
}

/** (du, dv) is B's velocity against A's, on the joints' axes. */
export function findCurving(batch: JointBatch, du: v128, dv: v128, spinA: v128, spinB: v128): void {
  const h = solver.h4, most = splat(MAX_CURVING_TURN), axis = batch.axis;
  const turnA = significant(bound4(mul(spinA, h), most));
  const turnB = significant(bound4(mul(spinB, h), most));
  const au = batch.armAU, av = batch.armAV, bu = batch.armBU, bv = batch.armBV;
  const versineA = versineOf(turnA), lagA = lagOf(turnA);
  const versineB = versineOf(turnB), lagB = lagOf(turnB);
  let u = sub(cross(versineA, lagA, av, au), cross(versineB, lagB, bv, bu));
  let v = sub(dot(versineA, lagA, av, au), dot(versineB, lagB, bv, bu));
  if (axis) {
    // The axes turn too, which brings in how far the anchors move across each.
    const moveV = addMul(cross(bu, au, turnA, turnB), dv, h);
    if (axis.followsSpan) {
      // The sagitta of the chord: 1 − √(1 − a²) over a², by its series.
      const angle = bound4(mul(moveV, inverseOrZero(axis.length)), splat(1));
      const square = mul(angle, angle), rest = addMul(splat(0.125), square, splat(0.0625));
      u = addMul(u, mul(moveV, angle), addMul(splat(0.5), square, rest));
    } else {
      u = addMul(u, moveV, turnA);
      v = subMul(v, sub(mul(du, h), cross(bv, av, turnA, turnB)), turnA);
    }
  }
  curving.u = mul(u, solver.rate4);
  curving.v = mul(v, solver.rate4);
}

/** The same for one coordinate, given B's velocity against A's on the world's axes. */
export function curvingAlong(
  batch: JointBatch,
  form: Form,
  dx: v128,
  dy: v128,
  spinA: v128,
  spinB: v128,
): v128 {
  if (form == Form.Angle) return zero();
  const x = batch.normalX(Form.U), y = batch.normalY(Form.U);
  findCurving(batch, dot(x, y, dx, dy), cross(x, y, dx, dy), spinA, spinB);
  return curving.reach(form);
}
