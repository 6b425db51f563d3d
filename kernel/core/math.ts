// Scalar arithmetic. The built-in `min` and `max` of floats branch to treat NaN, and are slow.

export function min<T>(a: T, b: T): T {
  if (isInteger<T>()) return select(a, b, a < b);
  if (sizeof<T>() == 4) {
    return <T> f32x4.extract_lane(f32x4.pmin(f32x4.splat(<f32> a), f32x4.splat(<f32> b)), 0);
  }
  return <T> f64x2.extract_lane(f64x2.pmin(f64x2.splat(<f64> a), f64x2.splat(<f64> b)), 0);
}

export function max<T>(a: T, b: T): T {
  if (isInteger<T>()) return select(a, b, a > b);
  if (sizeof<T>() == 4) {
    return <T> f32x4.extract_lane(f32x4.pmax(f32x4.splat(<f32> a), f32x4.splat(<f32> b)), 0);
  }
  return <T> f64x2.extract_lane(f64x2.pmax(f64x2.splat(<f64> a), f64x2.splat(<f64> b)), 0);
}

export function clamp(value: f64, least: f64, most: f64): f64 {
  return min(max(value, least), most);
}

/** The value, or 0 if it has overflowed. */
export function orZero(value: f64): f64 {
  return abs(value) < 1e200 ? value : 0;
}

export function hypot(x: f64, y: f64): f64 {
  return sqrt(x * x + y * y);
}

/** A position and an angle. */
@unmanaged
export class Pose {
  x: f64;
  y: f64;
  angle: f64;
  cos: f64;
  sin: f64;

  /** Its x and y as a pair of doubles. */
  get position(): v128 {
    return v128.load(changetype<usize>(this));
  }

  set position(position: v128) {
    v128.store(changetype<usize>(this), position);
  }

  /** A pair turned from the pose's axes to the world's. */
  @inline
  turned(pair: v128): v128 {
    const across = v128.load(changetype<usize>(this), offsetof<Pose>("cos"));
    const up = f64x2.shuffle(f64x2.neg(across), across, 1, 2);
    const x = f64x2.shuffle(pair, pair, 0, 0), y = f64x2.shuffle(pair, pair, 1, 1);
    return f64x2.add(f64x2.mul(across, x), f64x2.mul(up, y));
  }

  /** The x of the vector (x, y) turned from the pose's axes to the world's. */
  turnX(x: f64, y: f64): f64 {
    return this.cos * x - this.sin * y;
  }

  turnY(x: f64, y: f64): f64 {
    return this.sin * x + this.cos * y;
  }

  /** The x of the vector (x, y) turned from the world's axes to the pose's. */
  unturnX(x: f64, y: f64): f64 {
    return this.cos * x + this.sin * y;
  }

  unturnY(x: f64, y: f64): f64 {
    return this.cos * y - this.sin * x;
  }

  copy(from: Pose): void {
    this.x = from.x;
    this.y = from.y;
    this.angle = from.angle;
    this.cos = from.cos;
    this.sin = from.sin;
  }

  setAngle(angle: f64): void {
    // Take out whole quarter turns, with π/2 in two parts, and sum Taylor's series for the rest.
    const turns = nearest(angle * (2 / Math.PI));
    const x = angle - turns * 1.5707963267341256 - turns * 6.077100506506192e-11;
    const s = x * x, s2 = s * s, s4 = s2 * s2;
    const sin = x - x * s * (
          1.0 / 6 - s * (1.0 / 120) + s2 * (1.0 / 5040 - s * (1.0 / 362880)) +
          s4 * (1.0 / 39916800 - s * (1.0 / 6227020800) + s2 * (1.0 / 1307674368000))
        );
    const cos = 1 - s * (
          0.5 - s * (1.0 / 24) + s2 * (1.0 / 720 - s * (1.0 / 40320)) +
          s4 * (1.0 / 3628800 - s * (1.0 / 479001600) + s2 * (1.0 / 87178291200))
        );
    // Then turn by those quarters. Arithmetic beats a branch that cannot be predicted.
    const quadrant = <i32> <i64> turns;
    const sign = 1 - (quadrant & 2), odd = quadrant & 1;
    const quarterCos = <f64> (sign * (1 - odd)), quarterSin = <f64> (sign * odd);
    this.angle = angle;
    // Stored as the pair that `turned` loads, it need not wait for the cache.
    const turned = f64x2(quarterCos * cos - quarterSin * sin, quarterSin * cos + quarterCos * sin);
    v128.store(changetype<usize>(this), turned, offsetof<Pose>("cos"));
  }
}

export const POSE_BYTES = <i32> offsetof<Pose>();
