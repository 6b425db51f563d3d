// Questions about the scene as it stands. Each answer is a report, whose `b` is the shape. They
// change nothing that a step depends on.
import { bounds } from "../broad_phase/aabb.ts";
import { Node } from "../broad_phase/node.ts";
import { found, movingTree, staticTree, Tree } from "../broad_phase/tree.ts";
import { Stack, STACK_BYTES } from "../core/collections.ts";
import { hypot, max, min, Pose, POSE_BYTES } from "../core/math.ts";
import { add, lane, max4, min4, mul, splat, sub } from "../core/simd.ts";
import { feature } from "../narrow_phase/feature.ts";
import { collideShapes, manifold } from "../narrow_phase/manifold.ts";
import { findTimeOfImpact, pathA, pathB, sweptA } from "../narrow_phase/time_of_impact.ts";
import { sweptTime } from "../narrow_phase/time_of_impact.ts";
import { FLUSH_DISTANCE, LINEAR_SLOP, ONE_WAY_COSINE, ONE_WAY_DEPTH } from "../tuning.ts";
import { RESTING_DEPTH } from "../tuning.ts";
import { Report, report, ReportKind } from "../world/report.ts";
import { passesFilter, Shape } from "../world/shape.ts";
import { world } from "../world/world.ts";
import { hitShape, startsInside } from "./ray.ts";

/** What is asked. JavaScript fills it in. */
@unmanaged
export class Query {
  fromX: f64;
  fromY: f64;
  moveX: f64;
  moveY: f64;
  /** The shape to cast or to test, whose origin starts at `from`, or none for a ray. */
  probe: Shape | null;
  category: u32;
  mask: u32;
  group: i32;
  sensors: bool;
  /** Whether it reports every shape within its range, not only those that may be first. */
  all: bool;
  /** Whether a one-way body is found only from its solid side. */
  oneWay: bool;

  wants(shape: Shape): bool {
    if ((shape.sensor && !this.sensors) || shape.body.ignored) return false;
    // A query with all bits set finds even a shape that meets nothing.
    const matches = (this.mask == u32.MAX_VALUE || (this.mask & shape.category) != 0) &&
      (this.category == u32.MAX_VALUE || (this.category & shape.mask) != 0);
    return passesFilter(this.group, shape.group, matches);
  }

  /** Whether a shape lets it through as a one-way body does, given the normal out of it. */
  passes(shape: Shape, normalX: f64, normalY: f64, isInside: bool): bool {
    const body = shape.body, x = body.oneWayX, y = body.oneWayY;
    if (!this.oneWay || !body.oneWay) return false;
    return isInside || normalX * body.turnX(x, y) + normalY * body.turnY(x, y) <= ONE_WAY_COSINE;
  }
}

export const query = changetype<Query>(memory.data(offsetof<Query>(), 16));
const start = changetype<Pose>(memory.data(POSE_BYTES, 16));
/** The nodes that a cast has yet to visit, each followed by the fraction at which it enters. */
const pending = changetype<Stack<u32>>(memory.data(STACK_BYTES));
const entries = memory.data(16, 16);

export function answer(shape: Shape, amount: f64): Report {
  const made = report(ReportKind.Found, changetype<usize>(shape.body), changetype<usize>(shape));
  made.amount = amount;
  return made;
}

/** Answers with the manifold, in which the scene's shape is A. */
function answerWithManifold(shape: Shape, pose: Pose, amount: f64): void {
  const isFlat = manifold.count == 2 && abs(manifold.gap1 - manifold.gap2) < 1e-9 * shape.size;
  const x = isFlat ? (manifold.x1 + manifold.x2) / 2 : 0, y = (manifold.y1 + manifold.y2) / 2;
  manifold.keepDeeper();
  answer(shape, amount).locate(
    pose.x + (isFlat ? x : manifold.x1),
    pose.y + (isFlat ? y : manifold.y1),
    manifold.normalX,
    manifold.normalY,
  );
}

/** If the probe starts at rest on something, how deep it may go without hitting anything. Else 0. */
let grazingDepth: f64 = 0;

/** Whether the probe, which has just been found to meet a shape, only slides along it. */
function grazes(shape: Shape, probe: Shape): bool {
  const moveX = query.moveX, moveY = query.moveY, length = hypot(moveX, moveY), time = sweptTime;
  if (length == 0) return true;
  // A short move into something is still a hit, so follow it for at least the probe's size.
  const share = max(1 - time, probe.size / length);
  pathB.x += time * moveX;
  pathB.y += time * moveY;
  pathB.setMove(share * moveX, share * moveY, 0, 0);
  return !findTimeOfImpact(shape, probe, grazingDepth, 1e-3 * grazingDepth, true);
}

function castProbe(shape: Shape, probe: Shape, limit: f64): f64 {
  const moveX = query.moveX, moveY = query.moveY, size = min(shape.size, probe.size);
  pathA.copy(shape.body);
  pathA.setMove(0, 0, 0, 0);
  pathB.copy(start);
  pathB.setMove(moveX, moveY, 0, 0);
  if (!findTimeOfImpact(shape, probe, 0, 1e-9 * size) || sweptTime > limit) return 2;
  const nx = manifold.normalX, ny = manifold.normalY, time = sweptTime;
  // What only touches at the start, and does not move in, is no hit.
  if (nx * moveX + ny * moveY >= 0 && manifold.separation > -1e-9 * probe.size) return 2;
  if (query.passes(shape, nx, ny, manifold.separation < -ONE_WAY_DEPTH * size)) return 2;
  answerWithManifold(shape, sweptA, time);
  if (manifold.separation <= -grazingDepth || grazingDepth == 0 || !grazes(shape, probe)) {
    return time;
  }
  world.reportCount--;
  return 2;
}

