// A snapshot is a copy of the kernel's memory, and references to the immutable settings of all that
// is in the scene.
import { type BodyCore, coreOf } from "../body/_core.ts";
import type { Motion } from "../body/_motion.ts";
import type { Choices, Dynamics } from "../body/_settings.ts";
import type { Body } from "../body/body.ts";
import type { JointRecord } from "./_bindings.generated.ts";
import type { Clock } from "./_clock.ts";
import type { Contents } from "./_contents.ts";
import type { QueueState } from "./_event_queue.ts";
import { forceCores } from "./forces/_core.ts";
import type { Force } from "./forces/force.ts";
import { type JointCore, jointCoreOf, type JointSettings } from "./joints/_core.ts";
import type { Joint } from "./joints/joint.ts";

interface SavedBody {
  readonly core: BodyCore;
  readonly motion: Motion;
  readonly choices: Choices;
  readonly dynamics: Dynamics;
  readonly data: unknown;
}

interface SavedJoint {
  readonly core: JointCore;
  readonly record: JointRecord;
  readonly settings: JointSettings;
}

/** All of a scene at one moment. */
export interface SavedState {
  readonly contents: Contents;
  readonly memory: Uint8Array;
  readonly bodies: readonly Body[];
  readonly joints: readonly Joint[];
  readonly forces: readonly Force[];
  readonly savedBodies: readonly SavedBody[];
  readonly savedJoints: readonly SavedJoint[];
  readonly forceSettings: readonly unknown[];
  readonly events: QueueState;
  readonly vertexCount: number;
  readonly blend: number;
  readonly leftover: number;
}

function saveBody(body: Body): SavedBody {
  const core = coreOf(body), { motion, choices, dynamics } = core;
  return { core, motion, choices, dynamics, data: body.data };
}

function saveJoint(joint: Joint): SavedJoint {
  const core = jointCoreOf(joint);
  return { core, record: core.record!, settings: core.settings };
}

export function saveState(contents: Contents, clock: Clock): SavedState {
  const { kernel, bodies, joints, forces, events, vertexCount, blend } = contents;
  return {
    contents,
    memory: kernel.heap.u8.slice(0, kernel.call.heapTop() >>> 0),
    bodies: bodies.list,
    joints: joints.list,
    forces: forces.list,
    savedBodies: bodies.list.map(saveBody),
    savedJoints: joints.list.map(saveJoint),
    forceSettings: forces.list.map((force) => forceCores.get(force)?.settings),
    events: events.save(),
    vertexCount,
    blend,
    leftover: clock.leftover,
  };
}

function checkRestorable(contents: Contents, state: SavedState): void {
  if (state.contents !== contents) {
    throw new RangeError("Cannot restore: the snapshot is of another scene");
  }
  const isElsewhere = ({ core }: SavedBody | SavedJoint) => core.host && core.host !== contents;
  if (state.savedBodies.some(isElsewhere) || state.savedJoints.some(isElsewhere)) {
    throw new RangeError("Cannot restore: a body or a joint has since been added to another scene");
  }
}

/** Lets go of what was added since the snapshot, while the memory still has its state. */
function releaseNewcomers(contents: Contents, state: SavedState): void {
  if (contents.bodies.list !== state.bodies) {
    const kept = new Set(state.bodies);
    for (const body of contents.bodies.list) if (!kept.has(body)) contents.release(coreOf(body));
  }
  if (contents.joints.list === state.joints) return;
  for (const core of contents.joints.list.map(jointCoreOf)) core.host = core.record = undefined;
}

export function restoreState(contents: Contents, clock: Clock, state: SavedState): void {
  checkRestorable(contents, state);
  releaseNewcomers(contents, state);
  contents.kernel.heap.u8.set(state.memory);
  for (const { core, motion, choices, dynamics, data } of state.savedBodies) {
    core.host = contents;
    core.motion = motion;
    core.choices = choices;
    core.dynamics = dynamics;
    core.body.data = data;
  }
  for (const { core, record, settings } of state.savedJoints) {
    core.host = contents;
    core.record = record;
    core.settings = settings;
  }
  state.forces.forEach((force, i) => {
    const core = forceCores.get(force);
    if (core) core.settings = state.forceSettings[i];
  });
  const changes = [
    contents.bodies.restore(state.bodies),
    contents.joints.restore(state.joints),
    contents.forces.restore(state.forces),
  ];
  if (changes.includes(true)) contents.reindex();
  contents.events.restore(state.events);
  contents.vertexCount = state.vertexCount;
  contents.blend = state.blend;
  clock.leftover = state.leftover;
  clock.interrupt();
}
