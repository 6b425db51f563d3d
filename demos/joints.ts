// A car to drive over a bridge, a ragdoll and Newton's cradle. The mouse drags anything.
import {
  Body,
  capsule,
  circle,
  DistanceJoint,
  MouseJoint,
  type Polygon,
  polygon,
  region,
  RevoluteJoint,
  Scene,
  type Shape,
  vec,
  type Vector,
  vector,
  WheelJoint,
} from "@carom/carom";
import type { Screen } from "@carom/carom/game";
import { drawControls } from "./_kit.ts";

const GAP = 5, PLANKS = 14;
/** In radians a second. */
const WHEEL_SPEED = 13;

export default async function joints(screen: Screen): Promise<void> {
  screen.view = { min: vec(-13, -4.5), max: vec(13, 8.5) };
  while (screen.isOpen) await playUntilRestart(screen);
}

async function playUntilRestart(screen: Screen): Promise<void> {
  const scene = new Scene({ gravity: vec(0, -10) });
  const ground = addGround(scene);
  addBridge(scene, ground);
  addCradle(scene, vec(-6.5, 7.4));
  addRagdoll(scene, vec(8, 6.5));
  const axles = addCar(scene, vec(-10, 1));
  let grip: MouseJoint | undefined;

  for await (const seconds of screen.frames()) {
    const { keys, mouse } = screen, throttle = keys.axis("ArrowLeft", "ArrowRight");
    // A wheel that rolls to the right turns clockwise. With no throttle the motors brake.
    for (const axle of axles) axle.motorSpeed = -WHEEL_SPEED * throttle;
    if (grip && (mouse.wasPressed() || !mouse.isDown())) {
      scene.remove(grip);
      grip = undefined;
    }
    if (mouse.wasPressed()) grip = grab(scene, mouse.position);
    if (grip) grip.target = mouse.position;
    scene.advance(seconds);

    for (const joint of scene.joints) {
      const isThread = joint instanceof DistanceJoint || joint === grip;
      if (isThread) screen.drawLine(joint.anchorA, joint.anchorB, "#a9b7d0");
    }
    screen.drawScene(scene);
    drawControls(screen, { "← →": "drive", Drag: "move anything", R: "restart" });
    if (keys.wasPressed("r")) return;
  }
}

/** Takes hold of what is under the mouse, or nearly. */
function grab(scene: Scene, anchor: Vector): MouseJoint | undefined {
  const options = { where: (body: Body) => body.type === "dynamic" };
  const body = scene.bodiesAt(anchor, options).at(-1) ??
    scene.bodiesIn(circle(0.3, { center: anchor }), options).at(-1);
  return body && scene.add(new MouseJoint(body, { anchor }));
}

function outline(...points: [x: number, y: number][]): Polygon {
  return points.map(([x, y]) => vec(x, y));
}

function addGround(scene: Scene): Body {
  const right = outline([GAP - 1, -3.3], [GAP, 0], [12.7, 0], [12.7, 30], [40, 30], [40, -30]);
  const left = right.map(({ x, y }) => vec(-x, y)).reverse();
  return scene.add(new Body({ shape: [...right, ...left], type: "static" }));
}

function addBridge(scene: Scene, ground: Body): void {
  // The hinges start on a shallow parabola, because a straight bridge would need endless tension.
  const hinge = (i: number) => {
    const t = 2 * i / PLANKS - 1;
    return vec(GAP * t, -0.12 - 0.6 * (1 - t * t));
  };
  let previous = ground;
  for (let i = 0; i < PLANKS; i++) {
    const shape = capsule(hinge(i), hinge(i + 1), 0.12);
    const plank = scene.add(new Body({ shape, density: 6, color: i % 2 ? "#c9955c" : "#e0b27c" }));
    scene.add(new RevoluteJoint(previous, plank, { anchor: hinge(i) }));
    previous = plank;
  }
  scene.add(new RevoluteJoint(previous, ground, { anchor: hinge(PLANKS) }));
}

/** Adds a car on sprung wheels, and returns its two axles. */
function addCar(scene: Scene, position: Vector): WheelJoint[] {
  const nose = outline([1.5, -0.2], [1.5, 0.15], [0.7, 0.3]);
  const cabin = outline([0.2, 0.8], [-0.9, 0.8], [-1.4, 0.25]);
  const shape = region([vec(-1.4, -0.2), ...nose, ...cabin], { radius: 0.08 });
  const chassis = scene.add(new Body({ shape, position, mass: 4, color: "#f2705d" }));
  return [-0.95, 0.95].map((x) => {
    const hub = vector.add(position, vec(x, -0.5));
    const wheel = scene.add(
      new Body({ shape: circle(0.42), position: hub, friction: 1.5, color: "#dde3ee" }),
    );
    const suspension = { stiffness: 170, damping: 10, limits: { min: -0.15, max: 0.25 } };
    return scene.add(new WheelJoint(chassis, wheel, { ...suspension, maxTorque: 5 }));
  });
}

function addCradle(scene: Scene, position: Vector): void {
  const radius = 0.36, length = 3.2;
  const bar = scene.add(new Body({ shape: polygon.rectangle(4, 0.2), position, type: "static" }));
  for (let i = -2; i <= 2; i++) {
    const pivot = vector.add(position, vec(2 * radius * i, 0));
    const center = vector.add(pivot, vector.rotate(vec(0, -length), i === -2 ? -0.9 : 0));
    const ball = scene.add(
      new Body({
        shape: circle(radius),
        position: center,
        restitution: 1,
        friction: 0,
        color: "#4fc1d9",
      }),
    );
    scene.add(new DistanceJoint(bar, ball, { anchorA: pivot }));
  }
}

function addRagdoll(scene: Scene, position: Vector): void {
  // Its parts overlap at the joints, so they share a group that does not meet itself.
  const part = (shape: Shape, color: string) =>
    scene.add(new Body({ shape, position, color, filter: { group: -1 } }));
  const hinge = (a: Body, b: Body, at: Vector, range: number) => {
    const anchor = vector.add(position, at), limits = { min: -range, max: range };
    // A weak brake stands for the friction in a joint.
    scene.add(new RevoluteJoint(a, b, { anchor, limits, maxTorque: 0.02 }));
  };
  const torso = part(capsule(vec(0, 0), vec(0, 0.7), 0.26), "#74cf8e");
  hinge(torso, part(circle(0.28, { center: vec(0, 1.25) }), "#f5d76b"), vec(0, 0.95), 0.6);
  for (const side of [-1, 1]) {
    const arm = outline([0.2 * side, 0.75], [0.75 * side, 0.75], [1.25 * side, 0.95]);
    const leg = outline([0.12 * side, -0.1], [0.35 * side, -0.75], [0.4 * side, -1.4]);
    for (const [[root, middle, tip], color] of [[arm, "#74cf8e"], [leg, "#6f9bf5"]] as const) {
      const upper = part(capsule(root, middle, 0.13), color);
      hinge(torso, upper, root, 1.4);
      hinge(upper, part(capsule(middle, tip, 0.11), color), middle, 1.2);
    }
  }
  torso.angularVelocity = 6;
}
