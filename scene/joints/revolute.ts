import type { Body } from "../../body/body.ts";
import type { Vector } from "../../vector/vector.ts";
import { JointKind } from "../_bindings.generated.ts";
import { adopt, commonSettings, JointCore, type JointSettings, type JointType } from "./_core.ts";
import { Joint, type JointOptions } from "./joint.ts";

/** Options of a {@linkcode RevoluteJoint}. */
export interface RevoluteJointOptions extends JointOptions {
  /** The pivot, in world coordinates. */
  readonly anchor: Vector;
}

const REVOLUTE: JointType<JointSettings> = {
  name: "revolute",
  check: (settings) => settings,
  upload(_settings, record) {
    record.kind = JointKind.Revolute;
    record.plain = true;
    record.lower = -Infinity;
    record.upper = Infinity;
  },
};

/** A hinge: two bodies share a point, and turn freely about it. */
export class RevoluteJoint extends Joint {
  /** Pins `a` and `b` together at the world point `anchor`. */
  constructor(a: Body, b: Body, options: RevoluteJointOptions) {
    super();
    const anchors = () => [options.anchor, options.anchor] as const;
    const settings = commonSettings("revolute", [a, b], options, ["anchor"], anchors);
    adopt(this, new JointCore(REVOLUTE, a, b, settings));
  }
}
