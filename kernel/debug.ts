// The entry of the debug build: the whole kernel, and the parts that its unit tests call.
import { found, staticTree } from "./broad_phase/tree.ts";
import { create, destroy } from "./core/memory.ts";
import { impactSearches, rowPasses } from "./core/work.ts";
import { Manifold, manifold } from "./narrow_phase/manifold.ts";
import { Aabb } from "./world/shape.ts";

export * from "./mod.ts";
export { validate } from "./validate.ts";
export { collideShapes } from "./narrow_phase/manifold.ts";

export function theManifold(): Manifold {
  return manifold;
}

/** The number of shapes in the static tree whose fat AABBs overlap a box. */
export function countInTree(minX: f64, minY: f64, maxX: f64, maxY: f64): i32 {
  const aabb = create<Aabb>();
  aabb.enclose(minX, minY, maxX, maxY);
  staticTree.settle();
  found.count = 0;
  staticTree.collect(aabb);
  destroy(aabb);
  return found.count;
}

/** How many nodes the searches of the static tree have visited since it was built. */
export function treeVisits(): f64 {
  return staticTree.visits;
}

export function rowPassesSoFar(): f64 {
  return rowPasses;
}

export function impactSearchesSoFar(): f64 {
  return impactSearches;
}
