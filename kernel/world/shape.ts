import { Link, Stack } from "../core/collections.ts";
import { max } from "../core/math.ts";
import { nth, stride } from "../core/memory.ts";
import { Body } from "./body.ts";
import { Contact } from "./contact.ts";

/** A corner, on its body's axes and from its centroid, and the normal of the edge that follows. */
@unmanaged
export class Vertex {
  x: f64;
  y: f64;
  normalX: f64;
  normalY: f64;
}

/** An axis-aligned bounding box. */
@unmanaged
export class Aabb {
  minX: f32;
  minY: f32;
  maxX: f32;
  maxY: f32;

  /** How far it reaches left, down, right and up. To grow it is then to add to all four. */
  get extents(): v128 {
    const box = v128.load(changetype<usize>(this));
    return f64x2.shuffle(f32x4.neg(box), box, 0, 3);
  }

  set extents(extents: v128) {
    v128.store(changetype<usize>(this), f64x2.shuffle(f32x4.neg(extents), extents, 0, 3));
  }

  overlaps(other: Aabb): bool {
    const own = v128.load(changetype<usize>(this)), its = v128.load(changetype<usize>(other));
    return i32x4.all_true(f32x4.le(f64x2.shuffle(own, its, 0, 2), f64x2.shuffle(its, own, 1, 3)));
  }

  /** Encloses the given box, whichever way its numbers are rounded to 32 bits. */
  enclose(minX: f64, minY: f64, maxX: f64, maxY: f64): void {
    const rounding: f64 = f32.EPSILON;
    this.minX = <f32> (minX - abs(minX) * rounding);
    this.minY = <f32> (minY - abs(minY) * rounding);
    this.maxX = <f32> (maxX + abs(maxX) * rounding);
    this.maxY = <f32> (maxY + abs(maxY) * rounding);
  }
}

/**
 * Stands for a shape in the broad phase, in one cache line. As an `Aabb` it is a tight box around the
 * shape at the start of the step, with room for its turn and its speculative margin. That of a sensor,
 * or of what is not dynamic, is the whole plane: it has a contact wherever fat AABBs overlap.
 */
@unmanaged
export class Proxy extends Aabb {
  /** Its body's predicted motion. */
  moveX: f32;
  moveY: f32;
  /** Its entries in the neighbour list before this offset are out of date. */
  validFrom: u32;
  isAsleep: bool;
  /** Whether it is dynamic or a sensor. One of a pair must be. */
  responds: bool;
  /** Its body's `BodyKind`. */
  kind: u8;

  // These are copies from its shape, which is made anew if they change.
  body: Body;
  category: u32;
  mask: u32;
  group: i32;

  shape: Shape;
  /** The low bits of its shape's `serial`. */
  serial: u32;
  /** Its index among the proxies whose pairs are to be found again, plus 1. */
  activeIndex: i32;
  /** The address of the lane that has it as a leaf. Until then it is odd: see `Tree.add`. */
  place: usize;
}

/**
 * A convex piece of a body: all points within `radius` of a core, which is a point, a segment or a
 * counterclockwise polygon. The vertices follow the record. As an `Aabb` it is its fat AABB.
 */
@unmanaged
export class Shape extends Aabb {
  body: Body;
  contacts: Link<Shape, Contact> | null;
  proxy: Proxy;
  /** The next shape of its body. */
  next: Shape | null;
  radius: f64;
  /** The length that its tolerances go by. */
  size: f32;
  count: i32;
  friction: f32;
  restitution: f32;
  surfaceSpeed: f32;
  rollingResistance: f32;

  /** Its rank in the order of adding. Unlike an address, this does not depend on past queries. */
  serial: f64;
  /** Marks it as a partner of the shape that the validator is looking at. */
  stamp: i64;
  category: u32;
  mask: u32;
  group: i32;
  /** The first piece that was made of its entry of `body.shapes`. In the list it is the last. */
  firstPiece: Shape;
  /** The index of that entry. Only a first piece has it, so that renumbering is quick. */
  entry: i32;
  sensor: bool;
  /** The `staticVersion` of its seams, or 1 on a body that is not static. 0 if they are unknown. */
  seamVersion: u32;
  /** The faces and the corners that may lie against a neighbour, as bits: see seams.ts. */
  seamFaces: u32;
  seamCorners: u32;

  /** Whether it has no thickness, as a link of a chain has not. */
  get isLine(): bool {
    return this.count == 2 && this.radius == 0;
  }

  vertex(index: i32): Vertex {
    assert(index >= 0 && index < this.count);
    return nth(changetype<Vertex>(changetype<usize>(this) + stride<Shape>()), index);
  }

  after(index: i32): i32 {
    return select(0, index + 1, index + 1 == this.count);
  }

  before(index: i32): i32 {
    return select(this.count, index, index == 0) - 1;
  }
}

/** Whether the filters of two shapes let them meet. */
export function accept(a: Proxy, b: Proxy): bool {
  return passesFilter(a.group, b.group, (a.category & b.mask) != 0 && (b.category & a.mask) != 0);
}

/** The filter rule: a shared group decides by its sign, and otherwise the bits do. */
export function passesFilter(group: i32, otherGroup: i32, bitsMatch: bool): bool {
  return group != 0 && group == otherGroup ? group > 0 : bitsMatch;
}

/** Sorts shapes by age, so that the form of the trees has no effect (Shell's sort). */
export function sortByAge(shapes: Stack<Shape>): void {
  for (
    let gap = max(shapes.count / 3, 1);
    gap > 0;
    gap = gap == 2 ? 1 : gap / 3 + <i32> (gap > 3)
  ) {
    for (let i = gap; i < shapes.count; i++) {
      const shape = shapes.at(i);
      let j = i;
      for (; j >= gap && shapes.at(j - gap).serial > shape.serial; j -= gap) {
        shapes.put(j, shapes.at(j - gap));
      }
      shapes.put(j, shape);
    }
  }
}
