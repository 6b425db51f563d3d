import type { Body } from "../../body/body.ts";
import type { Vector } from "../../vector/vector.ts";
import { jointCoreOf } from "./_core.ts";

/** The options that every joint takes. */
export interface JointOptions {
  /** Whether its two bodies collide with each other. By default false. */
  readonly collide?: boolean;
  /** The force above which it breaks. By default `Infinity`. */
  readonly breakForce?: number;
  /** The torque above which it breaks. By default `Infinity`. */
  readonly breakTorque?: number;
}

/**
 * What all joints have in common. A joint ties two bodies together as they are when it is made.
 * Add it to their scene; it leaves the scene with either of them. Its settings may change at any time.
 */
export abstract class Joint {
  /** Its first body. */
  get a(): Body {
    return jointCoreOf(this).a;
  }

  /** Its second body. */
  get b(): Body {
    return jointCoreOf(this).b;
  }

  /** Where it holds the first body, in world coordinates. */
  get anchorA(): Vector {
    return this.a.toWorld(jointCoreOf(this).settings.localAnchorA);
  }

  /** Where it holds the second body, in world coordinates. */
  get anchorB(): Vector {
    return this.b.toWorld(jointCoreOf(this).settings.localAnchorB);
  }

  /** The force that it put on its second body at the end of the last tick. */
  get reactionForce(): Vector {
    const { record } = jointCoreOf(this);
    return { x: record?.reactionX ?? 0, y: record?.reactionY ?? 0 };
  }

  /** The torque that it put on its second body then, about that body's anchor. */
  get reactionTorque(): number {
    return jointCoreOf(this).record?.reactionTorque ?? 0;
  }

  /** Whether its two bodies collide with each other. */
  get collide(): boolean {
    return jointCoreOf(this).settings.collide;
  }
  set collide(collide: boolean) {
    jointCoreOf(this).choose({ collide });
  }

  /** The force above which it breaks: it leaves the scene, which has a `"jointBreak"` event. */
  get breakForce(): number {
    return jointCoreOf(this).settings.breakForce;
  }
  set breakForce(breakForce: number) {
    jointCoreOf(this).choose({ breakForce });
  }

  /** The torque above which it breaks. */
  get breakTorque(): number {
    return jointCoreOf(this).settings.breakTorque;
  }
  set breakTorque(breakTorque: number) {
    jointCoreOf(this).choose({ breakTorque });
  }
}
