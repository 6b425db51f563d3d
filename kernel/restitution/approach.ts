// How the points of a contact move within a substep.
import { clamp } from "../core/math.ts";
import { sub, turnOf, xOf, yOf } from "../core/simd.ts";
import { laneOf } from "../solver/contacts.ts";
import { solver } from "../solver/solver_bodies.ts";
import { MAX_BOUNCES } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { world } from "../world/world.ts";

/** The motion of B against A along a contact's normal, from the start of the substep. */
@unmanaged
export class Approach {
  gap: f64;
  speed: f64;
  acceleration: f64;

  speedAt(time: f64): f64 {
    return this.speed + this.acceleration * time;
  }

  gapAt(time: f64): f64 {
    return this.gap + (this.speed + this.acceleration * time / 2) * time;
  }

  /** Whether it is `within` a distance at `time`, give or take rounding. */
  touchesAt(time: f64, within: f64): bool {
    return this.gapAt(time) <= within + 1e-5 * abs(this.speed) * world.dt;
  }
}

const approach = changetype<Approach>(memory.data(offsetof<Approach>(), 16));

/** The motion of B against A along a Jacobian. */
export function along(a: v128, b: v128, x: f64, y: f64, armA: f64, armB: f64): f64 {
  const relative = sub(b, a);
  return x * xOf(relative) + y * yOf(relative) + armB * turnOf(b) - armA * turnOf(a);
}

function alongNormal(contact: Contact, point: i32, a: v128, b: v128): f64 {
  return along(a, b, contact.normalX, contact.normalY, contact.armA(point), contact.armB(point));
}

/** The gap at a contact's first (0) or second (1) point, where the solver bodies are. */
export function gapNow(contact: Contact, point: i32): f64 {
  const view = laneOf(contact);
  return contact.gapAt(point) + alongNormal(contact, point, view.a.first.shift, view.b.first.shift);
}

/** The motion at one of a contact's points, valid until the next call. */
export function approachAt(contact: Contact, point: i32): Approach {
  const a = laneOf(contact).a.first, b = laneOf(contact).b.first;
  approach.gap = gapNow(contact, point);
  approach.speed = alongNormal(contact, point, a.earlier, b.earlier);
  // The warm start tells the acceleration, unless it repeats an impact: that is more than any force.
  const gain = alongNormal(contact, point, a.halfStep, b.halfStep) * 2 / solver.h;
  const most = <f64> contact.greatestAcceleration;
  approach.acceleration = clamp(gain, -most, most);
  return approach;
}

/** The closing speed above which a contact bounces. */
export function bounceSpeedOf(contact: Contact): f64 {
  return contact.bounces < MAX_BOUNCES ? contact.bounceSpeed : Infinity;
}
