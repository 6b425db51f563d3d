import * as carom from "../../mod.ts";
import { Body, circle, type Joint, Scene, vec } from "../../mod.ts";

const MAKERS: Record<string, (a: Body, b: Body) => Joint> = {
  "revolute": (a, b) => new carom.RevoluteJoint(a, b, { anchor: a.position }),
  "revolute with limits": (a, b) =>
    new carom.RevoluteJoint(a, b, { anchor: a.position, limits: { min: -1, max: 1 } }),
  "prismatic with a spring": (a, b) => new carom.PrismaticJoint(a, b, { stiffness: 100 }),
  "distance": (a, b) => new carom.DistanceJoint(a, b),
  "weld": (a, b) => new carom.WeldJoint(a, b),
  "wheel": (a, b) => new carom.WheelJoint(a, b, { stiffness: 1000, motorSpeed: 1 }),
  "motor": (a, b) => new carom.MotorJoint(a, b, { maxForce: 100, maxTorque: 100 }),
  "mouse": (a, b) => new carom.MouseJoint(a, b),
};

for (const [name, make] of Object.entries(MAKERS)) {
  const scene = new Scene({ gravity: vec(0, -10), sleep: false, substeps: 4 }), shape = circle(0.3);
  for (let x = 0; x < 2000; x += 10) {
    let last = scene.add(new Body({ shape, position: vec(x, 0), type: "static" }));
    for (let y = -1; y >= -5; y--) {
      const link = scene.add(new Body({ shape, position: vec(x, y), velocity: vec(1, 0) }));
      scene.add(make(last, link));
      last = link;
    }
  }
  Deno.bench(name, { group: "a tick of 1,000 joints" }, () => scene.tick(1 / 60));
}
