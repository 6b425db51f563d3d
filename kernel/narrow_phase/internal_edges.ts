// Ghost collisions. Tiles, the links of a chain and the pieces of a concave body meet at internal
// edges, where each has a corner that their union has not. A sliding body has sunk in a little, and
// would catch on that corner. So a contact there gets the normal of the exposed face.
import { hypot, max, min, Pose, POSE_BYTES } from "../core/math.ts";
import { CORNER_DISTANCE, FLUSH_DISTANCE } from "../tuning.ts";
import { BodyKind } from "../world/body.ts";
import { Shape, Vertex } from "../world/shape.ts";
import { findFeature, lowestVertex } from "./feature.ts";
import { clipToFace, manifold, relate } from "./manifold.ts";
import { hasSeams, isSeamCorner, isSeamFace } from "./seams.ts";

/** The point of contact that is being looked at, and its normal, on the shape's axes. */
const point = changetype<Vertex>(memory.data(offsetof<Vertex>(), 16));
const visitorPose = changetype<Pose>(memory.data(POSE_BYTES, 16));
const neighborPose = changetype<Pose>(memory.data(POSE_BYTES, 16));

/** What the neighbours of a shape do to one of the two faces at a corner. */
@unmanaged
export class CornerFace {
  face: i32;
  /** The face's normal, and the unit vector along it away from the corner. */
  normalX: f64;
  normalY: f64;
  alongX: f64;
  alongY: f64;
  length: f64;
  covered: bool;
  /** How far past the corner the surface goes on without falling away. */
  extension: f64;

  start(shape: Shape, face: i32, direction: f64): void {
    const from = shape.vertex(face), to = shape.vertex(shape.after(face));
    this.face = face;
    this.normalX = from.normalX;
    this.normalY = from.normalY;
    this.alongX = -from.normalY * direction;
    this.alongY = from.normalX * direction;
    this.length = hypot(to.x - from.x, to.y - from.y);
    this.covered = false;
    this.extension = 0;
  }

  /** Takes in a neighbour that touches the corner, and is at `neighborPose`. */
  meet(neighbor: Shape, corner: Vertex, size: f64): void {
    const along = min(CORNER_DISTANCE / 2 * size, this.length / 2),
      out = along * (2 * FLUSH_DISTANCE / CORNER_DISTANCE);
    const x = corner.x + this.alongX * along + this.normalX * out;
    const y = corner.y + this.alongY * along + this.normalY * out;
    if (distanceTo(neighbor, x, y) < out / 2) this.covered = true;
  }

  /** Takes in a neighbour's vertex, at (x, y) from the corner. */
  reach(x: f64, y: f64, size: f64): void {
    if (x * this.normalX + y * this.normalY < -FLUSH_DISTANCE * size) return;
    this.extension = max(this.extension, -(x * this.alongX + y * this.alongY));
  }

  /**
   * Takes in a link of a chain that runs from the corner to (x, y). It has no inside to cover the
   * face with, but screens it from a visitor that is on its far side, or has sunk in by `depth`.
   */
  screen(x: f64, y: f64, visitor: Shape, corner: Vertex, depth: f64): void {
    if (x * this.normalX + y * this.normalY <= 0) return;
    const scale = (x * this.alongY > y * this.alongX ? -1.0 : 1.0) / hypot(x, y);
    if (heightAbove(visitor, corner, -y * scale, x * scale) > -depth) {
      this.covered = true;
    } else if (manifold.separation < -CORNER_DISTANCE * visitor.size) {
      // It is being crushed into the corner. Past that link, the face's end would push it outwards.
      this.extension = max(this.extension, visitor.size);
    }
  }

  /** How far the visitor's core is in front of the face. */
  clearance(visitor: Shape, corner: Vertex): f64 {
    return heightAbove(visitor, corner, this.normalX, this.normalY);
  }
}

/** How far the visitor's core is beyond a corner, along a unit vector. */
function heightAbove(visitor: Shape, corner: Vertex, nx: f64, ny: f64): f64 {
  const pose = visitorPose, upX = pose.unturnX(nx, ny), upY = pose.unturnY(nx, ny);
  const lowest = visitor.vertex(lowestVertex(visitor, upX, upY, 0));
  return upX * lowest.x + upY * lowest.y + nx * (pose.x - corner.x) + ny * (pose.y - corner.y);
}

