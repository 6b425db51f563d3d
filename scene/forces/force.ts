import type { Body } from "../../body/body.ts";

/**
 * Anything that pushes bodies in every tick. Add it to a scene.
 *
 * @example
 * ```ts
 * import { assertAlmostEquals } from "@std/assert";
 * import { Body, circle, Scene, vec } from "@carom/carom";
 *
 * const scene = new Scene();
 * const leaf = scene.add(new Body({ shape: circle(1), mass: 2 }));
 * scene.add({ bodies: [leaf], apply: () => leaf.applyForce(vec(6, 0)) });
 * scene.tick(1);
 * assertAlmostEquals(leaf.velocity.x, 3);
 * ```
 */
export interface Force {
  /** The bodies that it needs. When one of them leaves the scene, so does the force. */
  readonly bodies?: readonly Body[];
  /** Applies forces for a tick of `seconds`, which is about to run. */
  apply(seconds: number): void;
}
