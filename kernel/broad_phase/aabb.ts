// Keeps each shape inside its fat AABB. That is larger than the shape and reaches ahead of it, so
// most shapes keep their AABBs, and their pairs, for many steps.
import { ActiveSet, STACK_BYTES } from "../core/collections.ts";
import { min, Pose } from "../core/math.ts";
import { minus, pairAt, plus, setPairAt } from "../core/pair.ts";
import { abs4, add, addMul, arcOf, leastOf, max4, min4, mul, neg, splat } from "../core/simd.ts";
import { sub, sumOf, zero } from "../core/simd.ts";
import { AABB_MARGIN, AABB_MAX_AHEAD, AABB_MAX_SPEED, AABB_STEPS_AHEAD } from "../tuning.ts";
import { CCD_DISTANCE, PROXY_MARGIN, SPECULATIVE_MARGIN } from "../tuning.ts";
import { Body, BodyKind } from "../world/body.ts";
import { Proxy, Shape, Vertex } from "../world/shape.ts";
import { world } from "../world/world.ts";
import { treeOf } from "./tree.ts";

/** The proxies whose fat AABBs have changed since their pairs were found. */
export const movedProxies = changetype<ActiveSet<Proxy>>(memory.data(STACK_BYTES));

/** An AABB in full precision. */
@unmanaged
export class Bounds {
  minX: f64;
  minY: f64;
  maxX: f64;
  maxY: f64;

  /** Becomes the least box around a shape at a pose. */
  measure(shape: Shape, pose: Pose): void {
    let low = f64x2.splat(Infinity), high = f64x2.neg(low);
    for (let i = 0, count = shape.count; i < count; i++) {
      const point = pose.turned(pairAt(shape.vertex(i), offsetof<Vertex>("x")));
      low = f64x2.pmin(low, point);
      high = f64x2.pmax(high, point);
    }
    const place = pose.position, radius = f64x2.splat(shape.radius);
    setPairAt(this, offsetof<Bounds>("minX"), minus(plus(place, low), radius));
    setPairAt(this, offsetof<Bounds>("maxX"), plus(plus(place, high), radius));
  }

  widen(margin: f64): void {
    this.minX -= margin;
    this.minY -= margin;
    this.maxX += margin;
    this.maxY += margin;
  }

  /** Its extents, rounded outwards by enough for a few more sums. */
  get extents(): v128 {
    const low = f32x4.demote_f64x2_zero(v128.load(changetype<usize>(this)));
    const high = f32x4.demote_f64x2_zero(v128.load(changetype<usize>(this), 16));
    const extents = f64x2.shuffle(neg(low), high, 0, 2);
    return addMul(extents, abs4(extents), splat(2 * f32.EPSILON));
  }

  get halfPerimeter(): f64 {
    return this.maxX - this.minX + (this.maxY - this.minY);
  }
}

export const bounds = changetype<Bounds>(memory.data(offsetof<Bounds>(), 16));

/** The size of a shape, or less for a small piece of a large one, after `bounds` has measured it. */
function pieceSize(shape: Shape): f32 {
  return min(shape.size, <f32> bounds.halfPerimeter / 2);
}

/** What a move, given as a motion, adds to the extents of a box. */
function sweepOf(move: v128): v128 {
  return max4(zero(), f64x2.shuffle(neg(move), move, 0, 2));
}

function setFatAabb(shape: Shape, extents: v128): void {
  shape.extents = extents;
  treeOf(shape).update(shape);
  movedProxies.add(shape.proxy);
}

function placeProxy(proxy: Proxy, extents: v128, move: v128): void {
  proxy.extents = extents;
  v128.store64_lane(changetype<usize>(proxy), move, 0, offsetof<Proxy>("moveX"));
  world.haveProxiesMoved = true;
}

/** Makes the fat AABBs and proxies of a body cover it, and a move with the lanes of `Body.move`. */
export function fitAabbs(body: Body, move: v128 = zero()): void {
  const arc = min(arcOf(move), 2 * body.reach), spread = arc + body.forceMargin;
  const sweep = sweepOf(move), way = sumOf(sweep), kind = body.kind;
  let aabbMargin: f32 = Infinity, leastSize: f32 = Infinity;
  for (let shape = body.shapes; shape; shape = shape!.next) {
    bounds.measure(shape, body);
    if (kind == BodyKind.Static) {
      world.staticVersion++;
      setFatAabb(shape, bounds.extents);
      continue;
    }
    const size = pieceSize(shape);
    const near = add(bounds.extents, splat(spread + SPECULATIVE_MARGIN * size));
    if (kind == BodyKind.Dynamic && !shape.sensor) {
      placeProxy(shape.proxy, add(near, splat(PROXY_MARGIN * size)), move);
    }
    // What outruns its look-ahead in a step or two would only have more neighbours for it.
    const most = select<f32>(AABB_MAX_AHEAD * size, 0, way < AABB_MAX_SPEED * size);
    const ahead = min4(mul(sweep, splat(AABB_STEPS_AHEAD)), splat(most));
    const needed = add(near, sweep), room = sub(shape.extents, needed);
    let depth = leastOf(room);
    if (depth < 0 || sumOf(sub(room, add(ahead, ahead))) > 8 * AABB_MARGIN * size) {
      depth = AABB_MARGIN * size;
      setFatAabb(shape, add(needed, add(ahead, splat(depth))));
    }
    aabbMargin = min(aabbMargin, depth);
    leastSize = min(leastSize, size);
  }
  body.sweep.pathMargin = SPECULATIVE_MARGIN * leastSize;
  body.sweep.proxyMargin = kind == BodyKind.Dynamic ? PROXY_MARGIN * leastSize - way : Infinity;
  body.sweep.aabbMargin = aabbMargin + arc;
}

/** The extents of the path that a measured shape took from its last impact on, and a margin. */
function pathOf(body: Body, margin: f32): v128 {
  const back = sub(f32x4(body.sweep.impactX, body.sweep.impactY, 0, 0), body.move);
  return add(add(bounds.extents, sweepOf(back)), splat(min(body.moveArc, 2 * body.reach) + margin));
}

/** Widens the fat AABBs of a body that left its predicted path, to cover the path that it took. */
export function coverPath(body: Body): void {
  for (let shape = body.shapes; shape; shape = shape!.next) {
    bounds.measure(shape, body);
    if (leastOf(sub(shape.extents, bounds.extents)) >= 0 && body.sweep.impactTime == 0) continue;
    setFatAabb(shape, max4(shape.extents, pathOf(body, AABB_MARGIN * pieceSize(shape))));
  }
}

/** Makes the proxies of a body cover the path that it took, so that CCD has the contacts there. */
export function sweepProxies(body: Body): void {
  for (let shape = body.shapes; shape && body.dynamic; shape = shape!.next) {
    if (shape.sensor) continue;
    bounds.measure(shape, body);
    // The other body of a pair may be off its own prediction by as much as escapes CCD.
    placeProxy(shape.proxy, pathOf(body, CCD_DISTANCE * pieceSize(shape)), zero());
    movedProxies.add(shape.proxy);
  }
  body.sweep.proxyMargin = -1;
}
