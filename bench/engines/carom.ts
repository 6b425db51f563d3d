import { Body, circle, polygon, RevoluteJoint, Scene } from "../../mod.ts";
import type { Outline, Vector } from "../plan.ts";
import type { World } from "../simulation.ts";

function toShape(outline: Outline) {
  if (outline.kind === "disc") return circle(outline.radius);
  if (outline.kind === "convex") return outline.points;
  const { width, height, center } = outline, rectangle = polygon.rectangle(width, height);
  return center.x || center.y ? polygon.translate(rectangle, center) : rectangle;
}

export function createWorld(gravity: Vector, sleep: boolean): World<Body> {
  const scene = new Scene({ gravity, sleep });
  return {
    add: (plan) =>
      scene.add(
        new Body({
          shapes: plan.outlines.map(toShape),
          type: plan.type,
          position: plan.position,
          angle: plan.angle,
          velocity: plan.velocity,
          angularVelocity: plan.angularVelocity,
          density: plan.density,
          friction: plan.friction,
          restitution: plan.restitution,
          fixedRotation: plan.fixedRotation,
          filter: plan.intangible ? { group: -1 } : undefined,
        }),
      ),
    remove: (body) => scene.remove(body),
    hinge: (a, b, anchor) => scene.add(new RevoluteJoint(a, b, { anchor })),
    tick: () => scene.tick(1 / 60),
    position: (body) => body.position,
    velocity: (body) => body.velocity,
    castRay: (from, to) => scene.castRay(from, to)?.fraction ?? 1,
  };
}
