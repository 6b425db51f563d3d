// The energy of a few bodies, for the parts of the step that could otherwise add some.
import { Stack } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { stretchOf } from "../joints/stretch.ts";
import { EXPLICIT_SPRING } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Joint } from "../world/joint.ts";
import { world } from "../world/world.ts";

/** A body's kinetic energy, as seen at the velocity (x, y). */
function kineticEnergy(body: Body, x: f64, y: f64): f64 {
  const dx = body.velocityX - x, dy = body.velocityY - y;
  const turning = body.inverseInertia > 0 ? body.spin * body.spin / body.inverseInertia : 0;
  return ((dx * dx + dy * dy) / body.inverseMass + turning) / 2;
}

/** The work of a body's external forces if it moves by (x, y) and turns. */
export function workOn(body: Body, x: f64, y: f64, turn: f64): f64 {
  const turning = body.inverseInertia > 0 ? body.externalSpin * turn / body.inverseInertia : 0;
  return ((body.externalX * x + body.externalY * y) / body.inverseMass + turning) / world.dt;
}

/** The energy of a spring as Verlet's method keeps it, which is less by the share (ω·h)²/4. */
function springEnergy(joint: Joint): f64 {
  if (joint.isRigid || joint.stiffness == 0) return 0;
  const a = joint.bodyA, b = joint.bodyB, stretch = stretchOf(joint), h = world.substep;
  const response = joint.isHinge
    ? a.inverseInertia + b.inverseInertia
    : a.inverseMass + b.inverseMass;
  const swing = min<f64>(joint.stiffness * response * h * h, EXPLICIT_SPRING);
  return joint.stiffness * stretch * stretch / 2 * (1 - swing / 4);
}

/** The energy of the bodies' motion and springs, less the work of their forces in this step. */
export function energyOf(bodies: Stack<Body>): f64 {
  let energy = 0.0;
  for (let i = 0; i < bodies.count; i++) {
    const body = bodies.at(i), x = body.x - body.previousX, y = body.y - body.previousY;
    energy += kineticEnergy(body, 0, 0) - workOn(body, x, y, body.angle - body.previousAngle);
    for (let link = body.joints; link; link = link!.next) {
      energy += springEnergy(link.edge) / (link.other.dynamic ? 2 : 1);
    }
  }
  return energy;
}

/** Slows the bodies until they have at most `energy`. If nothing acts on them, momentum is kept. */
export function limitEnergy(bodies: Stack<Body>, energy: f64, isAnchored: bool): void {
  const gain = energyOf(bodies) - energy;
  if (!(gain > 0)) return;
  let mass = 0.0, x = 0.0, y = 0.0, motion = 0.0, isFree = !isAnchored;
  for (let i = 0; i < bodies.count; i++) {
    const body = bodies.at(i);
    mass += 1 / body.inverseMass;
    x += body.velocityX / body.inverseMass;
    y += body.velocityY / body.inverseMass;
    if (body.forceMargin > 0) isFree = false;
  }
  x *= <f64> isFree / mass;
  y *= <f64> isFree / mass;
  for (let i = 0; i < bodies.count; i++) motion += kineticEnergy(bodies.at(i), x, y);
  const share = sqrt(max(1 - gain / motion, 0));
  for (let i = 0; i < bodies.count; i++) {
    const body = bodies.at(i);
    body.velocityX = x + share * (body.velocityX - x);
    body.velocityY = y + share * (body.velocityY - y);
    body.spin *= share;
  }
}
