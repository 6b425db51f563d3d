/** Added to every squared distance, so that points that coincide have no force, and no NaN. */
const LEAST_SQUARE = 1e-40;

/** Point masses, and the exact attraction between them. */
export class Particles {
  readonly capacity: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly mass: Float64Array;
  /** What each one stands for, since a tree reorders them. */
  readonly id: Int32Array;
  /** The acceleration of each, for a constant of 1. */
  readonly pullX: Float64Array;
  readonly pullY: Float64Array;
  count = 0;
  softSquare = LEAST_SQUARE;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.mass = new Float64Array(capacity);
    this.id = new Int32Array(capacity);
    this.pullX = new Float64Array(capacity);
    this.pullY = new Float64Array(capacity);
  }

  /** Starts a sum over the first `count`. */
  begin(count: number, softening: number): void {
    this.count = count;
    this.softSquare = softening * softening + LEAST_SQUARE;
    this.clear();
  }

  clear(): void {
    this.pullX.fill(0, 0, this.count);
    this.pullY.fill(0, 0, this.count);
  }

  /** Exchanges two of them, before any sum. */
  swap(i: number, j: number): void {
    const { x, y, mass, id } = this, oldX = x[i], oldY = y[i], oldMass = mass[i], oldId = id[i];
    x[i] = x[j], y[i] = y[j], mass[i] = mass[j], id[i] = id[j];
    x[j] = oldX, y[j] = oldY, mass[j] = oldMass, id[j] = oldId;
  }

  /** Adds the attraction of all pairs in a range. */
  attractWithin(start: number, end: number): void {
    for (let i = start; i < end - 1; i++) this.attractBetween(i, i + 1, i + 1, end);
  }

  /** Adds the attraction between two ranges, to both. */
  attractBetween(startA: number, endA: number, startB: number, endB: number): void {
    const { x, y, mass, pullX, pullY, softSquare } = this;
    for (let i = startA; i < endA; i++) {
      const ownX = x[i], ownY = y[i], ownMass = mass[i];
      let sumX = 0, sumY = 0;
      for (let j = startB; j < endB; j++) {
        const dx = x[j] - ownX, dy = y[j] - ownY, square = dx * dx + dy * dy + softSquare;
        const strength = 1 / (square * Math.sqrt(square));
        const onOwn = mass[j] * strength, onOther = ownMass * strength;
        sumX += onOwn * dx;
        sumY += onOwn * dy;
        pullX[j] -= onOther * dx;
        pullY[j] -= onOther * dy;
      }
      pullX[i] += sumX;
      pullY[i] += sumY;
    }
  }
}
