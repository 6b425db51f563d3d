import { Body, circle, Drag, NewtonianGravity, Scene, Spring, vec } from "../../mod.ts";
import { Particles } from "./_particles.ts";

const TICK = 1 / 60, shape = circle(0.1);

/** Stars that thin out from the middle, each a golden angle on from the last. */
function galaxy(count: number): Body[] {
  return Array.from({ length: count }, (_, i) => {
    const radius = 100 * (i + 1) / count, angle = 2.399963 * i;
    return new Body({ shape, position: vec(radius * Math.cos(angle), radius * Math.sin(angle)) });
  });
}

for (const count of [100, 2000, 10_000]) {
  const group = `gravity of ${count} bodies`, stars = galaxy(count);
  const gravity = new NewtonianGravity(stars, { constant: 1 });
  Deno.bench("NewtonianGravity", { group, baseline: true }, () => gravity.apply(TICK));

  const particles = new Particles(count);
  particles.x.set(stars.map((star) => star.position.x));
  particles.y.set(stars.map((star) => star.position.y));
  particles.mass.fill(1);
  Deno.bench("all pairs, on bare arrays", { group, n: 3, warmup: 1 }, () => {
    particles.begin(count, 0);
    particles.attractWithin(0, count);
  });
}

const FORCES = {
  "no force": undefined,
  "drag": (_: Body, body: Body) => new Drag(body, { linear: 1e-4, quadratic: 1e-4 }),
  "springs": (a: Body, b: Body) => new Spring(a, b, { stiffness: 1, restLength: 1 }),
  "damped springs": (a: Body, b: Body) =>
    new Spring(a, b, { stiffness: 1, restLength: 1, damping: 0.01 }),
};

for (const [name, make] of Object.entries(FORCES)) {
  const scene = new Scene({ sleep: false });
  let last = scene.add(new Body({ shape, type: "static" }));
  for (let i = 1; i <= 1000; i++) {
    const bead = scene.add(new Body({ shape, position: vec(i, 0), velocity: vec(0, i % 3 / 10) }));
    if (make) scene.add(make(last, bead));
    last = bead;
  }
  Deno.bench(name, { group: "a tick of 1,000 beads", baseline: !make }, () => scene.tick(TICK));
}
