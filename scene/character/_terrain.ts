// Where a character can stand. The ground at any x is the highest top of an obstacle that it would
// sink to, or rise to out of what it is in. So seams and buried faces are never seen.
import { coreOf } from "../../body/internal.ts";
import { cos } from "../../internal/trig.ts";
import { type Vector, ZERO } from "../../vector/vector.ts";
import { recordOf } from "../bridge/_upload.ts";
import type { Figure } from "./_figure.ts";
import { type Obstacle, type Top, UP } from "./_obstacle.ts";
import { ROUNDING, SCAN_SAMPLES, SCAN_SPACING, SKIN, SLOP, WALL_COSINE } from "./_tuning.ts";

/** What a character can climb. */
export interface Limits {
  readonly maxSlope: number;
  readonly stepHeight: number | undefined;
}

/** The ground at one place. */
export interface Footing extends Top {
  /**
   * A `"floor"` is no steeper than the limit. All the others are: a `"stair"` is a stretch between
   * two floors that is no higher than a step, an `"edge"` is the brink of a floor under a round foot,
   * and a `"crevice"` holds from both sides. Only on a `"slope"` can it not stand.
   */
  readonly kind: "floor" | "stair" | "edge" | "crevice" | "slope";
  /** The normal to walk by: that of a floor, and otherwise up. */
  readonly surface: Vector;
  /** The normal of what holds it: that of its top, or up in a crevice. */
  readonly support: Vector;
  /** The tops that are at about this height, with its own. */
  readonly level: readonly Top[];
}

/** The rise of a surface for each unit to the right. */
export function gradientOf({ x, y }: Vector): number {
  return -x / y;
}

/** Where a character on a top touches the body under it. */
export function contactOf(top: Top): Vector {
  return top.obstacle.contactAt(top, top.normal, top.time);
}

/** Whether nothing but contacts holds a body, and it weighs less than `mass`. */
export function isLoose({ neighbor: { body } }: Obstacle, mass: number): boolean {
  return body.mass < mass && recordOf(coreOf(body)).joints === 0;
}

export class Terrain {
  readonly figure: Figure;
  readonly obstacles: readonly Obstacle[];
  readonly stepHeight: number;
  readonly #limits: Limits;
  /** The least y of a floor's normal. */
  readonly #floorCosine: number;

  constructor(figure: Figure, obstacles: readonly Obstacle[], limits: Limits) {
    this.figure = figure;
    this.obstacles = obstacles;
    this.stepHeight = stepHeightOf(figure, limits);
    this.#limits = limits;
    this.#floorCosine = Math.max(cos(limits.maxSlope) - ROUNDING, ROUNDING);
  }

  /** The terrain round a character that goes up to `way` in a step of `seconds`. */
  static survey(figure: Figure, limits: Limits, way: number, seconds: number): Terrain {
    // The ground may fall away faster than it goes forward, and a stair has to be seen whole.
    const margin = 2 * way + stepHeightOf(figure, limits) + figure.size;
    return new Terrain(figure, figure.survey(margin, seconds), limits);
  }

  without(isLeftOut: (obstacle: Obstacle) => boolean): Terrain {
    const kept = this.obstacles.filter((obstacle) => !isLeftOut(obstacle));
    return kept.length < this.obstacles.length
      ? new Terrain(this.figure, kept, this.#limits)
      : this;
  }

  isFloor(normal: Vector): boolean {
    return normal.y >= this.#floorCosine;
  }

  /** Whether something is too light and too small to be a slope to a character, as a pebble is. */
  isDebris(obstacle: Obstacle): boolean {
    const { core, left, right } = this.figure;
    if (!isLoose(obstacle, core.dynamics.mass)) return false;
    const { neighbor: { body, radius } } = obstacle;
    return 2 * (recordOf(coreOf(body)).reach + radius) < right - left;
  }

  /** What it can stand on where it is, or up to `depth` below that. */
  findGround(depth: number): Footing | undefined {
    const footing = this.findFooting(ZERO, 0, 0, depth);
    if (footing?.kind !== "slope") return footing;
    const touch = this.#slop, side = Math.sign(footing.normal.x);
    const isWedged = footing.obstacle.near.distance < touch &&
      this.obstacles.some(({ isSolid, near: { distance, normal } }) =>
        isSolid && distance < touch && side * normal.x < -WALL_COSINE && normal.y > -WALL_COSINE
      );
    return isWedged ? { ...footing, kind: "crevice", support: UP } : undefined;
  }

  /** What it touches lowest down, as the ground of a character that is known to be held up. */
  findPerch(): Footing | undefined {
    const [top] = this.obstacles.filter(({ isSolid, near }) =>
      isSolid && near.distance < this.#slop
    )
      .map((obstacle): Top => {
        const { normal } = obstacle.near;
        return { obstacle, ...ZERO, time: 0, normal, isCorner: false, isAtSide: true };
      }).sort((a, b) => contactOf(a).y - contactOf(b).y);
    return top && { ...top, kind: "crevice", surface: UP, support: UP, level: [top] };
  }

  /** The ground a `run` to the right of `from`, unless it is over `depth` below that. */
  findFooting(from: Vector, run: number, time: number, depth = Infinity): Footing | undefined {
    const tops = this.#findTops(from, run, time), [top] = tops;
    if (!top || (from.y - top.y) * top.normal.y > depth || from.y - top.y > depth + this.#skin) {
      return undefined;
    }
    const kind = this.isFloor(top.normal) ? "floor" : this.#classify(top);
    if (kind === "floor") return this.#onFloor(tops);
    const foot = kind === "slope" && run * top.normal.x >= 0 ? this.#findFoot(tops) : -1;
    if (foot > 0) return this.#onFloor(tops.slice(foot));
    return { ...top, kind, surface: UP, support: top.normal, level: [top] };
  }

  get #slop(): number {
    return SLOP * this.figure.size;
  }

