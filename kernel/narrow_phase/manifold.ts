// How two convex shapes touch, or come nearest. The work is done on the axes of the shape that has
// the reference face, in doubles, so a small shape keeps its digits against a very large one.
import { hypot, max, min, Pose, POSE_BYTES } from "../core/math.ts";
import { FACE_BIAS } from "../tuning.ts";
import { Shape, Vertex } from "../world/shape.ts";
import { facingEdge, feature, findFeature, lowestVertex } from "./feature.ts";

/** Up to two points, on the world's axes and from A's centroid, in order along the tangent. */
@unmanaged
export class Manifold {
  /** From A to B. */
  normalX: f64;
  normalY: f64;
  /** The width of the empty band across the normal. Negative for an overlap. */
  separation: f64;
  x1: f64;
  y1: f64;
  gap1: f64;
  x2: f64;
  y2: f64;
  gap2: f64;
  count: i32;
  /** Whether the normal belongs to B, and turns with it. */
  isOnB: bool;

  /** Sets one point: halfway between two surfaces, the first `radius` out from a core's (x, y). */
  setPoint(x: f64, y: f64, normalX: f64, normalY: f64, radius: f64, gap: f64): void {
    this.normalX = normalX;
    this.normalY = normalY;
    this.separation = this.gap1 = gap;
    this.x1 = x + normalX * (radius + gap / 2);
    this.y1 = y + normalY * (radius + gap / 2);
    this.count = 1;
    this.isOnB = false;
  }

  /** Turns from the axes of a pose to the world's. */
  turn(pose: Pose): void {
    const nx = this.normalX, ny = this.normalY, x1 = this.x1, y1 = this.y1;
    const x2 = this.x2, y2 = this.y2;
    this.normalX = pose.turnX(nx, ny);
    this.normalY = pose.turnY(nx, ny);
    this.x1 = pose.turnX(x1, y1);
    this.y1 = pose.turnY(x1, y1);
    this.x2 = pose.turnX(x2, y2);
    this.y2 = pose.turnY(x2, y2);
  }

  /** Swaps the roles of the shapes: `from` is the pose of what was A, `to` of what becomes A. */
  flip(from: Pose, to: Pose): void {
    const dx = from.x - to.x, dy = from.y - to.y;
    const x = this.x1 + dx, y = this.y1 + dy, gap = this.gap1;
    this.isOnB = !this.isOnB;
    this.normalX = -this.normalX;
    this.normalY = -this.normalY;
    if (this.count == 2) {
      this.x1 = this.x2 + dx;
      this.y1 = this.y2 + dy;
      this.gap1 = this.gap2;
      this.x2 = x;
      this.y2 = y;
      this.gap2 = gap;
    } else {
      this.x1 = x;
      this.y1 = y;
    }
  }

  /** Keeps only the deeper of two points. */
  keepDeeper(): void {
    if (this.count == 2 && this.gap2 < this.gap1) {
      this.x1 = this.x2;
      this.y1 = this.y2;
      this.gap1 = this.gap2;
    }
    this.count = 1;
  }
}

export const manifold = changetype<Manifold>(memory.data(offsetof<Manifold>(), 16));

const bInA = changetype<Pose>(memory.data(POSE_BYTES, 16));
const aInB = changetype<Pose>(memory.data(POSE_BYTES, 16));

/** Writes `pose` as it is seen from `frame`, but for its angle. */
export function relate(pose: Pose, frame: Pose, out: Pose): Pose {
  out.x = frame.unturnX(pose.x - frame.x, pose.y - frame.y);
  out.y = frame.unturnY(pose.x - frame.x, pose.y - frame.y);
  out.cos = frame.unturnX(pose.cos, pose.sin);
  out.sin = frame.unturnY(pose.cos, pose.sin);
  return out;
}

/** The face that `widestGap` found. */
let widestFace = 0;

/** The least heights of a core's vertices along two directions, whose x and y are given in pairs. */
function leastHeights(shape: Shape, x: v128, y: v128): v128 {
  let least = f64x2.splat(Infinity);
  for (let i = 0; i < shape.count; i++) {
    const vertex = changetype<usize>(shape.vertex(i));
    const alongX = f64x2.mul(x, v128.load64_splat(vertex, offsetof<Vertex>("x")));
    const alongY = f64x2.mul(y, v128.load64_splat(vertex, offsetof<Vertex>("y")));
    least = f64x2.pmin(least, f64x2.add(alongX, alongY));
  }
  return least;
}