function castRay(shape: Shape, limit: f64): f64 {
  const body = shape.body, moveX = query.moveX, moveY = query.moveY;
  const fraction = hitShape(shape, body, start.x, start.y, moveX, moveY, limit);
  if (fraction > limit) return 2;
  const nx = body.turnX(feature.normalX, feature.normalY);
  const ny = body.turnY(feature.normalX, feature.normalY);
  if (query.passes(shape, nx, ny, startsInside)) return 2;
  answer(shape, fraction).locate(start.x + fraction * moveX, start.y + fraction * moveY, nx, ny);
  return fraction;
}

/** Casts at one shape, and returns the fraction of a hit by `limit`, or else more. */
function castAt(shape: Shape, limit: f64): f64 {
  const probe = query.probe;
  return probe ? castProbe(shape, probe, limit) : castRay(shape, limit);
}

function inverse(move: f64): v128 {
  return splat(abs(move) > 1e-30 ? <f32> (1 / move) : 1e30);
}

/** Casts `bounds` through a tree, nearest boxes first, and returns the new limit. */
function castThrough(tree: Tree, limit: f64): f64 {
  const minX = splat(<f32> bounds.minX), minY = splat(<f32> bounds.minY);
  const maxX = splat(<f32> bounds.maxX), maxY = splat(<f32> bounds.maxY);
  const perX = inverse(query.moveX), perY = inverse(query.moveY);
  tree.settle();
  pending.count = 0;
  pending.push(changetype<u32>(tree.root));
  pending.push(0);
  while (pending.count > 0) {
    const base = pending.count -= 2, node = changetype<Node>(pending.at(base));
    if (reinterpret<f32>(pending.at(base + 1)) > limit) continue;
    tree.visits++;
    const x1 = mul(sub(node.minX, maxX), perX), x2 = mul(sub(node.maxX, minX), perX);
    const y1 = mul(sub(node.minY, maxY), perY), y2 = mul(sub(node.maxY, minY), perY);
    const enters = max4(max4(min4(x1, x2), min4(y1, y2)), splat(0));
    const leaves = min4(min4(max4(x1, x2), max4(y1, y2)), splat(<f32> limit));
    v128.store(entries, enters);
    let hits = i32x4.bitmask(f32x4.le(enters, add(leaves, splat(1e-6)))) & ~node.vacant;
    for (; hits; hits &= hits - 1) {
      const index = ctz(hits), entry = lane<f32>(entries, 0, index) - 1e-6;
      if (node.leaves >> index & 1) {
        if (entry > limit || !query.wants(node.leaf(index))) continue;
        const fraction = castAt(node.leaf(index), limit);
        if (!query.all) limit = min(limit, fraction);
        continue;
      }
      pending.reserve(pending.count + 2);
      let at = pending.count;
      pending.count += 2;
      for (; at > base && reinterpret<f32>(pending.at(at - 1)) < entry; at -= 2) {
        pending.put(at, pending.at(at - 2));
        pending.put(at + 1, pending.at(at - 1));
      }
      pending.put(at, <u32> node.children.at(index));
      pending.put(at + 1, reinterpret<u32>(entry));
    }
  }
  return limit;
}

/** Sets `start` and `bounds` to where the query begins, with room for 32-bit rounding. */
function begin(): void {
  start.x = bounds.minX = bounds.maxX = query.fromX;
  start.y = bounds.minY = bounds.maxY = query.fromY;
  start.cos = 1;
  const probe = query.probe;
  if (probe) bounds.measure(probe, start);
  const far = max(hypot(bounds.minX, bounds.minY), hypot(bounds.maxX, bounds.maxY));
  bounds.widen(4e-7 * far + 1e-25);
}

/** Lists in `found` the shapes whose fat AABBs come within `margin` of the probe at its start. */
function findNear(probe: Shape, margin: f64): void {
  const box = bounds;
  probe.enclose(box.minX - margin, box.minY - margin, box.maxX + margin, box.maxY + margin);
  staticTree.settle();
  movingTree.settle();
  found.count = 0;
  staticTree.collect(probe);
  movingTree.collect(probe);
}

/**
 * A resting body has sunk in a little. Along its way it would hit what it rests on, and the side of
 * the next tile, so what it goes no deeper into than that does not count.
 */
function findGrazingDepth(probe: Shape): f64 {
  let depth = 0.0;
  findNear(probe, LINEAR_SLOP * probe.size);
  for (let i = 0; i < found.count; i++) {
    const shape = found.at(i), size = min(shape.size, probe.size);
    if (!query.wants(shape)) continue;
    collideShapes(shape, shape.body, probe, start, LINEAR_SLOP * size);
    const gap = manifold.separation;
    if (gap > LINEAR_SLOP * size || gap < -RESTING_DEPTH * size) continue;
    depth = max(depth, FLUSH_DISTANCE * size - gap);
  }
  return depth;
}

/** Reports what a ray or a probe hits. */
export function cast(): void {
  const probe = query.probe;
  begin();
  if (probe) grazingDepth = findGrazingDepth(probe);
  castThrough(movingTree, castThrough(staticTree, 1));
}

/** Reports the shapes that the probe overlaps or touches, with the depth. */
export function overlap(): void {
  const probe = query.probe!;
  begin();
  findNear(probe, 0);
  for (let i = 0; i < found.count; i++) {
    const shape = found.at(i);
    if (!query.wants(shape)) continue;
    collideShapes(shape, shape.body, probe, start, 0);
    if (manifold.separation <= 0) answerWithManifold(shape, shape.body, -manifold.separation);
  }
}
