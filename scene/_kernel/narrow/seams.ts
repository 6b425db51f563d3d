// Where two shapes lie flush, as tiles, the links of a chain and the pieces of a concave body do,
// each has a corner that their union has not. A body that slides over the seam has sunk in a little,
// and would trip on that corner. So a contact there gets the normal of the face that shows.
import { greater, hypot, lesser, Pose, POSE_BYTES } from "../base/math.ts";
import { BodyKind } from "../body.ts";
import { Shape, Vertex } from "../shape.ts";
import { findFeature, lowestVertex } from "./feature.ts";
import { clipToFace, manifold, relate } from "./manifold.ts";

// Shares of the size of the two shapes in contact.
/** A contact this near a corner is at that corner. */
const NEAR = 0.2;
/** Shapes this near each other are flush. */
const FLUSH = 0.01;

const visitorPose = changetype<Pose>(memory.data(POSE_BYTES, 16));
const neighborPose = changetype<Pose>(memory.data(POSE_BYTES, 16));

/** What the neighbours of a shape do to one of the two faces at a corner. */
@unmanaged
export class Side {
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
    const along = lesser(NEAR / 2 * size, this.length / 2), out = along * (2 * FLUSH / NEAR);
    const x = corner.x + this.alongX * along + this.normalX * out;
    const y = corner.y + this.alongY * along + this.normalY * out;
    if (distanceTo(neighbor, x, y) < out / 2) this.covered = true;
  }

  /** Takes in a neighbour's vertex, at (x, y) from the corner. */
  reach(x: f64, y: f64, size: f64): void {
    if (x * this.normalX + y * this.normalY < -FLUSH * size) return;
    this.extension = greater(this.extension, -(x * this.alongX + y * this.alongY));
  }

  /** How far the visitor's core is in front of the face. */
  clearance(visitor: Shape, corner: Vertex): f64 {
    const pose = visitorPose, nx = this.normalX, ny = this.normalY;
    const upX = pose.unturnX(nx, ny), upY = pose.unturnY(nx, ny);
    const lowest = visitor.vertex(lowestVertex(visitor, upX, upY, 0));
    return upX * lowest.x + upY * lowest.y + nx * (pose.x - corner.x) + ny * (pose.y - corner.y);
  }
}

const incoming = changetype<Side>(memory.data(offsetof<Side>(), 16));
const outgoing = changetype<Side>(memory.data(offsetof<Side>(), 16));

function distanceTo(neighbor: Shape, x: f64, y: f64): f64 {
  const pose = neighborPose, dx = x - pose.x, dy = y - pose.y;
  return findFeature(neighbor, pose.unturnX(dx, dy), pose.unturnY(dx, dy));
}

function isNeighbor(shape: Shape, other: Shape, size: f64): bool {
  if (other == shape || other.sensor || other.count == 1) return false;
  if (abs(other.radius - shape.radius) > FLUSH * size) return false;
  const body = shape.body, its = other.body;
  if (its == body) return true;
  if (its.oneWay && !body.oneWay) return false;
  return its.kind == BodyKind.Static && body.kind == BodyKind.Static;
}

/**
 * Shows the shapes that touch a corner to its two sides, and tells whether one of them rises above
 * the corner along the normal (nx, ny). Whatever is that near the visitor has a contact with it.
 */
function surveyCorner(shape: Shape, corner: Vertex, visitor: Shape, nx: f64, ny: f64): bool {
  const size: f64 = lesser(shape.size, visitor.size), pose = neighborPose;
  let isOvershadowed = false;
  for (let link = visitor.contacts; link; link = link!.next) {
    const neighbor = link.other;
    if (!isNeighbor(shape, neighbor, size)) continue;
    relate(neighbor.body, shape.body, pose);
    if (distanceTo(neighbor, corner.x, corner.y) > FLUSH * size) continue;
    incoming.meet(neighbor, corner, size);
    outgoing.meet(neighbor, corner, size);
    for (let i = 0; i < neighbor.count; i++) {
      const vertex = neighbor.vertex(i);
      const x = pose.x + pose.turnX(vertex.x, vertex.y) - corner.x;
      const y = pose.y + pose.turnY(vertex.x, vertex.y) - corner.y;
      const distance = abs(x) + abs(y);
      if (distance <= 2 * FLUSH * size) continue;
      if (x * nx + y * ny > 1e-5 * distance) isOvershadowed = true;
      incoming.reach(x, y, size);
      outgoing.reach(x, y, size);
    }
  }
  return isOvershadowed;
}

/** Mends the manifold between `shape`, as A, and `visitor`, if it is at a corner in a seam. */
export function smoothSeam(shape: Shape, pose: Pose, visitor: Shape, visitorAt: Pose): void {
  if (shape.count == 1 || manifold.count == 0) return;
  const size: f64 = lesser(shape.size, visitor.size), near = NEAR * size;
  const nx = pose.unturnX(manifold.normalX, manifold.normalY);
  const ny = pose.unturnY(manifold.normalX, manifold.normalY);
  const isPair = manifold.count == 2, isSecond = isPair && manifold.gap2 < manifold.gap1;
  const isWide = isPair && hypot(manifold.x2 - manifold.x1, manifold.y2 - manifold.y1) > near;
  const pointX = isSecond ? manifold.x2 : manifold.x1,
    pointY = isSecond ? manifold.y2 : manifold.y1;
  const out = shape.radius + (isSecond ? manifold.gap2 : manifold.gap1) / 2;
  const x = pose.unturnX(pointX, pointY) - nx * out, y = pose.unturnY(pointX, pointY) - ny * out;

  let index = -1, least = near;
  for (let i = 0; i < shape.count; i++) {
    const vertex = shape.vertex(i), distance = abs(vertex.x - x) + abs(vertex.y - y);
    if (isWide && isParallel(vertex.normalX, vertex.normalY, nx, ny)) return;
    index = select(i, index, distance < least);
    least = lesser(least, distance);
  }
  if (index < 0) return;
  const corner = shape.vertex(index);
  incoming.start(shape, shape.before(index), -1);
  outgoing.start(shape, index, 1);
  if (!surveyCorner(shape, corner, visitor, nx, ny)) return;

  relate(visitorAt, pose, visitorPose);
  const inClearance = incoming.covered ? -Infinity : incoming.clearance(visitor, corner);
  const outClearance = outgoing.covered ? -Infinity : outgoing.clearance(visitor, corner);
  const side = inClearance > outClearance ? incoming : outgoing;
  const gap = greater(inClearance, outClearance) - shape.radius - visitor.radius;
  if (gap > -2 * near && isParallel(side.normalX, side.normalY, nx, ny)) return;
  if (gap > -2 * near && side.extension > 0) {
    const before = side == outgoing ? side.extension : 0, beyond = side.extension - before;
    clipToFace(shape, side.face, visitor, visitorPose, before, beyond);
    manifold.turn(pose);
  } else if (!isWide && manifold.separation > -near) {
    // The visitor is on a neighbour's side of the corner, and that one's contact holds it.
    manifold.count = 0;
  }
}

function isParallel(ax: f64, ay: f64, bx: f64, by: f64): bool {
  return ax * bx + ay * by > 1 - 1e-12;
}