/** `widestGap` for a core of few vertices, two faces at a time. */
function widestGapToFew(shape: Shape, other: Shape, pose: Pose): f64 {
  const cos = f64x2.splat(pose.cos), sin = f64x2.splat(pose.sin), place = f64x2(pose.x, pose.y);
  let widest = f64x2.splat(-Infinity), faces = i64x2.splat(0);
  for (let i = 0; i < shape.count; i += 2) {
    const next = min(i + 1, shape.count - 1);
    const one = changetype<usize>(shape.vertex(i)), two = changetype<usize>(shape.vertex(next));
    const first = v128.load(one, offsetof<Vertex>("normalX"));
    const second = v128.load(two, offsetof<Vertex>("normalX"));
    const nx = f64x2.shuffle(first, second, 0, 2), ny = f64x2.shuffle(first, second, 1, 3);
    const x = f64x2.add(f64x2.mul(cos, nx), f64x2.mul(sin, ny));
    const y = f64x2.sub(f64x2.mul(cos, ny), f64x2.mul(sin, nx));
    const a = f64x2.mul(first, f64x2.sub(place, v128.load(one)));
    const b = f64x2.mul(second, f64x2.sub(place, v128.load(two)));
    const offset = f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
    const gap = f64x2.add(leastHeights(other, x, y), offset);
    faces = v128.bitselect(i32x4.splat(i), faces, f64x2.gt(gap, widest));
    widest = f64x2.pmax(widest, gap);
  }
  const even = f64x2.extract_lane(widest, 0), odd = f64x2.extract_lane(widest, 1);
  widestFace = select(i32x4.extract_lane(faces, 2) + 1, i32x4.extract_lane(faces, 0), odd > even);
  return max(even, odd);
}

/** The greatest distance of `other`'s core, at `pose` on `shape`'s axes, in front of one face. */
function widestGap(shape: Shape, other: Shape, pose: Pose): f64 {
  if (other.count <= 8) return widestGapToFew(shape, other, pose);
  let widest: f64 = -Infinity, face = 0, lowest = 0;
  for (let i = 0; i < shape.count; i++) {
    const vertex = shape.vertex(i), nx = vertex.normalX, ny = vertex.normalY;
    const x = pose.unturnX(nx, ny), y = pose.unturnY(nx, ny);
    // The lowest vertex moves round with the face, so all faces together take one lap.
    lowest = lowestVertex(other, x, y, lowest);
    const height = x * other.vertex(lowest).x + y * other.vertex(lowest).y;
    const gap = height + nx * (pose.x - vertex.x) + ny * (pose.y - vertex.y);
    face = select(i, face, gap > widest);
    widest = max(widest, gap);
  }
  widestFace = face;
  return widest;
}

/**
 * Sets the manifold, on `shape`'s axes, for the edge of `other` that lies against one face. The
 * face counts as longer by `before` at its start and by `beyond` at its end. Returns whether the
 * edge meets the face itself, and not just a corner of it.
 */
