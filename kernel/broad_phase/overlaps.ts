// Finds the pairs of fat AABBs that overlap, and of which at least one has changed, by descending two
// subtrees at once. That meets each pair once, and works its way across the scene, so it stays in the
// cache however many shapes have moved.
//
// A task is to test one lane of a node, given by its address, against all lanes of another node.
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { min } from "../core/math.ts";
import { zipHigh, zipLow } from "../core/simd.ts";
import { Proxy } from "../world/shape.ts";
import { compact } from "./compact.ts";
import { mayPair, neighbors } from "./neighbors.ts";
import { bitOf, laneAt, Node, nodeAt } from "./node.ts";
import { movingTree, staticTree } from "./tree.ts";

/** So many tasks are taken at a time, so that the processor can work on several at once. */
const ROUND = 32;

const tasks = changetype<Stack<usize>>(memory.data(STACK_BYTES));
const taken = memory.data(8 * ROUND, 16);
/** The pairs of proxies that a round has found. */
const pairs = memory.data(8 * 4 * ROUND, 16);
/** The search gives up once `neighbors` has more than this count. */
let room = 0;

/** Writes some lanes of two vectors in pairs at the end of an array, and returns its end. */
function appendPairs(end: usize, firsts: v128, seconds: v128, lanes: i32): usize {
  const first = compact(firsts, lanes), second = compact(seconds, lanes);
  v128.store(end, zipLow(first, second));
  v128.store(end, zipHigh(first, second), 16);
  return end + 8 * popcnt(lanes);
}

function keepPairs(end: usize): void {
  neighbors.reserve(neighbors.count + 2 * 4 * ROUND);
  let kept = neighbors.items + 4 * neighbors.count;
  for (let at = pairs; at < end; at += 8) {
    store<u64>(kept, load<u64>(at));
    kept += 8 * <usize> mayPair(load<Proxy>(at), load<Proxy>(at, 4));
  }
  neighbors.count = <i32> (kept - neighbors.items) / 4;
}

/** Does the last few tasks. They lead to new ones, and to pairs. */
function doRound(): void {
  const bytes = <usize> (4 * min(tasks.count, 2 * ROUND));
  tasks.reserve(tasks.count + 2 * 4 * ROUND);
  let top = tasks.items + 4 * tasks.count - bytes, end = pairs;
  for (let at: usize = 0; at < bytes; at += 16) v128.store(taken + at, v128.load(top + at));
  for (let at = taken; at < taken + bytes; at += 8) {
    const lane = load<usize>(at), node = load<Node>(at, 4);
    const owner = nodeAt(lane), index = laneAt(lane);
    const isLeaf = -(owner.leaves >> index & 1), hasMoved = -(<i32> owner.moved >> index & 1);
    const hits = (hasMoved | node.moved) & select(-2 << index, 15, owner == node) &
      node.overlapping(
        v128.load32_splat(lane, offsetof<Node>("minX")),
        v128.load32_splat(lane, offsetof<Node>("minY")),
        v128.load32_splat(lane, offsetof<Node>("maxX")),
        v128.load32_splat(lane, offsetof<Node>("maxY")),
      );
    const child = v128.load32_splat(lane, offsetof<Node>("childLanes"));
    const children = v128.load(changetype<usize>(node), offsetof<Node>("childLanes"));
    const leaves = hits & node.leaves & isLeaf;
    end = appendPairs(end, child, children, leaves);
    // A leaf goes on down the other side. Otherwise the sides take turns.
    const lanes = i32x4.add(i32x4.splat(changetype<i32>(node)), i32x4(0, 4, 8, 12));
    const nextLanes = v128.bitselect(i32x4.splat(<i32> lane), lanes, i32x4.splat(isLeaf));
    const nextNodes = v128.bitselect(children, child, i32x4.splat(isLeaf));
    top = appendPairs(top, nextLanes, nextNodes, hits ^ leaves);
  }
  tasks.count = <i32> (top - tasks.items) / 4;
  // Which tree is at fault for a long search is not known. One that has not changed is kept anyway.
  movingTree.visits += bytes / 8;
  staticTree.visits += bytes / 8;
  keepPairs(end);
  if (neighbors.count > room) tasks.count = 0;
}

/** Sets the first few lanes of one node against another. */
function addTasks(owner: Node, lanes: usize, node: Node): void {
  for (let i: usize = 0; i < lanes; i++) {
    tasks.push(changetype<usize>(owner) + 4 * i);
    tasks.push(changetype<usize>(node));
  }
}

/** Looks for the pairs whose paths from the root part at this node or below it. */
function searchWithin(node: Node): void {
  addTasks(node, 3, node);
  while (tasks.count >= 2 * ROUND) doRound();
  for (let bits = node.branches & node.moved; bits && neighbors.count <= room; bits &= bits - 1) {
    searchWithin(node.branch(ctz(bits)));
  }
}

function markMoved(proxy: Proxy): void {
  let node: Node | null = nodeAt(proxy.place), bit = bitOf(laneAt(proxy.place));
  while (node && !(node.moved & bit)) {
    node.moved |= bit;
    bit = bitOf(node.lane);
    node = node.parent;
  }
}

function clearMoved(node: Node): void {
  for (let bits = node.branches & node.moved; bits; bits &= bits - 1) {
    clearMoved(node.branch(ctz(bits)));
  }
  node.moved = 0;
}

/** Adds the pairs of the moved proxies to `neighbors`. If they are over `most`, it adds none: false. */
export function findOverlaps(moved: Stack<Proxy>, most: i32): bool {
  const before = neighbors.count;
  room = before + 2 * most;
  staticTree.settle();
  movingTree.settle();
  for (let i = 0; i < moved.count; i++) markMoved(moved.at(i));
  const still = staticTree.root!, moving = movingTree.root!;
  addTasks(still, 4, moving);
  searchWithin(moving);
  while (tasks.count > 0) doRound();
  clearMoved(still);
  clearMoved(moving);
  if (neighbors.count <= room) return true;
  neighbors.count = before;
  return false;
}
