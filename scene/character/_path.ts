// Follows the ground for one step. The solver can only take a body along a straight line, so the
// result is a line that clears the ground. The character comes down from its end afterwards.
import { add, cross, dot, equals, scale, type Vector, ZERO } from "../../vector/vector.ts";
import {
  firstHit,
  type Hit,
  type Obstacle,
  overshootOf,
  rightOf,
  type Top,
  UP,
} from "./_obstacle.ts";
import { canLeanOn } from "./_push.ts";
import { contactOf, type Footing, gradientOf, isLoose, type Terrain } from "./_terrain.ts";
import { MAX_SAMPLES, ROUNDING, SAMPLE_SPACING, SKIN, SLOP, STRENGTH } from "./_tuning.ts";

/** What the ground ahead is to a walker: smooth, a step up or down, a ledge or a wall. */
export type Ahead =
  | { readonly kind: "smooth" | "up" | "down"; readonly footing: Footing }
  | { readonly kind: "ledge" | "wall"; readonly footing?: undefined };

type Ending = "ground" | "ledge" | "wall";

const BISECTIONS = 6;
/** Where the normals of two shapes differ by more than this cosine, it is beside one, not on it. */
const BESIDE_COSINE = 0.1;
/** What touches it with a normal that points down by more than this lies on its head. */
const LOAD_COSINE = 0.7;

/** Whether a round foot first meets a corner where that is steep, on its way to where it is not. */
function meetsSteeply(terrain: Terrain, at: Footing, footing: Footing): boolean {
  if (!footing.isCorner) return false;
  const move = scale(rightOf(at.surface), (footing.x - at.x) / at.surface.y);
  const hit = footing.obstacle.cast(at, move, at.time);
  return hit !== undefined && !terrain.isFloor(hit.normal);
}

/** Looks at the ground that is `dx` to the right of `at`, at a later `time` of the step. */
export function lookAhead(terrain: Terrain, at: Footing, dx: number, time: number): Ahead {
  const { size } = terrain.figure, travel = scale(at.obstacle.travel, time - at.time);
  const run = dx - travel.x, base = add(at, travel), expected = gradientOf(at.surface) * run;
  // From below, so that a low ceiling over a crest is not taken for the ground.
  const footing = terrain.findFooting({ x: base.x, y: base.y + Math.min(expected, 0) }, run, time);
  if (!footing) return { kind: "ledge" };
  const rise = footing.y - base.y, after = gradientOf(footing.surface) * run;
  const isBend = (rise - expected) * (rise - after) <= 0 ||
    Math.min(Math.abs(rise - expected), Math.abs(rise - after)) < SLOP * size / 4;
  const isSame = footing.obstacle === at.obstacle && at.surface === at.support;
  const isSmooth = isSame || (isBend && !meetsSteeply(terrain, at, footing));
  if (isSmooth && footing.surface === footing.support) return { kind: "smooth", footing };

  // A step is measured between the points of contact, whatever the shape of the foot.
  const height = Math.abs(contactOf(footing).y - contactOf(at).y - travel.y);
  const slant = Math.max(
    Math.abs(at.isCorner ? 0 : expected),
    Math.abs(footing.isCorner ? 0 : after),
  );
  const isUp = rise > expected;
  if (footing.kind !== "slope" && height <= terrain.stepHeight + SKIN * size + slant) {
    return { kind: isUp ? "up" : "down", footing };
  }
  return { kind: isUp ? "wall" : "ledge" };
}

/** Whether the kernel lets a body slide from one obstacle to another without catching on it. */
function isSeamless({ neighbor: from }: Obstacle, { neighbor: to }: Obstacle): boolean {
  if (from.body === to.body || to.oneWay) return true;
  return from.body.type === "static" && to.body.type === "static" && !from.oneWay;
}