export function clipToFace(
  shape: Shape,
  face: i32,
  other: Shape,
  pose: Pose,
  before: f64 = 0,
  beyond: f64 = 0,
): bool {
  const start = shape.vertex(face), end = shape.vertex(shape.after(face));
  const nx = start.normalX, ny = start.normalY, radii = shape.radius + other.radius;
  // In the face's coordinates u runs along it, from `before` its start, and h out of it.
  const originX = start.x + ny * before, originY = start.y - nx * before;
  const length = nx * (end.y - start.y) - ny * (end.x - start.x) + before + beyond;
  const upX = pose.unturnX(nx, ny), upY = pose.unturnY(nx, ny);
  const u0 = nx * (pose.y - originY) - ny * (pose.x - originX);
  const h0 = nx * (pose.x - originX) + ny * (pose.y - originY);

  // The edge that faces it most. That edge runs the other way, so its end is the lower in u.
  const edge = facingEdge(other, upX, upY);
  const low = other.vertex(other.after(edge)), high = other.vertex(edge);
  const u1 = u0 + upX * low.y - upY * low.x, h1 = h0 + upX * low.x + upY * low.y;
  const u2 = u0 + upX * high.y - upY * high.x, h2 = h0 + upX * high.x + upY * high.y;

  const misses = u1 > length || u2 < 0;
  if ((misses || radii > 0) && min(h1, h2) > -1e-9 * length) {
    // An end of the edge that is past the face, and from which the edge leads away, meets a corner.
    const past1 = u1 - min(max(u1, 0), length), past2 = u2 - min(max(u2, 0), length);
    const isFirst = past1 != 0 && past1 * (u2 - u1) + h1 * (h2 - h1) >= 0;
    if (isFirst || (past2 != 0 && past2 * (u1 - u2) + h2 * (h1 - h2) >= 0)) {
      const past = isFirst ? past1 : past2, h = isFirst ? h1 : h2, distance = hypot(past, h);
      const u = past > 0 ? length : 0.0;
      const x = (nx * h - ny * past) / distance, y = (ny * h + nx * past) / distance;
      manifold.setPoint(originX - ny * u, originY + nx * u, x, y, shape.radius, distance - radii);
      return false;
    }
  }

  const slope = u2 - u1 > 1e-12 * length ? (h2 - h1) / (u2 - u1) : 0.0;
  const from = min(max(u1, 0), length), to = min(max(u2, 0), length);
  // A miss here is a corner against the inside of the edge, and as near as the nearer end.
  const gap1 = (misses ? min(h1, h2) : h1 + slope * (from - u1)) - radii;
  const gap2 = h2 + slope * (to - u2) - radii;
  manifold.setPoint(originX - ny * from, originY + nx * from, nx, ny, shape.radius, gap1);
  manifold.separation = min(h1, h2) - radii;
  if (misses || other.count == 1) return !misses;
  manifold.x2 = originX - ny * to + nx * (shape.radius + gap2 / 2);
  manifold.y2 = originY + nx * to + ny * (shape.radius + gap2 / 2);
  manifold.gap2 = gap2;
  manifold.count = 2;
  return true;
}

/** Leaves the manifold with no points, and the normal of the widest face of A, or of B if `sign` is −1. */
function setApart(shape: Shape, pose: Pose, sign: f64, separation: f64): void {
  const vertex = shape.vertex(widestFace);
  manifold.separation = separation;
  manifold.normalX = sign * pose.turnX(vertex.normalX, vertex.normalY);
  manifold.normalY = sign * pose.turnY(vertex.normalX, vertex.normalY);
  manifold.count = 0;
}

/** For two shapes that have edges. Beyond `cutoff` only the separation and the normal are found. */
function collideEdges(a: Shape, poseA: Pose, b: Shape, poseB: Pose, cutoff: f64): void {
  const radii = a.radius + b.radius;
  const gapA = widestGap(a, b, relate(poseB, poseA, bInA)), faceA = widestFace;
  if (gapA - radii > cutoff) return setApart(a, poseA, 1, gapA - radii);
  const gapB = widestGap(b, a, relate(poseA, poseB, aInB));
  if (gapB - radii > cutoff) return setApart(b, poseB, -1, gapB - radii);
  if (gapB > gapA + FACE_BIAS * min(a.size, b.size)) {
    clipToFace(b, widestFace, a, aInB);
    manifold.turn(poseB);
    manifold.flip(poseB, poseA);
  } else {
    clipToFace(a, faceA, b, bInA);
    manifold.turn(poseA);
  }
}

function collideDisc(shape: Shape, pose: Pose, disc: Shape, discPose: Pose): void {
  const center = disc.vertex(0);
  const dx = discPose.x - pose.x + discPose.turnX(center.x, center.y);
  const dy = discPose.y - pose.y + discPose.turnY(center.x, center.y);
  const x = pose.unturnX(dx, dy), y = pose.unturnY(dx, dy), distance = findFeature(shape, x, y);
  const nx = pose.turnX(feature.normalX, feature.normalY);
  const ny = pose.turnY(feature.normalX, feature.normalY);
  const gap = distance - shape.radius - disc.radius;
  manifold.setPoint(dx - nx * distance, dy - ny * distance, nx, ny, shape.radius, gap);
}

/** Sets `manifold` for two shapes. If they are more than `cutoff` apart it may have no points. */
export function collideShapes(a: Shape, poseA: Pose, b: Shape, poseB: Pose, cutoff: f64): void {
  if (b.count == 1) {
    collideDisc(a, poseA, b, poseB);
  } else if (a.count == 1) {
    collideDisc(b, poseB, a, poseA);
    manifold.flip(poseB, poseA);
  } else {
    collideEdges(a, poseA, b, poseB, cutoff);
  }
}