const incoming = changetype<CornerFace>(memory.data(offsetof<CornerFace>(), 16));
const outgoing = changetype<CornerFace>(memory.data(offsetof<CornerFace>(), 16));

function distanceTo(neighbor: Shape, x: f64, y: f64): f64 {
  const pose = neighborPose, dx = x - pose.x, dy = y - pose.y;
  return findFeature(neighbor, pose.unturnX(dx, dy), pose.unturnY(dx, dy));
}

function isNeighbor(shape: Shape, other: Shape, size: f64): bool {
  const body = shape.body, its = other.body;
  if (its != body) {
    if (body.kind != BodyKind.Static || its.kind != BodyKind.Static) return false;
    if (its.oneWay && !body.oneWay) return false;
  }
  if (other == shape || other.sensor || other.count == 1) return false;
  return abs(other.radius - shape.radius) <= FLUSH_DISTANCE * size;
}

/**
 * Shows the shapes that touch a corner to its two sides, and tells whether one of them rises above
 * the corner along the normal of `point`. Whatever is that near the visitor has a contact with it.
 */
function surveyCorner(shape: Shape, index: i32, visitor: Shape): bool {
  const corner = shape.vertex(index), nx = point.normalX, ny = point.normalY;
  incoming.start(shape, shape.before(index), -1);
  outgoing.start(shape, index, 1);
  const size: f64 = min(shape.size, visitor.size), pose = neighborPose;
  let isOvershadowed = false;
  for (let link = visitor.contacts; link; link = link!.next) {
    const neighbor = link.other;
    if (!isNeighbor(shape, neighbor, size)) continue;
    relate(neighbor.body, shape.body, pose);
    if (distanceTo(neighbor, corner.x, corner.y) > FLUSH_DISTANCE * size) continue;
    incoming.meet(neighbor, corner, size);
    outgoing.meet(neighbor, corner, size);
    for (let i = 0; i < neighbor.count; i++) {
      const vertex = neighbor.vertex(i);
      const x = pose.x + pose.turnX(vertex.x, vertex.y) - corner.x;
      const y = pose.y + pose.turnY(vertex.x, vertex.y) - corner.y;
      const distance = abs(x) + abs(y);
      if (distance <= 2 * FLUSH_DISTANCE * size) continue;
      if (x * nx + y * ny > 1e-5 * distance) isOvershadowed = true;
      incoming.reach(x, y, size);
      outgoing.reach(x, y, size);
      if (neighbor.count > 2) continue;
      const depth = CORNER_DISTANCE * size - neighbor.radius - visitor.radius;
      incoming.screen(x, y, visitor, corner, depth);
      outgoing.screen(x, y, visitor, corner, depth);
    }
  }
  return isOvershadowed;
}

/** Whether a neighbour lies against a shape at one of the manifold's points. */
function isCovered(shape: Shape, pose: Pose, visitor: Shape, isSecond: bool): bool {
  const size: f64 = min(shape.size, visitor.size), out = FLUSH_DISTANCE * size;
  locatePoint(shape, pose, isSecond);
  const x = point.x + point.normalX * out, y = point.y + point.normalY * out;
  for (let link = visitor.contacts; link; link = link!.next) {
    if (!isNeighbor(shape, link.other, size)) continue;
    relate(link.other.body, shape.body, neighborPose);
    if (distanceTo(link.other, x, y) < out / 2) return true;
  }
  return false;
}

/** Sets `point` to where one of the manifold's points is on a shape's core. */
function locatePoint(shape: Shape, pose: Pose, isSecond: bool): void {
  const x = isSecond ? manifold.x2 : manifold.x1, y = isSecond ? manifold.y2 : manifold.y1;
  const out = shape.radius + (isSecond ? manifold.gap2 : manifold.gap1) / 2;
  point.normalX = pose.unturnX(manifold.normalX, manifold.normalY);
  point.normalY = pose.unturnY(manifold.normalX, manifold.normalY);
  point.x = pose.unturnX(x, y) - point.normalX * out;
  point.y = pose.unturnY(x, y) - point.normalY * out;
}

function distanceFromPoint(vertex: Vertex): f64 {
  return abs(vertex.x - point.x) + abs(vertex.y - point.y);
}

function isParallel(x: f64, y: f64): bool {
  return x * point.normalX + y * point.normalY > 1 - 1e-12;
}

