/**
 * Scenes: bodies that collide, joints, forces, events, queries and saving.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Body, circle } from "@carom/carom/body";
 * import { Scene } from "@carom/carom/scene";
 * import { vec } from "@carom/carom/vector";
 *
 * const scene = new Scene();
 * const cue = scene.add(new Body({ shape: circle(1), velocity: vec(4, 0), restitution: 1 }));
 * const ball = scene.add(new Body({ shape: circle(1), position: vec(3, 0) }));
 * scene.tick(1);
 * assertEquals([cue.velocity.x, ball.velocity.x], [0, 4]);
 * ```
 *
 * @module
 */
export type * from "./events.ts";
export type * from "./forces/force.ts";
export * from "./joints/joint.ts";
export * from "./joints/revolute.ts";
export type * from "./options.ts";
export * from "./scene.ts";
export type * from "./snapshot.ts";
