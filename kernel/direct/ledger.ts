// A jointed island cannot gain more energy than its motors supply. Substeps can add more: when a light
// link is whipped round too fast to follow, or when Gauss–Seidel has to take over a jam.
import { energyOf, limitEnergy } from "../dynamics/energy.ts";
import { EdgeFlag } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { ENERGY_TOLERANCE } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { JointKind } from "../world/joint.ts";
import { world } from "../world/world.ts";
import { Group } from "./node.ts";

function isDriven(a: Body, b: Body): bool {
  return (!a.dynamic && a.moving) || (!b.dynamic && b.moving);
}

/** The most work that can be done on a whole, jointed island in a step. Infinite for other groups. */
export function supplyOf(group: Group): f64 {
  if (group.isAbsorbed || group.jointCount == 0 || group.isPart) return Infinity;
  for (let i = 0; i < group.contactCount; i++) {
    const contact = group.contact(i);
    if (contact.surfaceSpeed != 0 || isDriven(contact.bodyA, contact.bodyB)) return Infinity;
  }
  let power = 0.0;
  for (let i = 0; i < group.jointCount; i++) {
    const joint = group.joint(i),
      seeks = joint.kind == JointKind.Motor || joint.kind == JointKind.Mouse;
    if (seeks || isDriven(joint.bodyA, joint.bodyB)) return Infinity;
    // A motor pushes only while it is slower than its speed.
    if (joint.driven) power += (joint.maxTorque + joint.maxForce) * abs(joint.motorSpeed);
  }
  return power * world.dt;
}

/** Notes the groups' energies, while their bodies are still at the start of the step. */
export function openLedgers(first: Group | null): void {
  for (let group = first; group; group = group!.next) {
    group.energy += supplyOf(group);
    if (group.energy < Infinity) group.energy += energyOf(group.bodies) * (1 + ENERGY_TOLERANCE);
  }
}

/** Takes back what they have gained, once their bodies are at its end. */
export function closeLedgers(first: Group | null): void {
  for (let group = first; group; group = group!.next) {
    if (group.energy == Infinity) continue;
    const root = islands.vertex(islands.vertex(group.bodies.at(0).activeIndex).parent);
    limitEnergy(group.bodies, group.energy, (root.flags & EdgeFlag.Anchors) != 0);
  }
}
