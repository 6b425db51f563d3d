// The inside of a joint, which the scene that holds it may reach.
import { coreOf } from "../../body/_core.ts";
import { checkOptions, MAX_MAGNITUDE } from "../../body/_limits.ts";
import type { Body } from "../../body/body.ts";
import { checkBoolean, checkRange } from "../../vector/_check.ts";
import type { Vector } from "../../vector/vector.ts";
import type { JointRecord } from "../_bindings.generated.ts";
import type { Joint, JointOptions } from "./joint.ts";

/** What every joint has. Settings are plain, immutable data, which is also what a file holds. */
export interface JointSettings {
  /** Each anchor, in its body's own coordinates. */
  readonly localAnchorA: Vector;
  readonly localAnchorB: Vector;
  readonly collide: boolean;
  readonly breakForce: number;
  readonly breakTorque: number;
}

/** What makes one kind of joint what it is. */
export interface JointType<Settings extends JointSettings> {
  /** Its name in errors and in files. */
  readonly name: string;
  /** Throws unless a whole set of settings is valid, and returns what to keep of it. */
  check(settings: Settings): Settings;
  /** Writes the kind and its own settings. What it leaves out of a new record is 0. */
  upload(settings: Settings, record: JointRecord): void;
}

/** What a joint needs from its scene. */
export interface JointHost {
  jointChanged(core: JointCore): void;
}

/** The options that every joint takes. */
export const JOINT_OPTIONS: readonly string[] = ["collide", "breakForce", "breakTorque"];

/** Returns `limit` if it is a force or a torque from 0 to `Infinity`. */
export function checkStrength(limit: number, action: string): number {
  return limit === Infinity ? limit : checkRange(limit, 0, MAX_MAGNITUDE, action);
}

/**
 * Checks the bodies and the keys of the options of a new joint, and returns the settings that all
 * joints have. The anchors are in world coordinates, and are the centroids if left out.
 */
export function commonSettings(
  name: string,
  [a, b]: readonly [Body, Body],
  options: JointOptions,
  keys: readonly string[],
  anchors: () => readonly [Vector | undefined, Vector | undefined],
): JointSettings {
  const action = `make a ${name} joint`;
  if (coreOf(a, action) === coreOf(b, action)) {
    throw new RangeError(`Cannot ${action}: it would join a body to itself`);
  }
  const { collide = false, breakForce = Infinity, breakTorque = Infinity } = checkOptions(
    options,
    [...keys, ...JOINT_OPTIONS],
    action,
  );
  const [anchorA = a.centroid, anchorB = b.centroid] = anchors();
  const localAnchorA = a.toLocal(anchorA), localAnchorB = b.toLocal(anchorB);
  return { localAnchorA, localAnchorB, collide, breakForce, breakTorque };
}

/** The state of a joint. */
export class JointCore<Settings extends JointSettings = JointSettings> {
  readonly type: JointType<Settings>;
  readonly a: Body;
  readonly b: Body;
  /** Whether `a` is a private stand-in for the world, which is in no scene. */
  readonly isGrounded: boolean;
  settings: Settings;
  host: JointHost | undefined = undefined;
  record: JointRecord | undefined = undefined;

  constructor(type: JointType<Settings>, a: Body, b: Body, settings: Settings, isGrounded = false) {
    this.type = type;
    this.a = a;
    this.b = b;
    this.isGrounded = isGrounded;
    this.settings = this.#check(settings);
  }

  /** Changes some settings, or throws and changes none. */
  choose(changes: Partial<Settings>): void {
    const keys = Object.keys(changes) as (keyof Settings)[];
    if (keys.every((key) => changes[key] === this.settings[key])) return;
    this.settings = this.#check({ ...this.settings, ...changes });
    this.host?.jointChanged(this);
  }

  #check(settings: Settings): Settings {
    checkBoolean(settings.collide, "set collide");
    checkStrength(settings.breakForce, "set breakForce");
    checkStrength(settings.breakTorque, "set breakTorque");
    return this.type.check(settings);
  }

  upload(record: JointRecord): void {
    const { localAnchorA, localAnchorB, breakForce, breakTorque } = this.settings;
    record.anchorAX = localAnchorA.x;
    record.anchorAY = localAnchorA.y;
    record.anchorBX = localAnchorB.x;
    record.anchorBY = localAnchorB.y;
    record.breakForce = breakForce;
    record.breakTorque = breakTorque;
    this.type.upload(this.settings, record);
  }
}

const cores = new WeakMap<object, JointCore>();

/** Gives a joint its inside. Each kind's constructor does so, and keeps the core for itself. */
export function adopt<Settings extends JointSettings>(
  joint: Joint,
  core: JointCore<Settings>,
): JointCore<Settings> {
  cores.set(joint, core);
  return core;
}

/** The inside of a joint, or `undefined` for anything else. */
export function findJointCore(item: object): JointCore | undefined {
  return cores.get(item);
}

/** The inside of a joint. */
export function jointCoreOf(joint: Joint): JointCore {
  const core = cores.get(joint);
  if (core) return core;
  throw new TypeError("Cannot use a joint: expected one of the built-in kinds");
}
