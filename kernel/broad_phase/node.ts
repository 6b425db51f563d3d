import { create } from "../core/memory.ts";
import { column0, column1, column2, column3, lane, max4, min4, Quad } from "../core/simd.ts";
import { setLane, splat } from "../core/simd.ts";
import { Aabb, Proxy, Shape } from "../world/shape.ts";

const around = changetype<Aabb>(memory.data(offsetof<Aabb>(), 16));

export function bitOf(lane: i32): u16 {
  return <u16> 1 << <u16> lane;
}

/** A node of a bounding volume hierarchy. One vector comparison tests its four children. */
@unmanaged
export class Node {
  minX: v128;
  minY: v128;
  maxX: v128;
  maxY: v128;
  private childLanes: v128;
  parent: Node | null;
  /** Which of its parent's children it is. */
  lane: i32;
  /** The lanes that hold a proxy, as bits. */
  leaves: i32;
  /** The lanes whose nodes have changed since their boxes were worked out, as bits. */
  dirty: u16;
  /** The lanes that hold or lead to a proxy whose pairs are being found, as bits. */
  moved: u16;

  static make(): Node {
    const node = create<Node>();
    node.minX = node.minY = splat(Infinity);
    node.maxX = node.maxY = splat(-Infinity);
    return node;
  }

  /** The address of a node or a proxy, or 0, for each lane. */
  get children(): Quad<usize> {
    return changetype<Quad<usize>>(changetype<usize>(this) + offsetof<Node>("childLanes"));
  }

  /** The lanes that hold nothing, as bits. */
  get vacant(): i32 {
    return i32x4.bitmask(i32x4.eq(this.childLanes, i32x4.splat(0)));
  }

  /** The lanes that hold a node, as bits. */
  get branches(): i32 {
    return 15 & ~(this.vacant | this.leaves);
  }

  branch(index: i32): Node {
    return changetype<Node>(this.children.at(index));
  }

  proxy(index: i32): Proxy {
    return changetype<Proxy>(this.children.at(index));
  }

  leaf(index: i32): Shape {
    return this.proxy(index).shape;
  }

  /** The lanes whose boxes overlap one that is given in every lane, as bits. */
  @inline
  overlapping(minX: v128, minY: v128, maxX: v128, maxY: v128): i32 {
    return i32x4.bitmask(v128.and(
      v128.and(f32x4.le(this.minX, maxX), f32x4.le(this.minY, maxY)),
      v128.and(f32x4.le(minX, this.maxX), f32x4.le(minY, this.maxY)),
    ));
  }

  /** A box around all children, valid until the next call. */
  get aabb(): Aabb {
    const a = this.minX, b = this.minY, c = f32x4.neg(this.maxX), d = f32x4.neg(this.maxY);
    const lows = min4(
      min4(column0(a, b, c, d), column1(a, b, c, d)),
      min4(column2(a, b, c, d), column3(a, b, c, d)),
    );
    v128.store(changetype<usize>(around), f64x2.shuffle(lows, f32x4.neg(lows), 0, 3));
    return around;
  }

  /** The lane whose box gains the least perimeter by taking in `box`. */
  nearest(box: Aabb): i32 {
    const width = f32x4.sub(max4(this.maxX, splat(box.maxX)), min4(this.minX, splat(box.minX)));
    const height = f32x4.sub(max4(this.maxY, splat(box.maxY)), min4(this.minY, splat(box.minY)));
    const before = f32x4.add(f32x4.sub(this.maxX, this.minX), f32x4.sub(this.maxY, this.minY));
    // Among boxes that gain alike, the smaller is the better.
    const cost = f32x4.sub(f32x4.add(width, height), f32x4.mul(before, splat(0.75)));
    v128.store(changetype<usize>(around), cost);
    let best = 0;
    for (let i = 1; i < 4; i++) {
      const at = changetype<usize>(around);
      if (lane<f32>(at, 0, i) < lane<f32>(at, 0, best)) best = i;
    }
    return best;
  }

  setBox(index: i32, box: Aabb): void {
    const self = changetype<usize>(this);
    setLane(self, offsetof<Node>("minX"), index, box.minX);
    setLane(self, offsetof<Node>("minY"), index, box.minY);
    setLane(self, offsetof<Node>("maxX"), index, box.maxX);
    setLane(self, offsetof<Node>("maxY"), index, box.maxY);
  }

  setLeaf(index: i32, shape: Shape): void {
    const proxy = shape.proxy;
    this.children.put(index, changetype<usize>(proxy));
    this.leaves |= 1 << index;
    this.setBox(index, shape);
    proxy.place = changetype<usize>(this) + 4 * index;
  }

  setBranch(index: i32, node: Node): void {
    this.children.put(index, changetype<usize>(node));
    this.leaves &= ~(1 << index);
    this.setBox(index, node.aabb);
    node.parent = this;
    node.lane = index;
  }

  vacate(index: i32): void {
    this.children.put(index, 0);
    this.leaves &= ~(1 << index);
    this.dirty &= ~bitOf(index);
    around.minX = around.minY = Infinity;
    around.maxX = around.maxY = -Infinity;
    this.setBox(index, around);
  }

  /** Marks the path from the root to this node for refitting. */
  markDirty(): void {
    let parent = this.parent, bit = bitOf(this.lane);
    while (parent && !(parent.dirty & bit)) {
      parent.dirty |= bit;
      bit = bitOf(parent.lane);
      parent = parent.parent;
    }
  }

  /** Recomputes the AABBs of the dirty branches. */
  refit(): void {
    for (let lanes: i32 = this.dirty; lanes; lanes &= lanes - 1) {
      const index = ctz(lanes), node = this.branch(index);
      if (node.dirty) node.refit();
      this.setBox(index, node.aabb);
    }
    this.dirty = 0;
  }
}

/** The node that the address of a lane is in. */
export function nodeAt(place: usize): Node {
  return changetype<Node>(place & ~15);
}

export function laneAt(place: usize): i32 {
  return <i32> (place & 15) >> 2;
}
