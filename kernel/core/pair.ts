// Arithmetic on a pair of doubles in one vector, such as an x and a y.

export function pairX(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function pairY(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(pair: v128, factor: f64): v128 {
  return f64x2.mul(pair, f64x2.splat(factor));
}

/** The two fields of a record from an offset on. */
export function pairAt<T>(record: T, offset: usize): v128 {
  return v128.load(changetype<usize>(record) + offset);
}

export function setPairAt<T>(record: T, offset: usize, pair: v128): void {
  v128.store(changetype<usize>(record) + offset, pair);
}

/** A motion of 32-bit floats, with the arc that its turn makes at `reach` in the fourth lane. */
// @inline
export function motionOf(pair: v128, turn: f32, reach: f32): v128 {
  const turning = f32x4.replace_lane(f32x4.splat(turn), 1, abs(turn) * reach);
  return f64x2.shuffle(f32x4.demote_f64x2_zero(pair), turning, 0, 2);
}