export class Path {
  /** How far to shift before the step, to get over a stair. */
  readonly start: Vector;
  /** How far to go from there in the step. */
  readonly move: Vector;
  /** How far to come down after it, or `undefined` if it walks off a ledge. */
  readonly drop: number | undefined;
  /** The sine of the angle by which the ground turns upwards on the way. */
  readonly bend: number;
  /** Whether there is something ahead that it cannot walk on. */
  readonly isBlocked: boolean;
  /** That thing, and how far `move` goes into it. */
  readonly hit: Hit | undefined;
  readonly overshoot: number = 0;
  readonly #terrain: Terrain;
  readonly #ground: Footing;
  readonly #carry: Vector;
  readonly #stride: number;
  readonly #hugsEdges: boolean;
  /** The last place that it has reached, and the time of the last that it has tried. */
  #at: Footing;
  #aim = 0;
  /** How far the line must be raised: at both ends for a stair, or at its end for a valley. */
  #lift = 0;
  #climb = 0;
  #nudge = 0;

  /**
   * @param carry How far the ground takes it in the step.
   * @param stride How far it walks along the ground, to the right.
   * @param hugsEdges Whether it is slow enough to roll round the brink of a ledge.
   */
  constructor(all: Terrain, ground: Footing, carry: Vector, stride: number, hugsEdges: boolean) {
    const walk = scale(rightOf(ground.surface), stride), straight = add(carry, walk);
    const { size, core } = all.figure, heading = Math.sign(stride || carry.x);
    // What comes at it from behind, or lies on its head, is the solver's business.
    this.#terrain = all.without((obstacle) => {
      const { normal } = obstacle.near;
      if (normal.y < -LOAD_COSINE && isLoose(obstacle, STRENGTH * core.dynamics.mass)) return true;
      const isAhead = dot(normal, walk) < 0 || dot(normal, straight) < 0;
      return !isAhead && !equals(obstacle.travel, ZERO) && !all.isFloor(normal) &&
        obstacle.neighbor.body !== ground.obstacle.neighbor.body;
    });
    this.#ground = this.#at = ground;
    this.#carry = carry;
    this.#stride = stride;
    this.#hugsEdges = hugsEdges;
    const way = Math.abs(stride) + Math.abs(carry.x);
    let ending = way > ROUNDING * size ? this.#follow(way) : undefined;
    if (ending === "ground") ending = this.#peek(heading, straight);
    this.isBlocked = ending === "wall";
    if (this.isBlocked) this.hit = this.#findWall(heading, way);
    const stops = this.isBlocked && this.#approach();

    // A round foot would leave a ledge diving, if it went on as the brink does.
    const at = this.#at, isBrink = ending === "ledge" && at.isCorner;
    const rest = scale(rightOf(isBrink ? UP : at.surface), stops ? 0 : stride);
    const end = add(at, scale(add(carry, rest), 1 - at.time));
    if (this.hit) this.overshoot = overshootOf(this.hit, end);
    const run = end.x - this.#nudge;
    let rise = this.#heightOfLine(run, 1) + (this.#lift > 0 ? 0 : this.#climb);
    if (isBrink && ground.isCorner) rise = Math.max(rise, carry.y);
    this.start = { x: this.#nudge, y: this.#lift };
    this.bend = heading * cross(ground.surface, at.surface);
    this.move = { x: run, y: rise };
    this.drop = ending === "ledge" ? undefined : Math.max(this.#lift + rise - end.y, 0);
  }

  /** It runs into what it can lean on, and stops short of all else. Tells whether it stops. */
  #approach(): boolean {
    const { hit } = this, leans = hit !== undefined && canLeanOn(hit);
    if (leans && hit.obstacle.neighbor.body.type !== "static") return false;
    this.#closeIn();
    // A slope that is barely too steep ends the ground, but what is hit is a face buried beyond it.
    const room = SKIN * this.#terrain.figure.size;
    return !leans || (this.#at.time < 1 && overshootOf(hit, this.#at) < -room);
  }

  /** The height of the line that goes on as the ground under it does. */
  #heightOfLine(x: number, time: number): number {
    const carried = scale(this.#carry, time);
    return carried.y + gradientOf(this.#ground.surface) * (x - carried.x);
  }

  #follow(way: number): Ending {
    const spacing = SAMPLE_SPACING * this.#terrain.figure.size;
    const count = Math.min(Math.ceil(way / spacing), MAX_SAMPLES);
    for (let i = 1; i <= count; i++) {
      const ending = this.#advance(this.#aim = i / count);
      if (ending !== "ground") return ending;
    }
    return "ground";
  }

  /** Goes on from the last place until a `time` of the step, if there is ground all the way. */
  #advance(time: number): Ending {
    const at = this.#at, dx = (this.#carry.x + this.#stride * at.surface.y) * (time - at.time);
    const { kind, footing } = lookAhead(this.#terrain, at, dx, time);
    if (!footing) return kind;
    if (kind === "down" && footing.kind === "edge" && !this.#hugsEdges) return "ledge";
    if (!this.#clear(footing, kind === "up")) return "wall";
    const excess = footing.y - this.#ground.y - this.#heightOfLine(footing.x, time);
    this.#climb = Math.max(this.#climb, excess / time);
    this.#at = footing;
    return "ground";
  }

  /** Goes as near as it can to the place that it could not reach, by bisection. */
  #closeIn(): void {
    for (let i = 0, far = this.#aim; i < BISECTIONS && this.#at.time < far; i++) {
      const time = (this.#at.time + far) / 2;
      if (this.#advance(time) !== "ground") far = time;
    }
  }

  /** Looks past the end, since the solver stops it at what it has yet to overlap by the slop. */
  #peek(heading: number, straight: Vector): Ending {
    const terrain = this.#terrain, at = this.#at, { size } = terrain.figure;
    const toe = heading * 3 * SLOP * size, { kind, footing } = lookAhead(terrain, at, toe, 1);
    const isClosing = footing &&
      (straight.x - footing.obstacle.travel.x) * heading > ROUNDING * size;
    if (footing && isClosing && footing.obstacle !== at.obstacle && kind === "up") {
      if (!this.#clear(footing, true)) return "wall";
      this.#nudge = toe;
      this.#at = footing;
    } else if (footing && isClosing) this.#clear(footing, false);
    const far = lookAhead(terrain, this.#at, heading * SAMPLE_SPACING * size, 1);
    return kind === "wall" || far.kind === "wall" ? "wall" : "ground";
  }

  /** Lifts the line over a place if it needs that, and tells whether there is headroom. */
  #clear(footing: Footing, isStep: boolean): boolean {
    const ground = this.#ground, slop = SLOP * this.#terrain.figure.size;
    // It has sunk into the ground a little, and would catch on the side of what is flush with that.
    const isLip = ({ obstacle }: Top) =>
      dot(obstacle.near.normal, ground.support) < BESIDE_COSINE &&
      !isSeamless(ground.obstacle, obstacle);
    const mayCatch = isStep || this.#lift !== 0 || footing.level.some(isLip) || this.#isOverRiser();
    if (!mayCatch) return true;
    const needed = footing.y - this.#heightOfLine(footing.x, footing.time);
    const lift = Math.max(needed, this.#climb * footing.time) + slop;
    if (lift <= this.#lift) return true;
    const ceiling = firstHit(this.#terrain.obstacles, ZERO, scale(UP, lift + slop));
    const headroom = ceiling ? Math.max(ceiling.position.y, 0) : Infinity;
    if (isStep && needed > headroom + slop) return false;
    this.#lift = Math.min(lift, headroom);
    return true;
  }

  /** Whether it has only just got over the top of something steep, which the solver still feels. */
  #isOverRiser(): boolean {
    const terrain = this.#terrain, slop = SLOP * terrain.figure.size;
    const heading = Math.sign(this.#stride);
    return terrain.obstacles.some((obstacle) => {
      if (obstacle.near.distance >= slop) return false;
      const behind = obstacle.topAt(-heading * slop, 0), ahead = obstacle.topAt(heading * slop, 0);
      return behind && ahead && !terrain.isFloor(behind.normal) && terrain.isFloor(ahead.normal);
    });
  }

  /** The first thing ahead of the last place that is no floor. */
  #findWall(heading: number, way: number): Hit | undefined {
    const terrain = this.#terrain, at = this.#at;
    const reach = way * (1 - at.time) + 2 * SAMPLE_SPACING * terrain.figure.size;
    const ray = scale(rightOf(at.surface), heading * reach);
    for (let { obstacles } = terrain;;) {
      const hit = firstHit(obstacles, at, ray, at.time);
      if (!hit || !terrain.isFloor(hit.normal)) return hit;
      obstacles = obstacles.filter((obstacle) => obstacle !== hit.obstacle);
    }
  }
}
