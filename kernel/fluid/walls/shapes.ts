// Finds rigid shapes. Unlike `findShapes` it allocates nothing, so it can run while scratch memory
// is in use.
import { Node } from "../../broad_phase/node.ts";
import { Stack } from "../../core/collections.ts";
import { clamp, hypot, max, min, Pose } from "../../core/math.ts";
import { splat } from "../../core/simd.ts";
import { Extent } from "../../extension/extent.ts";
import { settledRoot } from "../../extension/rigid.ts";
import { Aabb, Shape, sortByAge } from "../../world/shape.ts";
import { solver } from "../solver.ts";

/** A box in full precision. */
@unmanaged
export class Box extends Extent {
  /** Sets it from two corners, each a pair of doubles, times `scale`. */
  span(least: v128, most: v128, scale: f64): void {
    v128.store(changetype<usize>(this), f64x2.mul(least, f64x2.splat(scale)));
    v128.store(changetype<usize>(this), f64x2.mul(most, f64x2.splat(scale)), offsetof<Box>("maxX"));
  }

  /** Whether it comes within `margin` of the box between two opposite corners. */
  isNear(ax: f64, ay: f64, bx: f64, by: f64, margin: f64): bool {
    return min(ax, bx) - margin <= this.maxX && max(ax, bx) + margin >= this.minX &&
      min(ay, by) - margin <= this.maxY && max(ay, by) + margin >= this.minY;
  }
}

@unmanaged
export class Search extends Stack<Shape> {
  private staticRoot: Node;
  private movingRoot: Node;

  /** Brings the trees up to date, which may allocate. */
  prepare(): void {
    this.staticRoot = settledRoot(false);
    this.movingRoot = settledRoot(true);
  }

  /** Starts an empty list at the top of scratch memory. */
  begin(): void {
    this.items = solver.top;
    this.count = 0;
    this.capacity = i32.MAX_VALUE;
  }

  /** Adds the solid shapes of one tree within `margin` of a box, which is in units of `scale`. */
  collect(isMoving: bool, box: Box, scale: f64, margin: f64): void {
    aabb.enclose(
      box.minX * scale - margin,
      box.minY * scale - margin,
      box.maxX * scale + margin,
      box.maxY * scale + margin,
    );
    this.visit(isMoving ? this.movingRoot : this.staticRoot);
  }

  private visit(node: Node): void {
    const hits = node.overlapping(
      splat(aabb.minX),
      splat(aabb.minY),
      splat(aabb.maxX),
      splat(aabb.maxY),
    );
    for (let bits = hits & node.branches; bits; bits &= bits - 1) {
      this.visit(node.branch(ctz(bits)));
    }
    for (let bits = hits & node.leaves; bits; bits &= bits - 1) {
      solver.reach(this.items + 4 * this.count + 16);
      if (!node.leaf(ctz(bits)).sensor) this.put(this.count++, node.leaf(ctz(bits)));
    }
  }

  /** Sorts the list by age, so that the form of the trees has no effect, and keeps its memory. */
  end(): void {
    sortByAge(this);
    solver.top = this.items + 4 * this.count + 15 & ~15;
  }
}

const aabb = changetype<Aabb>(memory.data(offsetof<Aabb>(), 16));
export const search = changetype<Search>(memory.data(offsetof<Search>()));

/** Where on the segment from a to b the point nearest to (x, y) is, from 0 to 1. */
export function nearestAlong(ax: f64, ay: f64, bx: f64, by: f64, x: f64, y: f64): f64 {
  const dx = bx - ax, dy = by - ay, square = dx * dx + dy * dy;
  return square > 0 ? clamp(((x - ax) * dx + (y - ay) * dy) / square, 0, 1) : 0;
}

/** The plane that parts a point from a shape, or through which it leaves it soonest. */
@unmanaged
export class Separation {
  normalX: f64;
  normalY: f64;
  /** Negative if the point is inside. */
  distance: f64;

  /** Measures from a shape to a point on the axes of its body, in world units. */
  measure(shape: Shape, x: f64, y: f64): f64 {
    let height: f64 = -Infinity;
    for (let i = 0; i < shape.count; i++) {
      const vertex = shape.vertex(i);
      const own = vertex.normalX * (x - vertex.x) + vertex.normalY * (y - vertex.y);
      if (own <= height) continue;
      height = own;
      this.normalX = vertex.normalX;
      this.normalY = vertex.normalY;
    }
    if (height > 0 || shape.count < 3) {
      height = Infinity;
      for (let i = 0; i < shape.count; i++) {
        const a = shape.vertex(i), b = shape.vertex(shape.after(i));
        const t = nearestAlong(a.x, a.y, b.x, b.y, x, y);
        const dx = x - a.x - t * (b.x - a.x), dy = y - a.y - t * (b.y - a.y), own = hypot(dx, dy);
        if (own >= height) continue;
        height = own;
        if (own == 0) continue;
        this.normalX = dx / own;
        this.normalY = dy / own;
      }
    }
    return this.distance = height - shape.radius;
  }
}

export const separation = changetype<Separation>(memory.data(offsetof<Separation>()));

/** Whether a shape covers a point. The pose and the point are in solver units. */
export function covers(shape: Shape, pose: Pose, x: f64, y: f64): bool {
  const dx = (x - pose.x) * solver.length, dy = (y - pose.y) * solver.length;
  const localX = pose.unturnX(dx, dy), localY = pose.unturnY(dx, dy);
  for (let i = 0; i < shape.count; i++) {
    const vertex = shape.vertex(i);
    const height = vertex.normalX * (localX - vertex.x) + vertex.normalY * (localY - vertex.y);
    if (height >= shape.radius) return false;
  }
  return separation.measure(shape, localX, localY) < 0;
}

/** Whether the move of a point by (moveX, moveY) crosses an edge of a shape, in the same units. */
export function crosses(shape: Shape, pose: Pose, x: f64, y: f64, moveX: f64, moveY: f64): bool {
  const length = solver.length, dx = (x - pose.x) * length, dy = (y - pose.y) * length;
  const fromX = pose.unturnX(dx, dy), fromY = pose.unturnY(dx, dy);
  const wayX = pose.unturnX(moveX, moveY) * length, wayY = pose.unturnY(moveX, moveY) * length;
  for (let i = 0; i < shape.count; i++) {
    const a = shape.vertex(i), b = shape.vertex(shape.after(i));
    const ax = a.x - fromX, ay = a.y - fromY, bx = b.x - fromX, by = b.y - fromY;
    const height = a.normalX * ax + a.normalY * ay, way = a.normalX * wayX + a.normalY * wayY;
    const straddles = (wayX * ay - wayY * ax) * (wayX * by - wayY * bx) <= 0;
    if (straddles && height * (height - way) < 0) return true;
  }
  return false;
}
