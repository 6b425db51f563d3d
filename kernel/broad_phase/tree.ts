import { Stack, STACK_BYTES } from "../core/collections.ts";
import { destroy } from "../core/memory.ts";
import { splat } from "../core/simd.ts";
import { VISITS_PER_BUILD } from "../tuning.ts";
import { BodyKind } from "../world/body.ts";
import { Aabb, Proxy, Shape } from "../world/shape.ts";
import { buildTree } from "./build.ts";
import { compact } from "./compact.ts";
import { laneAt, Node, nodeAt } from "./node.ts";

/** What `Tree.collect` has found. */
export const found = changetype<Stack<Shape>>(memory.data(STACK_BYTES));
const queue = changetype<Stack<Node>>(memory.data(STACK_BYTES));

/**
 * A dynamic tree of fat AABBs. A shape that moves keeps its leaf, and only the AABBs above it
 * change. No result depends on the form of the tree, so queries may rebuild it at any time.
 */
@unmanaged
export class Tree {
  /** The shapes that have no leaf yet. It is a `Stack`, whose fields these are. */
  private waitingItems: usize;
  private waitingCount: i32;
  private waitingCapacity: i32;
  root: Node | null;
  count: i32;
  /** At least the number of its nodes. */
  mostNodes: i32;
  changed: bool;
  visits: f64;

  private get waiting(): Stack<Shape> {
    return changetype<Stack<Shape>>(this);
  }

  add(shape: Shape): void {
    // While it waits, its place is made from its index among the waiting.
    shape.proxy.place = 2 * this.waiting.count + 1;
    this.waiting.push(shape);
    this.count++;
  }

  remove(shape: Shape): void {
    this.count--;
    const place = shape.proxy.place;
    if (place & 1) {
      const last = this.waiting.at(--this.waiting.count);
      last.proxy.place = place;
      this.waiting.put(<i32> place >> 1, last);
      return;
    }
    this.changed = true;
    let node = nodeAt(place);
    node.vacate(laneAt(place));
    for (let parent = node.parent; parent && node.vacant == 15; parent = node.parent) {
      parent.vacate(node.lane);
      destroy<Node>(node);
      node = parent;
    }
    node.markDirty();
  }

  /** Takes note of a shape's new box. */
  update(shape: Shape): void {
    const place = shape.proxy.place;
    if (place & 1) return;
    nodeAt(place).setBox(laneAt(place), shape);
    nodeAt(place).markDirty();
    this.changed = true;
  }

  /** Brings the tree up to date. It must come between a change and a search. */
  settle(): void {
    const waiting = this.waiting;
    if (waiting.count * 4 > this.count || !this.root) this.rebuild();
    while (waiting.count > 0 && !this.needsRebuild) this.insert(waiting.at(--waiting.count));
    if (this.needsRebuild) this.rebuild();
    const root = this.root!;
    if (root.dirty) root.refit();
  }

  private get needsRebuild(): bool {
    return this.changed && this.visits > VISITS_PER_BUILD * this.count;
  }

  private insert(shape: Shape): void {
    let node = this.root!;
    while (!node.vacant) {
      const lane = node.nearest(shape);
      if (node.leaves & 1 << lane) {
        const branch = Node.make();
        this.mostNodes++;
        branch.setLeaf(0, node.leaf(lane));
        node.setBranch(lane, branch);
      }
      node = node.branch(lane);
      this.visits++;
    }
    node.setLeaf(ctz(node.vacant), shape);
    node.markDirty();
    this.changed = true;
  }

  private rebuild(): void {
    const waiting = this.waiting, root = this.root;
    queue.count = 0;
    if (root) queue.push(root);
    while (queue.count > 0) {
      const node = queue.at(--queue.count);
      for (let bits = node.leaves; bits; bits &= bits - 1) waiting.push(node.leaf(ctz(bits)));
      for (let bits = node.branches; bits; bits &= bits - 1) queue.push(node.branch(ctz(bits)));
      destroy(node);
    }
    this.root = buildTree(waiting);
    this.mostNodes = waiting.count + 1;
    waiting.count = 0;
    this.changed = false;
    this.visits = 0;
  }

  /** Adds to `found` the shapes whose boxes overlap `box`. */
  collect(box: Aabb): void {
    const minX = splat(box.minX), minY = splat(box.minY);
    const maxX = splat(box.maxX), maxY = splat(box.maxY);
    queue.count = 0;
    queue.reserve(this.mostNodes + 4);
    found.reserve(found.count + this.count + 4);
    const first = queue.items;
    let head = first, tail = first + 4, end = found.items + 4 * found.count;
    store<Node>(first, this.root!);
    // Breadth first, so that the processor can work on several nodes at once.
    for (; head < tail; head += 4) {
      const node = load<Node>(head), leaves = node.leaves;
      const children = v128.load(changetype<usize>(node.children));
      const hits = node.overlapping(minX, minY, maxX, maxY);
      tail = append(tail, children, hits & ~leaves);
      end = append(end, children, hits & leaves);
    }
    for (let at = found.items + 4 * found.count; at < end; at += 4) {
      store<Shape>(at, load<Proxy>(at).shape);
    }
    found.count = <i32> (end - found.items) / 4;
    this.visits += <f64> (head - first) / 4;
  }
}

/** Writes some of a node's children at the end of an array, with no branch, and returns its end. */
function append(end: usize, children: v128, lanes: i32): usize {
  v128.store(end, compact(children, lanes));
  return end + 4 * popcnt(lanes);
}

export const staticTree = changetype<Tree>(memory.data(offsetof<Tree>(), 16));
export const movingTree = changetype<Tree>(memory.data(offsetof<Tree>(), 16));

export function treeOf(shape: Shape): Tree {
  return shape.body.kind == BodyKind.Static ? staticTree : movingTree;
}
