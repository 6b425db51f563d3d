import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { capsule, chain, circle, type PendingContact } from "../../body/mod.ts";
import { vec } from "../../vector/mod.ts";
import { CharacterController } from "../character/character.ts";
import { Buoyancy } from "../forces/buoyancy/buoyancy.ts";
import { DistanceJoint } from "../joints/distance.ts";
import { Scene } from "../scene.ts";
import {
  anyShape,
  fix,
  logContacts,
  onFloor,
  put,
  run,
  seeded,
  slab,
  TICK,
} from "../testing/fixtures.ts";

Deno.test("a pane lets a fast ball through, and stops a slow one", () => {
  for (const [speed, after] of [[5, 0], [9.9, 0], [10.1, 10.1], [30, 30], [3000, 3000]]) {
    const scene = new Scene(), pane = fix(scene, slab(3, -2, 3.1, 2)), log = logContacts(scene);
    const ball = put(scene, { shape: circle(0.2), velocity: vec(speed, 0) }), asked: number[] = [];
    pane.on("beforeContact", (contact) => {
      asked.push(contact.speed);
      contact.enabled = contact.speed <= 10;
    });
    run(scene, 1);
    assertAlmostEquals(ball.velocity.x, after, 1e-3);
    assertEquals(asked.length, 1);
    assertAlmostEquals(asked[0], speed, 1e-3);
    assertEquals(log, after ? [] : ["start"]);
  }
});

Deno.test("a ball rebounds with the restitution that a handler sets", () => {
  for (const [own, set] of [[0.95, 0.75], [0, 0.75], [1, 0]]) {
    const scene = new Scene();
    fix(scene, slab(3, -2, 4, 2));
    const ball = put(scene, { shape: circle(0.2), velocity: vec(8, 0), restitution: own });
    scene.on("beforeContact", (contact) => contact.restitution = set);
    run(scene, 1);
    assertAlmostEquals(ball.velocity.x, -8 * set, 1e-3);
  }
});

Deno.test("a bullet is asked about each pane of a tick in turn, and about none behind a wall", () => {
  for (const panes of [5, 100]) {
    const scene = new Scene(), asked: unknown[] = [];
    for (let i = 0; i < panes + 3; i++) {
      fix(scene, slab(2 + i / 8, -2, 2.05 + i / 8, 2), { data: i });
    }
    const bullet = put(scene, { shape: circle(0.05), velocity: vec(1200, 0) });
    bullet.on("beforeContact", (contact) => {
      asked.push(contact.b.data);
      contact.enabled = contact.b.data === panes;
    });
    run(scene, 0.1);
    assertEquals(asked, Array.from({ length: panes + 1 }, (_, i) => i));
    assertAlmostEquals(bullet.position.x, 1.95 + panes / 8, 0.001);
  }
});

Deno.test("a ball that is knocked on within a tick is asked about at its new speed", () => {
  const scene = new Scene(), pane = fix(scene, slab(2.52, -2, 2.6, 2));
  put(scene, { shape: circle(0.5), position: vec(-1.2, 0), velocity: vec(30, 0), restitution: 1 });
  const ball = put(scene, { shape: circle(0.5), position: vec(2, 0) });
  pane.on("beforeContact", (contact) => contact.enabled = contact.speed < 10);
  run(scene, 1);
  assertAlmostEquals(ball.velocity.x, 30, 0.01);
});

Deno.test("what a handler sets holds over seams and through sleep, until the shapes part", () => {
  const scene = new Scene({ gravity: vec(0, -10) });
  fix(scene, chain(Array.from({ length: 40 }, (_, i) => vec(i - 5, 0))));
  const box = put(scene, { position: vec(0, 0.5) });
  let questions = 0;
  box.on("beforeContact", (contact) => {
    if (questions++ === 0) contact.friction = 0;
  });
  run(scene, 1);
  assert(box.sleeping);
  box.velocity = vec(5, 0);
  run(scene, 2);
  assertAlmostEquals(box.velocity.x, 5, 1e-3);
  assertEquals(questions, 1);
  box.velocity = vec(5, 2);
  run(scene, 2);
  assertAlmostEquals(box.velocity.x, 0, 1e-3);
});

