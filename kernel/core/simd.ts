// Short names for arithmetic on four 32-bit floats.

export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

export function zero(): v128 {
  return i32x4.splat(0);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function neg(a: v128): v128 {
  return f32x4.neg(a);
}

export function abs4(a: v128): v128 {
  return f32x4.abs(a);
}

/** a + b·c */
export function addMul(a: v128, b: v128, c: v128): v128 {
  return add(a, mul(b, c));
}

/** a − b·c */
export function subMul(a: v128, b: v128, c: v128): v128 {
  return sub(a, mul(b, c));
}

export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return add(mul(ax, bx), mul(ay, by));
}

export function cross(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return sub(mul(ax, by), mul(ay, bx));
}

/** The lesser in each lane. Where `b` is NaN it is `a`. */
export function min4(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

/** The greater in each lane. Where `b` is NaN it is `a`. */
export function max4(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

/** The value, kept within ±`limit`. NaN becomes −`limit`. */
export function bound4(value: v128, limit: v128): v128 {
  return min4(limit, max4(neg(limit), value));
}

/** All bits set in the given lanes, which are bits of a number. */
export function maskOf(lanes: i32): v128 {
  return i32x4.ne(v128.and(i32x4.splat(lanes), i32x4(1, 2, 4, 8)), zero());
}

// A motion is a vector whose lanes are along x, along y, and a turn.

export function xOf(motion: v128): f32 {
  return f32x4.extract_lane(motion, 0);
}

export function yOf(motion: v128): f32 {
  return f32x4.extract_lane(motion, 1);
}

export function turnOf(motion: v128): f32 {
  return f32x4.extract_lane(motion, 2);
}

/** Of a body's motion: the most that its turn moves any part of it. */
export function arcOf(motion: v128): f32 {
  return f32x4.extract_lane(motion, 3);
}

// The four columns of a matrix whose rows are a, b, c and d. Every shuffle here is a single
// instruction on x86 and on ARM, and the compiler shares those that the columns have in common.

export function zipLow(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 0, 4, 1, 5);
}

export function zipHigh(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 2, 6, 3, 7);
}

export function column0(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.shuffle(zipLow(a, b), zipLow(c, d), 0, 2);
}

export function column1(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.shuffle(zipLow(a, b), zipLow(c, d), 1, 3);
}

export function column2(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.shuffle(zipHigh(a, b), zipHigh(c, d), 0, 2);
}

export function column3(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.shuffle(zipHigh(a, b), zipHigh(c, d), 1, 3);
}

export function sumOf(vector: v128): f32 {
  const pairs = add(vector, f64x2.shuffle(vector, vector, 1, 1));
  return xOf(pairs) + yOf(pairs);
}

export function leastOf(vector: v128): f32 {
  const pairs = min4(vector, f64x2.shuffle(vector, vector, 1, 1));
  return xOf(min4(pairs, f32x4.shuffle(pairs, pairs, 1, 1, 1, 1)));
}

/** The sum of the lanes of each of four vectors. */
export function totals(a: v128, b: v128, c: v128, d: v128): v128 {
  const front = add(zipLow(a, b), zipHigh(a, b)), back = add(zipLow(c, d), zipHigh(c, d));
  return add(f64x2.shuffle(front, back, 0, 2), f64x2.shuffle(front, back, 1, 3));
}

/** One lane of the vector field at `offset` in a record, by a number known only when running. */
export function lane<T>(record: usize, offset: usize, index: i32): T {
  return load<T>(record + offset + <usize> index * 4);
}

export function setLane<T>(record: usize, offset: usize, index: i32, value: T): void {
  store<T>(record + offset + <usize> index * 4, value);
}

/** Four references, one for each lane. */
@unmanaged
export class Quad<T> {
  first: T;
  second: T;
  third: T;
  fourth: T;

  at(index: i32): T {
    return lane<T>(changetype<usize>(this), 0, index);
  }

  put(index: i32, item: T): void {
    setLane<T>(changetype<usize>(this), 0, index, item);
  }
}