export enum EdgeFix {
  /** The manifold is as it was. */
  None,
  /** It has become that of an exposed face. */
  Bridged,
  /** It is on something hidden, and a neighbour's contact holds the visitor. */
  Hidden,
}

/** Looks for a face to bridge to at a corner that `surveyCorner` has just been shown. */
function bridge(shape: Shape, pose: Pose, visitor: Shape, corner: Vertex, isFar: bool): EdgeFix {
  const inClearance = incoming.covered ? -Infinity : incoming.clearance(visitor, corner);
  const outClearance = outgoing.covered ? -Infinity : outgoing.clearance(visitor, corner);
  const side = inClearance > outClearance ? incoming : outgoing;
  const gap = max(inClearance, outClearance) - shape.radius - visitor.radius;
  // What is behind the face is on a neighbour's side, unless it is deep inside and needs a way out.
  const near = CORNER_DISTANCE * min(shape.size, visitor.size);
  if (gap == -Infinity || (gap < -2 * near && manifold.separation > -near)) return EdgeFix.Hidden;
  if (isParallel(side.normalX, side.normalY)) return EdgeFix.None;
  if (side.extension == 0) return EdgeFix.Hidden;
  const distance = hypot(visitorPose.x - corner.x, visitorPose.y - corner.y);
  const extension = isFar ? distance + visitor.body.reach : side.extension;
  const before = side == outgoing ? extension : 0;
  const meetsFace = clipToFace(shape, side.face, visitor, visitorPose, before, extension - before);
  manifold.turn(pose);
  if (!meetsFace) manifold.count = 0;
  return EdgeFix.Bridged;
}

/**
 * Mends the manifold between `shape`, as A, and `visitor`, at an internal edge. With `isFar`, an
 * exposed face reaches back to the visitor however far that is.
 */
export function smoothInternalEdge(
  shape: Shape,
  pose: Pose,
  visitor: Shape,
  at: Pose,
  isFar: bool,
): EdgeFix {
  // A neighbour that is near enough to matter has a contact with the visitor too.
  if (shape.count == 1 || manifold.count == 0 || !visitor.contacts!.next) return EdgeFix.None;
  if (!hasSeams(shape)) return EdgeFix.None;
  const near = CORNER_DISTANCE * min(shape.size, visitor.size), isPair = manifold.count == 2;
  const isWide = isPair && hypot(manifold.x2 - manifold.x1, manifold.y2 - manifold.y1) > near;
  const isSecond = isPair && manifold.gap2 < manifold.gap1;
  locatePoint(shape, pose, isSecond);
  let nearest = 0, face = -1;
  for (let i = 0; i < shape.count; i++) {
    const vertex = shape.vertex(i);
    if (distanceFromPoint(vertex) < distanceFromPoint(shape.vertex(nearest))) nearest = i;
    if (isParallel(vertex.normalX, vertex.normalY)) face = i;
  }
  const isAtCorner = distanceFromPoint(shape.vertex(nearest)) < near;
  let fix: EdgeFix;
  if (face >= 0 && (isWide || !isAtCorner)) {
    // On a face, which is hidden if a neighbour lies against it. Try its ends, the nearer first.
    if (!isSeamFace(shape, face)) return EdgeFix.None;
    if (isPair && !isCovered(shape, pose, visitor, !isSecond)) return EdgeFix.None;
    if (!isCovered(shape, pose, visitor, isSecond)) return EdgeFix.None;
    const start = shape.vertex(face), end = shape.vertex(shape.after(face));
    const isStart = distanceFromPoint(start) < distanceFromPoint(end);
    relate(at, pose, visitorPose);
    fix = EdgeFix.Hidden;
    for (let i = 0; i < 2 && fix == EdgeFix.Hidden; i++) {
      const index = isStart == (i == 0) ? face : shape.after(face);
      surveyCorner(shape, index, visitor);
      fix = bridge(shape, pose, visitor, shape.vertex(index), isFar);
    }
  } else {
    if (!isAtCorner || !isSeamCorner(shape, nearest)) return EdgeFix.None;
    relate(at, pose, visitorPose);
    if (!surveyCorner(shape, nearest, visitor)) return EdgeFix.None;
    fix = bridge(shape, pose, visitor, shape.vertex(nearest), isFar);
  }
  // What is deep inside has to be pushed out by whatever face is nearest.
  if (fix == EdgeFix.Hidden && manifold.separation > -near) manifold.count = 0;
  return fix;
}
