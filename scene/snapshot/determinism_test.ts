import { assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { type Body, vec } from "../../mod.ts";
import { playShowcase, showcase } from "../testing/showcase.ts";
import { playShowcases } from "../testing/showcases.ts";

const RECORDED = "9538e4a14abb22eb";

Deno.test("a scene with every shape, joint and force has its recorded hash", () => {
  const hash = playShowcase();
  assertEquals(
    hash,
    RECORDED,
    "If the physics was meant to change, put this line in scene/snapshot/determinism_test.ts:\n\n" +
      `const RECORDED = "${hash}";\n`,
  );
});

Deno.test("nothing in a run calls a function whose result the language leaves open", () => {
  const open = /^(a?(sin|cos|tan)h?|atan2|cbrt|exp|expm1|hypot|log.*|pow|random)$/;
  const originals = Object.entries(Object.getOwnPropertyDescriptors(Math))
    .filter(([name]) => open.test(name));
  const called = new Set<string>();
  for (const [name] of originals) Reflect.set(Math, name, () => called.add(name) && 0);
  try {
    playShowcases();
  } finally {
    Object.defineProperties(Math, Object.fromEntries(originals));
  }
  assertEquals([...called], []);
});

Deno.test("hash() tells the least difference in motion, and none in looks", () => {
  const hashAfter = (change: Partial<Body>) => {
    const scene = showcase();
    Object.assign(scene.bodies[4], change);
    return scene.hash();
  };
  const hash = hashAfter({});
  assertMatch(hash, /^[\da-f]{16}$/);
  assertEquals(
    hashAfter({ data: 1, color: { r: 0, g: 0, b: 0, a: 1 }, angularVelocity: -0 }),
    hash,
  );
  const least = Number.MIN_VALUE;
  for (
    const change of [
      { position: vec(-20, 1 + Number.EPSILON) },
      { velocity: vec(least, 10) },
      { angle: least },
      { angularVelocity: least },
      { mass: 3 },
    ]
  ) assertNotEquals(hashAfter(change), hash);
});
