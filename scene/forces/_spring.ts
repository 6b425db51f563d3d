import { type BodyCore, coreOf } from "../../body/_core.ts";
import { keepPoint } from "../../body/_limits.ts";
import type { Body } from "../../body/body.ts";
import { cos, sin } from "../../vector/_trig.ts";
import type { Vector } from "../../vector/vector.ts";
import { checkLength, checkMagnitude, type Checks, orNull } from "../_setting_checks.ts";
import { recordOf } from "../_upload.ts";
import { BuiltInForce } from "./_built_in.ts";
import { accelerationX, accelerationY, easing, isHeld, isMovable, slowing } from "./_damping.ts";
import type { Force } from "./force.ts";

export interface SpringSettings {
  /** Each anchor in its body's own coordinates, or `null` for the centroid. */
  readonly localAnchorA: Vector | null;
  readonly localAnchorB: Vector | null;
  readonly stiffness: number;
  readonly restLength: number;
  readonly damping: number;
}

const CHECKS: Checks<SpringSettings> = {
  localAnchorA: orNull<Vector>(keepPoint),
  localAnchorB: orNull<Vector>(keepPoint),
  stiffness: checkMagnitude,
  restLength: checkLength,
  damping: checkMagnitude,
};

/** The most (ω·dt)². At 4 the motion would grow without bound. */
const STIFFEST = 3;
/** The most share of its speed that a held body loses to one damper, which cannot see the others. */
const HELD_LOSS = 0.5;
/** A free body may fall asleep within this share of its size from where its forces balance. */
const SETTLED = 1e-3;

/** One end of a spring, in the middle of a tick. */
class End {
  readonly core: BodyCore;
  x = 0;
  y = 0;
  armX = 0;
  armY = 0;
  /** The most acceleration that a unit force there can give it. */
  mobility = 0;
  /** The direction in which the spring pulls it. */
  towardsX = 0;
  towardsY = 0;
  /** Along that direction: its speed, its known acceleration, and that for a unit force. */
  speed = 0;
  acceleration = 0;
  response = 0;
  heldResponse = 0;

  constructor(body: Body) {
    this.core = coreOf(body, "make a spring force");
  }

  locate(anchor: Vector | null, seconds: number): void {
    const { motion, dynamics } = this.core;
    this.armX = this.armY = 0;
    if (anchor) {
      const x = anchor.x - dynamics.center.x, y = anchor.y - dynamics.center.y;
      const angle = motion.angle + motion.spin * seconds / 2, c = cos(angle), s = sin(angle);
      this.armX = c * x - s * y;
      this.armY = s * x + c * y;
    }
    const { armX, armY } = this;
    this.x = motion.x + motion.velocityX * seconds / 2 + armX;
    this.y = motion.y + motion.velocityY * seconds / 2 + armY;
    this.mobility = 1 / dynamics.mass + (armX * armX + armY * armY) / dynamics.inertia;
  }

  measure(): void {
    const { core, towardsX: x, towardsY: y } = this, { motion, dynamics } = core;
    const lever = this.armX * y - this.armY * x;
    this.speed = motion.velocityX * x + motion.velocityY * y + motion.spin * lever;
    this.acceleration = this.response = this.heldResponse = 0;
    if (!isMovable(core)) return;
    this.response = 1 / dynamics.mass + lever * lever / dynamics.inertia;
    if (isHeld(core)) this.heldResponse = this.response;
    else {
      this.acceleration = accelerationX(core) * x + accelerationY(core) * y +
        lever * motion.torque / dynamics.inertia;
    }
  }

  pull(tension: number): void {
    const x = tension * this.towardsX, y = tension * this.towardsY;
    if (isMovable(this.core)) this.core.push(x, y, this.armX * y - this.armY * x);
  }

  /** Wakes it if the other end moved in the last tick, which is when its wait for sleep restarts. */
  follow({ core: other }: End, seconds: number): void {
    const { core } = this;
    if (!core.host?.isSleeping(core) || core.dynamics.type !== "dynamic") return;
    if (other.host && (other.dynamics.type === "static" || other.host.isSleeping(other))) return;
    if (!other.host || recordOf(other).restTime < 1.5 * seconds) core.host.wake(core);
  }

  /** Keeps it awake while it is out of balance, however slowly a soft spring moves it. */
  stayAwake(stiffness: number): void {
    const { core } = this;
    if (!core.host || this.acceleration === 0) return;
    const imbalance = Math.abs(this.acceleration) / this.response;
    if (imbalance > SETTLED * stiffness * recordOf(core).size) core.host.wake(core);
  }
}

export class SpringCore extends BuiltInForce<SpringSettings> {
  readonly #a: End;
  readonly #b: End;
  readonly #bodies: readonly Body[];

  constructor(force: Force, a: Body, b: Body, settings: SpringSettings) {
    super(force, "spring", CHECKS, settings);
    this.#a = new End(a);
    this.#b = new End(b);
    if (a === b) throw new RangeError("Cannot make a spring force: it would join a body to itself");
    this.#bodies = Object.freeze([a, b]);
  }

  get bodies(): readonly Body[] {
    return this.#bodies;
  }

  override pull(seconds: number): void {
    const a = this.#a, b = this.#b, { settings } = this;
    a.follow(b, seconds);
    b.follow(a, seconds);
    a.locate(settings.localAnchorA, seconds);
    b.locate(settings.localAnchorB, seconds);
    const x = b.x - a.x, y = b.y - a.y, length = Math.sqrt(x * x + y * y);
    b.towardsX = -(a.towardsX = length > 0 ? x / length : 1);
    b.towardsY = -(a.towardsY = length > 0 ? y / length : 0);
    const stiffest = STIFFEST / (seconds * seconds * (a.mobility + b.mobility));
    const tension = Math.min(settings.stiffness, stiffest) * (length - settings.restLength);
    a.pull(tension);
    b.pull(tension);
  }

  override damp(seconds: number): void {
    const a = this.#a, b = this.#b, { stiffness, damping } = this.settings;
    a.measure();
    b.measure();
    const response = a.response + b.response;
    if (response === 0) return;
    if (stiffness > 0) {
      a.stayAwake(stiffness);
      b.stayAwake(stiffness);
    }
    if (damping === 0) return;
    const speed = a.speed + b.speed, gain = seconds * (a.acceleration + b.acceleration);
    const z = damping * seconds * response, ease = easing(z);
    const loss = Math.min(ease * z, HELD_LOSS * response / (a.heldResponse + b.heldResponse));
    const tension = slowing((ease - 1) * gain - loss * speed, speed + gain) / (seconds * response);
    a.pull(tension);
    b.pull(tension);
  }
}
