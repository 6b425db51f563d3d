// An island is a set of dynamic bodies that contacts and joints connect. Islands are found anew in
// every step, by union-find, and packed into partitions that the solver finishes one at a time.
import { max, min } from "../core/math.ts";
import { nth } from "../core/memory.ts";
import { releaseScratch, takeWords, takeZeroed, Words } from "../core/scratch.ts";
import { DIRECT_MAX_COST, LIGHT_FIGURE_COST, LOOP_COST, PARTITION_COST } from "../tuning.ts";
import { JointKind, LAYOUTS_OF_A_KIND } from "../world/joint.ts";
import { awakeBodies } from "../world/world.ts";
import { contactEdges, EdgeFlag, EdgeList, jointEdges } from "./graph.ts";

/** An awake body in the constraint graph. The root of an island has the totals of the island. */
@unmanaged
export class GraphVertex {
  parent: i32;
  /** The number of the island's constraints, with more for those that close a loop. */
  cost: i32;
  /** The `EdgeFlag`s of the island's constraints. */
  flags: i32;
  partition: Partition | null;
  /** The next vertex of its partition, or 0. */
  next: i32;
  /** The graph colours that its joints and its contacts have taken, as bits. */
  jointColors: u32;
  contactColors: u32;
  /** The address of its solver body. */
  solverBody: usize;
  /** The share of the island's warm start that would throw it back. */
  recoil: f32;
}

/** Whole islands that together fit the processor's cache, or one that is larger. */
@unmanaged
export class Partition {
  next: Partition | null;
  /** The heads of its lists. An edge is named by its index plus 1, and 0 ends a list. */
  firstVertex: i32;
  lastVertex: i32;
  firstContact: i32;
  firstJoint: i32;
  /** The most solver bodies that it needs. */
  bodyCount: i32;
  cost: i32;
}

/** Scratch arrays, by `activeIndex` and by the name of an edge. */
@unmanaged
export class Islands {
  vertices: GraphVertex;
  contactLinks: Words;
  jointLinks: Words;

  vertex(index: i32): GraphVertex {
    assert(index >= 0 && index <= awakeBodies.count);
    return nth(this.vertices, index);
  }

  rootOf(index: i32): i32 {
    for (let parent = this.vertex(index).parent; parent != index;) {
      // Path halving.
      index = this.vertex(index).parent = this.vertex(parent).parent;
      parent = this.vertex(index).parent;
    }
    return index;
  }
}

export const islands = changetype<Islands>(memory.data(offsetof<Islands>(), 16));

function unite(edges: EdgeList): void {
  for (let i = 0, length = edges.length; i < length; i++) {
    const edge = edges.edge(i), other = min(edge.a, edge.b);
    const first = islands.rootOf(edge.owner), second = other > 0 ? islands.rootOf(other) : first;
    // The earlier root stays, so a root comes before the rest of its island.
    const index = min(first, second), root = islands.vertex(index);
    root.flags |= edge.flags;
    if (first == second) {
      root.cost += other > 0 ? LOOP_COST : 1;
      continue;
    }
    const merged = islands.vertex(max(first, second));
    merged.parent = index;
    root.cost += merged.cost + 1;
    root.flags |= merged.flags;
  }
}

/** A figure is what joints alone connect. */
function markLoadedFigures(): void {
  for (let i = 0, length = jointEdges.length; i < length; i++) {
    const edge = jointEdges.edge(i), root = islands.vertex(islands.rootOf(edge.owner));
    const isLoaded = root.cost > LIGHT_FIGURE_COST || (root.flags & EdgeFlag.Loaded) != 0;
    if (isLoaded) edge.flags |= <u8> EdgeFlag.Loaded;
  }
}

/** Lists the edges by partition, in their order, and returns the links of those lists. */
function distribute(edges: EdgeList, areJoints: bool): Words {
  const links = takeWords(edges.length + 1);
  for (let name = edges.length; name > 0; name--) {
    const edge = edges.edge(name - 1), vertex = islands.vertex(edge.owner);
    const partition = vertex.partition!;
    if (vertex.cost <= DIRECT_MAX_COST) edge.flags |= <u8> EdgeFlag.InSmallIsland;
    // Each partition has its own copies of the kinematic bodies. A gear may have four.
    if (areJoints && <i32> edge.layout >= LAYOUTS_OF_A_KIND * JointKind.Gear) {
      partition.bodyCount += 3;
    }
    partition.bodyCount += <i32> (min(edge.a, edge.b) < 0);
    if (areJoints) {
      links.put(name, partition.firstJoint);
      partition.firstJoint = name;
    } else {
      links.put(name, partition.firstContact);
      partition.firstContact = name;
    }
  }
  return links;
}

/** Finds the islands, and returns the first partition. It all lies in scratch memory. */
export function findIslands(): Partition | null {
  releaseScratch(0);
  if (contactEdges.count + jointEdges.count == 0) return null;
  islands.vertices = takeZeroed<GraphVertex>(awakeBodies.count + 1);
  for (let i = 1; i <= awakeBodies.count; i++) islands.vertex(i).parent = i;
  unite(jointEdges);
  markLoadedFigures();
  unite(contactEdges);

  const first = takeZeroed<Partition>(1);
  let last = first;
  for (let i = 1; i <= awakeBodies.count; i++) {
    const vertex = islands.vertex(i);
    if (vertex.parent != i) {
      const parent = islands.vertex(vertex.parent);
      vertex.parent = parent.parent;
      vertex.partition = parent.partition;
      vertex.cost = parent.cost;
    } else if (vertex.cost == 0) {
      continue;
    } else {
      if (last.cost >= PARTITION_COST) last = last.next = takeZeroed<Partition>(1);
      vertex.partition = last;
      last.cost += vertex.cost;
    }
    const partition = vertex.partition!;
    if (partition.bodyCount++ == 0) partition.firstVertex = i;
    else islands.vertex(partition.lastVertex).next = i;
    partition.lastVertex = i;
  }
  islands.contactLinks = distribute(contactEdges, false);
  islands.jointLinks = distribute(jointEdges, true);
  return first;
}
