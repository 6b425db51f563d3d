// A jointed island that nothing drives cannot gain energy. Substeps can still add some: when a light
// link is whipped round too fast to follow, or when Gauss–Seidel has to take over a jam.
import { energyOf, limitEnergy } from "../dynamics/energy.ts";
import { EdgeFlag } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { ENERGY_TOLERANCE } from "../tuning.ts";
import { JointKind } from "../world/joint.ts";
import { Group } from "./node.ts";

/** The `EdgeFlag`s of a group's island. */
function flagsOf(group: Group): i32 {
  return islands.vertex(islands.vertex(group.bodies.at(0).activeIndex).parent).flags;
}

/** Whether a group is a whole island, with joints, that nothing drives. */
export function isPassive(group: Group): bool {
  if (group.isAbsorbed || group.jointCount == 0 || group.isPart) return false;
  for (let i = 0; i < group.contactCount; i++) if (group.contact(i).surfaceSpeed != 0) return false;
  for (let i = 0; i < group.jointCount; i++) {
    if (group.joint(i).kind == JointKind.Motor) return false;
  }
  return !(flagsOf(group) & EdgeFlag.Drives);
}

/** Notes the groups' energies, while their bodies are still at the start of the step. */
export function openLedgers(first: Group | null): void {
  for (let group = first; group; group = group!.next) {
    group.energy += isPassive(group) ? energyOf(group.bodies) * (1 + ENERGY_TOLERANCE) : Infinity;
  }
}

/** Takes back what they have gained, once their bodies are at its end. */
export function closeLedgers(first: Group | null): void {
  for (let group = first; group; group = group!.next) {
    if (group.energy == Infinity) continue;
    limitEnergy(group.bodies, group.energy, (flagsOf(group) & EdgeFlag.Anchors) != 0);
  }
}
