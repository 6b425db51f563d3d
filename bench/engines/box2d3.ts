// Box2D 3 in WebAssembly: its SIMD build, on one thread, with the 4 substeps that it recommends.
// deno-lint-ignore no-import-prefix -- a peer stays out of deno.json, which users inherit
import load from "npm:box2d3-wasm@5.2.0";
import type { Outline, Vector } from "../plan.ts";
import type { World } from "../simulation.ts";

const b2 = await load({ pthreadCount: 0 });
type BodyId = ReturnType<typeof b2.b2CreateBody>;

// Whatever the binding returns by value must be deleted, so arguments are made once and reused.
const [first, second, upright] = [new b2.b2Vec2(), new b2.b2Vec2(), b2.b2MakeRot(0)];
const [bodyDef, shapeDef] = [b2.b2DefaultBodyDef(), b2.b2DefaultShapeDef()];
const { position, rotation, linearVelocity, motionLocks } = bodyDef;
const { material, filter } = shapeDef;
const [circle, anything] = [new b2.b2Circle(), b2.b2DefaultQueryFilter()];
circle.center.Set(0, 0);

function take(vector: typeof first): Vector {
  const { x, y } = vector;
  vector.delete();
  return { x, y };
}

function makePolygon(outline: Exclude<Outline, { kind: "disc" }>) {
  if (outline.kind === "box") {
    first.Set(outline.center.x, outline.center.y);
    return b2.b2MakeOffsetBox(outline.width / 2, outline.height / 2, first, upright);
  }
  const points = outline.points.map(({ x, y }) => new b2.b2Vec2(x, y));
  const hull = b2.b2ComputeHull(points), polygon = b2.b2MakePolygon(hull, 0);
  for (const made of [hull, ...points]) made.delete();
  return polygon;
}

function attach(body: BodyId, outline: Outline): void {
  if (outline.kind === "disc") {
    circle.radius = outline.radius;
    b2.b2CreateCircleShape(body, shapeDef, circle);
  } else {
    const polygon = makePolygon(outline);
    b2.b2CreatePolygonShape(body, shapeDef, polygon);
    polygon.delete();
  }
}

export function createWorld(gravity: Vector, sleep: boolean): World<BodyId> {
  const worldDef = b2.b2DefaultWorldDef();
  worldDef.gravity.Set(gravity.x, gravity.y);
  worldDef.enableSleep = sleep;
  const world = b2.b2CreateWorld(worldDef);
  worldDef.delete();
  return {
    add(plan) {
      bodyDef.type = b2.b2BodyType[`b2_${plan.type}Body`];
      position.Set(plan.position.x, plan.position.y);
      rotation.c = Math.cos(plan.angle);
      rotation.s = Math.sin(plan.angle);
      linearVelocity.Set(plan.velocity.x, plan.velocity.y);
      bodyDef.angularVelocity = plan.angularVelocity;
      motionLocks.angularZ = plan.fixedRotation;
      shapeDef.density = plan.density;
      material.friction = plan.friction;
      material.restitution = plan.restitution;
      filter.groupIndex = plan.intangible ? -1 : 0;
      const body = b2.b2CreateBody(world, bodyDef);
      for (const outline of plan.outlines) attach(body, outline);
      return body;
    },
    remove: (body) => b2.b2DestroyBody(body),
    hinge(a, b, anchor) {
      const joint = b2.b2DefaultRevoluteJointDef(), { base } = joint;
      const [fromA, fromB] = [this.position(a), this.position(b)];
      base.bodyIdA = a;
      base.bodyIdB = b;
      base.localFrameA.p.Set(anchor.x - fromA.x, anchor.y - fromA.y);
      base.localFrameB.p.Set(anchor.x - fromB.x, anchor.y - fromB.y);
      b2.b2CreateRevoluteJoint(world, joint);
      joint.delete();
    },
    tick: () => b2.b2World_Step(world, 1 / 60, 4),
    position: (body) => take(b2.b2Body_GetPosition(body)),
    velocity: (body) => take(b2.b2Body_GetLinearVelocity(body)),
    castRay(from, to) {
      first.Set(from.x, from.y);
      second.Set(to.x - from.x, to.y - from.y);
      const result = b2.b2World_CastRayClosest(world, first, second, anything);
      const fraction = result.hit ? result.fraction : 1;
      result.delete();
      return fraction;
    },
    free: () => b2.b2DestroyWorld(world),
  };
}
