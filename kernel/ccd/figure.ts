// A figure is a body and all that is joined to it. CCD puts a small one back as a whole.
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { plus, times } from "../core/pair.ts";
import { setEndPose } from "../dynamics/motion.ts";
import { gapX, gapY, stretchOf } from "../joints/stretch.ts";
import { CCD_CLOSING_PASSES, CCD_MAX_FIGURE } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { JointKind } from "../world/joint.ts";

/** The bodies that are joined to the one being clamped, itself first. */
export const figure = changetype<Stack<Body>>(memory.data(STACK_BYTES));
/** Whether a joint ties that figure to something that is not dynamic, or it is too large. */
export let isAnchored = false;
export let figureMass = 0.0;

export function isInFigure(body: Body): bool {
  for (let i = 0; i < figure.count; i++) if (figure.at(i) == body) return true;
  return false;
}

/** A large figure is left out: holding it all back would show more than one open joint does. */
export function findFigure(first: Body): void {
  figure.count = 0;
  figure.push(first);
  isAnchored = false;
  figureMass = 0;
  for (let i = 0; i < figure.count; i++) {
    figureMass += 1 / figure.at(i).inverseMass;
    for (let link = figure.at(i).joints; link; link = link!.next) {
      if (link.edge.kind == JointKind.Friction || link.edge.kind == JointKind.Mouse) continue;
      if (!link.other.dynamic || link.edge.kind == JointKind.Pulley) isAnchored = true;
      if (link.other.dynamic && !isInFigure(link.other)) figure.push(link.other);
      if (figure.count <= CCD_MAX_FIGURE) continue;
      figure.count = 1;
      isAnchored = true;
      return;
    }
  }
}

function nudge(body: Body, share: f64): void {
  if (body.dynamic) {
    setEndPose(body, plus(body.position, times(f64x2(gapX, gapY), share)), body.angle);
  }
}

/** Bodies are put back along chords, and their joints went along arcs. This closes them again. */
export function closeJoints(): void {
  for (let i = 0; i < CCD_CLOSING_PASSES * figure.count; i++) {
    for (let link = figure.at(i % figure.count).joints; link; link = link!.next) {
      const a = link.edge.bodyA, b = link.edge.bodyB;
      if (link.other.dynamic && !isInFigure(link.other)) continue;
      stretchOf(link.edge);
      const share = a.inverseMass / (a.inverseMass + b.inverseMass);
      nudge(a, share);
      nudge(b, share - 1);
    }
  }
}
