// Puts a body that tunnelled back to its time of impact. It keeps its velocity, so the impact is
// solved in the next step.
import { coverPath } from "../broad_phase/aabb.ts";
import { minus, times } from "../core/pair.ts";
import { energyOf, limitEnergy } from "../dynamics/energy.ts";
import { addCcdCandidate, clampPair, clampToRange, setEndPose } from "../dynamics/motion.ts";
import { pathA, pathB } from "../narrow_phase/time_of_impact.ts";
import { Body } from "../world/body.ts";
import { closeJoints, figure, figureMass, findFigure, isAnchored, isInFigure } from "./figure.ts";
import { retrace, turnAfter } from "./retrace.ts";

/** Ends a body's step at another pose, where it was at `time`. */
function rewind(body: Body, x: f64, y: f64, angle: f64, time: f64): void {
  if (time < body.sweep.impactTime) body.sweep.forgetImpact();
  setEndPose(body, f64x2(x, y), angle);
  body.sweep.aabbMargin = body.sweep.proxyMargin = -1;
  // A figure that nothing ties down falls as a free body does, and so does what has bounced.
  const falls = !isAnchored && (figure.count > 1 || body.sweep.impactTime > 0);
  if (body.constrained && !falls) return;
  // It may be clamped again, and can then lose only what it still has.
  const share = (1 - time) * (1 - body.rewoundShare);
  body.rewoundShare += share;
  body.velocity = clampPair(minus(body.velocity, times(body.external, share)));
  body.spin = clampToRange(body.spin - share * body.externalSpin);
}

/**
 * Clamps a body to its time of impact with `other`, and carries it along with `other` from there.
 * Unless it `isAlone`, what is joined to it goes back to the same time, which keeps the joints closed.
 */
export function clampToImpact(body: Body, other: Body, time: f64, isAlone: bool): void {
  findFigure(body);
  if (isAlone) figure.count = 1;
  const energy = energyOf(figure);
  retrace(pathA, body, time, 1);
  retrace(pathB, other, time, 1);
  // What is tied down or heavier cannot be carried, so the other waits with it.
  const isFirm = isAnchored || figureMass * other.inverseMass > 1;
  const bothWait = isFirm && other.dynamic && !isInFigure(other);
  if (bothWait || isInFigure(other)) pathB.setMove(0, 0, 0, 0);
  const dx = pathA.x - pathB.x, dy = pathA.y - pathB.y, turns = pathB.turn != 0;
  const isJoined = figure.count > 1 || isAnchored;
  const ownX = pathB.unturnX(dx, dy), ownY = pathB.unturnY(dx, dy);
  const x = turns ? other.x + other.turnX(ownX, ownY) : pathA.x + pathB.moveX;
  const y = turns ? other.y + other.turnY(ownX, ownY) : pathA.y + pathB.moveY;
  const carriedX = isAnchored ? 0 : x - pathA.x, carriedY = isAnchored ? 0 : y - pathA.y;
  const carriedTurn = body.inverseInertia > 0 ? pathB.turn : 0;
  const turn = isJoined ? turnAfter(body, time) : pathA.turn - carriedTurn;
  rewind(body, x, y, body.angle - turn, time);
  // Being carried along may have taken it into something else.
  if (pathB.moveX != 0 || pathB.moveY != 0 || turns || isJoined) addCcdCandidate(body);
  for (let i = 1; i < figure.count; i++) {
    const member = figure.at(i), angle = member.angle - turnAfter(member, time);
    retrace(pathA, member, time, 1);
    rewind(member, pathA.x + carriedX, pathA.y + carriedY, angle, time);
    addCcdCandidate(member);
  }
  if (!isAlone) closeJoints();
  limitEnergy(figure, energy, isAnchored);
  for (let i = 0; i < figure.count; i++) coverPath(figure.at(i));
  if (bothWait) clampToImpact(other, other, time, isAlone);
}