  get #skin(): number {
    return SKIN * this.figure.size;
  }

  /** The tops that are under a character once it has risen out of everything, highest first. */
  #findTops(from: Vector, run: number, time: number): Top[] {
    const x = from.x + run;
    const all = this.obstacles.flatMap((obstacle) => obstacle.topAt(x, time) ?? []);
    // The side of an obstacle is ground only where it carries on from other ground.
    const carriesOn = ({ y, normal, isCorner }: Top) =>
      !isCorner && normal.y > WALL_COSINE &&
      all.some((other) => !other.isAtSide && Math.abs(y - other.y) * normal.y < this.#slop);
    const tops = all.filter((top) => !top.isAtSide || carriesOn(top)).sort((a, b) => b.y - a.y);
    let y = from.y;
    for (let top: Top | undefined; (top = findEnclosing(tops, { x, y }));) y = top.y;
    return tops.filter(({ obstacle, normal, y: height }) => {
      // A one-way ramp that begins within the run holds it too, since it came from above that.
      const ramp = obstacle.neighbor.oneWay ? Math.max(gradientOf(normal) * run, 0) : 0;
      return (height - y - (this.isFloor(normal) ? ramp : 0)) * normal.y <= obstacle.allowance;
    });
  }

  /** The index of the floor among `tops`, if it is at the foot of the slope that is the first. */
  #findFoot(tops: readonly Top[]): number {
    const index = tops.findIndex(({ normal }) => this.isFloor(normal)), [slope] = tops;
    const above = index < 0 ? Infinity : slope.y - tops[index].y;
    if (above * slope.normal.y > slope.obstacle.allowance) return -1;
    // A floor comes out from under the slope. The corner between two steep pieces does not.
    const back = above / (gradientOf(tops[index].normal) - gradientOf(slope.normal));
    const [before] = this.#findTops(
      slope,
      back + Math.sign(slope.normal.x) * this.#slop / 4,
      slope.time,
    );
    return before && this.isFloor(before.normal) ? index : -1;
  }

  /** Stands on the first of `tops`. Of floors that are flush, it takes the one most under it. */
  #onFloor(tops: readonly Top[]): Footing {
    const { left, right } = this.figure, [first] = tops;
    const level = tops.filter(({ y, normal }) => first.y - y < this.#skin && this.isFloor(normal));
    const offset = (top: Top) => Math.abs(contactOf(top).x - top.x - (left + right) / 2);
    const isFlush = ({ y, normal }: Top) =>
      first.y - y < this.#slop / 4 && Math.abs(normal.x - first.normal.x) < SLOP;
    const top = level.reduce((best, other) =>
      isFlush(other) && offset(other) < offset(best) ? other : best
    );
    const surface = this.isDebris(top.obstacle) ? UP : top.normal;
    return { ...top, y: first.y, kind: "floor", surface, support: top.normal, level };
  }

  #classify(top: Top): Footing["kind"] {
    const most = this.stepHeight + this.#skin, uphill = -Math.sign(top.normal.x);
    const upper = this.#findEndOfSteep(top, uphill), height = contactOf(top).y;
    if (upper === undefined) return "slope";
    const lower = this.#findEndOfSteep(top, -uphill);
    if (lower !== undefined && upper - lower <= most) return "stair";
    const isUnderfoot = height - (top.y + this.figure.soles) <= most;
    return isUnderfoot && upper - height <= this.#skin ? "edge" : "slope";
  }

  /** The height of the ground where a steep stretch ends, if that is within a step of `top`. */
  #findEndOfSteep(top: Top, direction: number): number | undefined {
    const run = direction * SCAN_SPACING * this.figure.size, start = contactOf(top).y;
    for (let i = 0, at = top; i < SCAN_SAMPLES; i++) {
      [at] = this.#findTops(at, run, top.time);
      const height = at && contactOf(at).y;
      if (!(Math.abs(height - start) <= this.stepHeight + this.#skin)) break;
      if (this.isFloor(at.normal) || at.normal.x * top.normal.x < 0) return height;
    }
    return undefined;
  }
}

function stepHeightOf({ soles, crown }: Figure, { stepHeight }: Limits): number {
  return stepHeight ?? Math.max(crown - soles, 0) / 4;
}

/** The highest of `tops` whose obstacle a position is too deep in. */
function findEnclosing(tops: readonly Top[], position: Vector): Top | undefined {
  return tops.find(({ y, obstacle, time }) => y > position.y && obstacle.encloses(position, time));
}