Deno.test("a handler can make a floor a belt", () => {
  const { scene, floor } = onFloor(), box = put(scene, { position: vec(0, 1) });
  floor.on("beforeContact", (contact) => contact.surfaceSpeed = 2);
  run(scene, 3);
  assertAlmostEquals(box.velocity.x, 2, 0.01);
});

Deno.test("a character walks through a wall whose contact is disabled", () => {
  const { scene } = onFloor(), wall = fix(scene, slab(2, 0, 3, 4));
  const hero = put(scene, { shape: capsule(vec(0, 0.4), vec(0, 1.2), 0.4) });
  scene.add(new CharacterController(hero)).walk(4);
  wall.on("beforeContact", (contact) => contact.enabled = false);
  run(scene, 2);
  assertAlmostEquals(hero.position.x, 8, 0.1);
});

/** Bodies of all shapes, some bouncy, damped or joined, that are thrown at a floor. */
function jumble(): Scene {
  const { scene } = onFloor(), random = seeded(1);
  for (let i = 0; i < 48; i++) {
    const body = put(scene, {
      shape: anyShape(random, 0.3),
      position: vec(i % 8 * 1.6, 1 + Math.floor(i / 8) * 1.6),
      velocity: vec(random(-9, 9), random(-30, 3)),
      restitution: i % 5 ? 0 : 0.6,
      linearDamping: i % 7 ? 0 : 0.3,
    });
    if (i % 8 === 1) scene.add(new DistanceJoint(scene.bodies.at(-2)!, body));
  }
  return scene;
}

Deno.test("handlers that only look leave the motion as it was, bit for bit", () => {
  const plain = jumble(), watched = jumble();
  watched.on("hit", () => {});
  watched.on("beforeContact", ({ point }) => {
    watched.castRay(point, vec(0, 0));
    watched.contacts();
  });
  for (const scene of [plain, watched]) run(scene, 3);
  assertEquals(watched.hash(), plain.hash());
});

Deno.test("a restore brings back what handlers had set, and the hash covers it", () => {
  const scene = jumble();
  scene.on("beforeContact", (contact) => {
    contact.enabled = contact.speed < 8 || contact.a.type !== contact.b.type;
    contact.friction = 0.1;
  });
  run(scene, 0.3);
  const middle = scene.snapshot();
  run(scene, 2);
  const end = scene.hash();
  scene.restore(middle);
  run(scene, 2);
  assertEquals(scene.hash(), end);

  const [smooth, rough] = [0.1, 0.2].map((friction) => {
    const { scene } = onFloor();
    put(scene, { shape: circle(0.5), position: vec(0, 0.5) });
    scene.on("beforeContact", (contact) => contact.friction = friction);
    run(scene, 1);
    return scene.hash();
  });
  assertNotEquals(smooth, rough);
});

Deno.test("a handler cannot change the scene or set a bad value, and the tick completes", () => {
  const { scene, floor } = onFloor(), box = put(scene, { position: vec(0, 0.5) });
  const pond = scene.add(new Buoyancy({ shape: slab(8, 0, 9, 1), density: 1 }));
  const misdeeds: [string, (contact: PendingContact) => unknown][] = [
    ["may only read", () => scene.remove(floor)],
    ["may only read", () => pond.drag = 3],
    ["may only read", () => box.applyImpulse(vec(1, 0))],
    ["may only read", () => box.addShape({ shape: circle(1) })],
    ["Cannot take a snapshot", () => scene.snapshot()],
    ["Cannot set friction", (contact) => contact.friction = -1],
    ["Cannot set restitution", (contact) => contact.restitution = NaN],
    ["Cannot set enabled", (contact) => contact.enabled = 0 as never],
  ];
  const start = scene.snapshot();
  scene.tick(TICK);
  const hash = scene.hash();
  for (const [message, misdeed] of misdeeds) {
    scene.restore(start);
    const stop = scene.on("beforeContact", misdeed);
    assertThrows(() => scene.tick(TICK), Error, message);
    assertEquals(scene.hash(), hash);
    stop();
  }
});

Deno.test("an event that is kept cannot be set later", () => {
  const { scene } = onFloor(), kept: PendingContact[] = [];
  put(scene, { position: vec(0, 0.5) }).on("beforeContact", (contact) => kept.push(contact));
  scene.tick(TICK);
  assertThrows(() => kept[0].enabled = false, TypeError, "handler has returned");
});
