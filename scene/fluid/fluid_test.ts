import {
  assertAlmostEquals,
  assertEquals,
  assertGreater,
  assertLess,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { chain, circle, region } from "../../body/mod.ts";
import { drawers, type TriangleMesh } from "../../internal/drawable.ts";
import { area, rectangle } from "../../polygon/mod.ts";
import { vec } from "../../vector/mod.ts";
import { Scene } from "../scene.ts";
import { insideOf } from "../world/_access.ts";
import { assertNear, put, run, slab } from "../testing/fixtures.ts";
import { meanOf, pour, tank } from "./_testing.ts";
import { Fluid } from "./fluid.ts";

/** Two fluids in the middle of a splash. */
function splash() {
  const scene = tank(2), water = pour(scene, [0, 0, 1, 1]);
  const oil = pour(scene, [1, 0, 2, 0.4], {
    density: 0.8,
    viscosity: 0.2,
    color: "gold",
    data: "oil",
  });
  put(scene, { shape: rectangle(0.6, 0.3), position: vec(1.4, 0.8), density: 0.4 });
  run(scene, 0.4);
  return { scene, water, oil };
}

Deno.test("Fluid.fill() puts a particle in each square of a shape, and none in its holes", () => {
  const water = new Fluid({ spacing: 0.1 }), position = vec(5, 7), velocity = vec(1, 2);
  const frame = region(rectangle(2, 2), { holes: [rectangle(1, 1)] });
  assertEquals(water.fill(frame, { position, velocity }), 300);
  assertEquals(
    [water.count, water.positions.length, water.countIn(rectangle(1, 1), { position })],
    [300, 600, 0],
  );
  assertNear(meanOf(water.positions), position);
  assertNear(meanOf(water.velocities), velocity);
  assertAlmostEquals(water.fill(circle(2)), 400 * Math.PI, 15);
});

Deno.test("Fluid.drain() keeps the order of the rest, in a scene or not", () => {
  for (const scene of [new Scene(), undefined]) {
    const water = new Fluid({ spacing: 0.1 });
    scene?.add(water);
    for (const x of [3, 1, 4, 1.5, 9]) water.emit(vec(x, 0), vec(0, x));
    assertEquals(water.drain(circle(0.6), { position: vec(1, 0) }), 2);
    assertEquals([[...water.positions], [...water.velocities]], [[3, 0, 4, 0, 9, 0], [
      0,
      3,
      0,
      4,
      0,
      9,
    ]]);
  }
});

Deno.test("a fluid that is removed keeps its particles, and can join another scene", () => {
  const { scene, water } = splash(), { positions } = water, other = tank(2);
  assertThrows(() => other.add(water), Error, "Cannot add a fluid");
  scene.remove(water);
  run(scene, 0.1);
  assertEquals(other.add(water).positions, positions);
  run(other, 0.1);
  assertNotEquals(water.positions, positions);
});

Deno.test("bad numbers, and more than the limits allow, are refused and change nothing", () => {
  const { scene, water } = splash(), hash = scene.hash();
  const refusals: [() => unknown, string][] = [
    [() => new Fluid({ spacing: 0 }), "spacing"],
    [() => new Fluid({ spacing: 1, density: NaN }), "density"],
    [() => water.viscosity = -1, "viscosity"],
    [() => water.density = 1e6, "differs more than 1000 times"],
    [() => scene.add(new Fluid({ spacing: 2 })), "differs more than 10 times"],
    [() => water.emit(vec(NaN, 0)), "emit"],
    [() => water.fill(circle(1), { velocity: vec(0, Infinity) }), "fill"],
    [() => water.fill(chain([vec(0, 0), vec(1, 0)])), "no area"],
    [() => water.fill(rectangle(100, 100)), "particles"],
    [() => water.fill(rectangle(1e8, 1e8)), "particles"],
    [() => water.drain(circle(1), { position: vec(0, NaN) }), "drain"],
  ];
  for (const [act, cause] of refusals) assertThrows(act, Error, cause);
  assertEquals([scene.hash(), scene.fluids.length, water.density], [hash, 2, 1]);
});

Deno.test("a snapshot goes on bit for bit, whatever was done to the fluids in between", () => {
  const { scene, water, oil } = splash(), snapshot = scene.snapshot(), before = scene.hash();
  run(scene, 0.5);
  const after = scene.hash(), { positions } = water;
  water.fill(slab(0, 2, 2, 6));
  water.viscosity = 3;
  scene.remove(oil);
  pour(scene, [0, 7, 1, 8]);
  run(scene, 0.1);
  scene.restore(snapshot);
  assertEquals([scene.hash(), scene.fluids, water.viscosity], [before, [water, oil], 0]);
  run(scene, 0.5);
  assertEquals([scene.hash(), water.positions], [after, positions]);
});

Deno.test("a saved scene has its fluids, and flows on much as it would have", () => {
  const { scene } = splash(), copy = Scene.fromJSON(JSON.stringify(scene));
  assertEquals(JSON.stringify(copy), JSON.stringify(scene));
  assertEquals([copy.fluids[1].data, copy.fluids[1].viscosity], ["oil", 0.2]);
  for (const each of [scene, copy]) run(each, 0.2);
  assertNear(meanOf(copy.fluids[0].positions), meanOf(scene.fluids[0].positions), 0.02);
  const saved = { ...scene.toJSON(), fluids: [{ spacing: 1, positions: [1, 2, 3] }] };
  assertThrows(() => Scene.fromJSON(saved), RangeError, "an x and a y for each particle");
});

Deno.test("a fluid is drawn as a surface with its area, and a lone particle as a drop", () => {
  const scene = tank(2), water = pour(scene, [0, 0, 2, 1]);
  const draw = (debug: boolean) => {
    const meshes: TriangleMesh[] = [], discs: number[] = [];
    drawers.get(water)!({
      scale: 100,
      debug,
      mesh: (mesh) => meshes.push(mesh),
      discs: (centers) => discs.push(centers.length / 2),
      line() {},
    });
    return { outlines: meshes.flatMap(({ outlines }) => outlines!), discs };
  };
  run(scene, 1);
  assertEquals(draw(false).discs, [0]);
  water.emit(vec(1, 5));
  const { outlines, discs } = draw(false);
  assertEquals([outlines.length, discs], [1, [1]]);
  assertAlmostEquals(area(outlines[0]), 2, 0.15);
  assertEquals(draw(true), { outlines: [], discs: [201] });
});

Deno.test("a particle takes under 300 bytes", () => {
  const bytesWith = (width: number) => {
    const scene = tank(width);
    pour(scene, [0, 0, width, 3]);
    run(scene, 0.05);
    // The memory grows by half at a time, and its pages take no room until they are written.
    return insideOf(scene).world.kernel.heap.u8.findLastIndex((byte) => byte !== 0);
  };
  const each = (bytesWith(200) - bytesWith(1)) / 60_000;
  assertGreater(each, 48);
  assertLess(each, 300);
});
