// One step of a character under gravity. Before the solver runs, it sets out along the ground or
// through the air. The solver then moves it, with all that it bears on and pushes. After that, it
// comes down to the ground. All vectors are on the axes of its `Figure`.
import { coreOf } from "../../body/internal.ts";
import {
  add,
  dot,
  equals,
  length,
  normalize,
  scale,
  subtract,
  type Vector,
  ZERO,
} from "../../vector/vector.ts";
import { recordOf } from "../bridge/_upload.ts";
import { confined, type Figure } from "./_figure.ts";
import { firstHit, type Obstacle, overshootOf, rightOf, UP } from "./_obstacle.ts";
import { lookAhead, Path } from "./_path.ts";
import { type Approach, meet, push, toward } from "./_push.ts";
import type { CharacterState } from "./_state.ts";
import { contactOf, type Footing, isLoose, Terrain } from "./_terrain.ts";
import { MIN_SNAP, ROUNDING, SAMPLE_SPACING, SKIN, SLOP, STRENGTH } from "./_tuning.ts";

/** How a character sets out. */
export interface Intent {
  /** Its speed over the ground that it last stood on. */
  readonly speed: number;
  /** Its velocity before it was steered. */
  readonly incoming: Vector;
  /** Whether it stood, and nothing has thrown it up since. It then keeps to the ground. */
  readonly sticks: boolean;
}

/** What `land` needs to know of a walk. */
interface Walk {
  readonly ground: Footing;
  readonly groundVelocity: Vector;
  readonly path: Path;
  /** Along the ground, after what it has met. */
  readonly speed: number;
}

function beltOf({ surface, obstacle }: Footing): Vector {
  return scale(rightOf(surface), obstacle.neighbor.surfaceSpeed);
}

export class Stride {
  readonly #figure: Figure;
  readonly #state: CharacterState;
  readonly #seconds: number;
  /** Its acceleration down under gravity and all forces. Negative if they lift it. */
  readonly #pull: number;
  readonly #origin: Vector;
  /** The velocity that it set out with. */
  readonly #velocity: Vector;
  #walk: Walk | undefined;
  #effort = 0;
  /** How far `land` has moved it since it looked round. */
  #shifted = ZERO;

  /** Sets out. All forces must have been applied. */
  constructor(figure: Figure, state: CharacterState, intent: Intent, seconds: number) {
    const { motion, dynamics, body } = figure.core;
    this.#figure = figure;
    this.#state = state;
    this.#seconds = seconds;
    this.#origin = body.centroid;
    this.#pull = figure.gravity -
      figure.toOwn({ x: motion.forceX, y: motion.forceY }).y / dynamics.mass;
    const terrain = this.#survey((length(figure.velocity) + Math.abs(intent.speed)) * seconds);
    const ground = intent.sticks
      ? this.#findGround(terrain, SKIN * figure.size)
      : this.#findRest(terrain, intent.incoming);
    figure.velocity = ground ? this.#setOut(terrain, ground, intent) : this.#fly(terrain, intent);
    this.#velocity = figure.velocity;
    // On a sliver of a ledge it has sunk in a little, and would catch on the side of that.
    const isPerched = intent.sticks && !ground && terrain.findPerch();
    if (isPerched && this.#velocity.x !== 0) figure.shift(scale(UP, SLOP * figure.size / 2));
  }

  /** Once the bodies have moved, puts it on the ground if there is any, and returns its new state. */
  land(): Partial<CharacterState> {
    const figure = this.#figure, walk = this.#walk, { body, motion } = figure.core;
    const start = figure.toWorld(walk?.path.start ?? ZERO);
    // So that drawing glides up a stair.
    motion.previousX -= start.x;
    motion.previousY -= start.y;
    const terrain = this.#survey(walk?.path.drop ?? length(this.#velocity) * this.#seconds);
    const footing = walk?.path.drop === undefined
      ? this.#touchDown(terrain)
      : this.#keepToGround(terrain, walk, walk.path.drop);
    const ground = footing ?? this.#findPerch(terrain);
    const carry = ground ? this.#velocityOf(ground) : walk?.groundVelocity;
    return {
      ground: ground && Object.freeze({
        body: ground.obstacle.neighbor.body,
        point: confined(
          add(body.centroid, figure.toWorld(subtract(contactOf(ground), this.#shifted))),
        ),
        normal: figure.toWorld(ground.surface),
      }),
      groundVelocity: carry ? confined(figure.toWorld(carry)) : this.#state.groundVelocity,
      velocity: body.velocity,
      effort: this.#effort,
    };
  }

  #survey(way: number): Terrain {
    const terrain = Terrain.survey(this.#figure, this.#state, way, this.#seconds);
    const { passesOneWay } = recordOf(this.#figure.core);
    return terrain.without((obstacle) =>
      (passesOneWay && obstacle.neighbor.oneWay !== undefined) || this.#isTossed(terrain, obstacle)
    );
  }

  /** Whether debris is flying up from what it lay on, and bears no weight. That is no ground. */
  #isTossed(terrain: Terrain, obstacle: Obstacle): boolean {
    const figure = this.#figure, { core, gravity } = figure, { body } = obstacle.neighbor;
    const risesFrom = (base: Vector) =>
      figure.toOwn(subtract(body.velocity, base)).y > gravity * this.#seconds;
    if (!risesFrom(ZERO) || !terrain.isDebris(obstacle)) return false;
    return body.contacts().every(({ b, points, force, sensor }) =>
      sensor ||
      (b === core.body
        ? length(force) < gravity * core.dynamics.mass / 2
        : risesFrom(b.velocityAt(points[0])))
    );
  }

  #findGround(terrain: Terrain, depth: number): Footing | undefined {
    return this.#pull < -ROUNDING * this.#figure.gravity ? undefined : terrain.findGround(depth);
  }

  /** Ground that it touches and neither leaves nor is about to hit, which is the solver's to do. */
  #findRest(terrain: Terrain, velocity: Vector): Footing | undefined {
    const ground = this.#findGround(terrain, SLOP * this.#figure.size);
    if (!ground) return undefined;
    const fall = this.#figure.gravity * this.#seconds;
    const relative = subtract(velocity, this.#velocityOf(ground));
    const isLeaving = dot(relative, ground.surface) > fall / 2;
    const isFalling = dot(relative, ground.support) < -fall && !terrain.isDebris(ground.obstacle);
    return isLeaving || isFalling ? undefined : ground;
  }

  /** How far the ground takes it in this step, apart from a belt's running. */
  #carryOf(ground: Footing): Vector {
    const figure = this.#figure, seconds = this.#seconds, { mass } = figure.core.dynamics;
    const { neighbor } = ground.obstacle, travel = neighbor.travelAt(contactOf(ground));
    if (!isLoose(ground.obstacle, mass)) return travel;
    // Something light has too little momentum to take it along at once, or a pebble would fling it.
    const before = subtract(figure.toOwn(this.#state.groundVelocity), beltOf(ground));
    const most = STRENGTH * figure.gravity * seconds * neighbor.body.mass / mass;
    const kept = scale(before, seconds), carry = toward(kept, travel, most * seconds);
    // What its own weight squeezes away must not take it along, or the two would run off together.
    const isSqueezed = (carry.x - kept.x) * ground.support.x < 0 && carry.x * ground.support.x < 0;
    return isSqueezed ? { x: kept.x, y: carry.y } : carry;
  }

  #velocityOf(ground: Footing): Vector {
    return add(scale(this.#carryOf(ground), 1 / this.#seconds), beltOf(ground));
  }

  /** The most that it can push with, as the speed that this gives it in a step. */
  get #strength(): number {
    return Math.min(STRENGTH * this.#figure.gravity, this.#state.acceleration) * this.#seconds;
  }

  #setOut(terrain: Terrain, ground: Footing, { speed, incoming }: Intent): Vector {
    const figure = this.#figure, seconds = this.#seconds, along = rightOf(ground.surface);
    const stride = (speed + ground.obstacle.neighbor.surfaceSpeed) * seconds;
    // Round a corner of radius r, its weight keeps it down while v² < g·r.
    const hugsEdges = speed * speed < figure.gravity * figure.size;
    const path = new Path(terrain, ground, this.#carryOf(ground), stride, hugsEdges);
    const { hit, overshoot, start } = path, groundVelocity = this.#velocityOf(ground);
    const wanted = scale(path.move, 1 / seconds);
    let velocity = wanted;
    if (hit) {
      const approach = { hit, overshoot, velocity, incoming, along, strength: this.#strength };
      if (speed * hit.normal.x < 0) {
        this.#effort = push(
          figure,
          { ...approach, isAirborne: false },
          this.#state.effort,
          seconds,
        );
      }
      const strength = this.#strength - this.#effort;
      velocity = meet({ ...approach, strength, isAirborne: false }, seconds);
    }
    if (path.isBlocked) {
      speed = dot(subtract(velocity, groundVelocity), along);
    }
    this.#walk = { ground, groundVelocity, path, speed };
    if (!equals(start, ZERO)) figure.shift(start);
    // Its weight would take it back down into a valley that it leaves only by a very short stride.
    const slip = path.bend * this.#pull * seconds * seconds;
    this.#grip(terrain, ground, start.y > 0 || slip > Math.abs(stride) / 2);
    return velocity;
  }

  /** Does what the friction of its feet would: cancels the part of its weight that makes it slide. */
  #grip(terrain: Terrain, { support, obstacle }: Footing, isLifted: boolean): void {
    const figure = this.#figure, { mass } = figure.core.dynamics, { body } = obstacle.neighbor;
    const grip = scale(subtract(UP, scale(support, isLifted ? 0 : support.y)), this.#pull * mass);
    figure.addForce(grip);
    if (isLifted || body.sleeping || terrain.isDebris(obstacle)) return;
    // The ground then bears just its weight, and a boat that tilts is not driven off. Something very
    // light gets less, as that would throw it in a step in which the contact is slack.
    figure.addForce(scale(grip, -Math.min(STRENGTH * body.mass / mass, 1)), coreOf(body));
  }

  #fly(terrain: Terrain, { incoming }: Intent): Vector {
    const { velocity, size } = this.#figure, seconds = this.#seconds;
    // At the speed that it ends with: if it touched a slope still closing, the solver would lift it.
    const move = scale(subtract(velocity, scale(UP, this.#pull * seconds)), seconds);
    const reach = length(move) + SAMPLE_SPACING * size, { obstacles } = terrain;
    let hit = firstHit(obstacles, ZERO, scale(normalize(move), reach)), end = move;
    if (hit && terrain.isFloor(hit.normal)) {
      // It lands, and slides on.
      const along = rightOf(hit.normal), { position } = hit;
      end = add(move, scale(hit.normal, Math.max(overshootOf(hit, move), 0)));
      hit = firstHit(obstacles, position, scale(along, Math.sign(velocity.x) * reach));
    }
    if (!hit || terrain.isFloor(hit.normal)) return velocity;
    const overshoot = overshootOf(hit, end), along = rightOf(UP), strength = this.#strength;
    const approach: Approach = {
      hit,
      overshoot,
      velocity,
      incoming,
      along,
      strength,
      isAirborne: true,
    };
    return meet(approach, seconds);
  }

  /** Ends a flight, if it has come to rest on something. */
  #touchDown(terrain: Terrain): Footing | undefined {
    const figure = this.#figure, ground = this.#findRest(terrain, figure.velocity);
    if (!ground || this.#walk || figure.core.body.sleeping) return ground;
    // Having no friction, it has slid down the slope since it landed. Its feet would have held.
    const moved = figure.toOwn(subtract(figure.core.body.centroid, this.#origin));
    const slip = moved.x - this.#velocity.x * this.#seconds;
    if (!(slip * ground.surface.x > ROUNDING * figure.size)) return ground;
    const { kind, footing } = lookAhead(terrain, ground, -slip, 0);
    if (kind !== "smooth") return ground;
    this.#settle(footing, this.#velocity.x);
    return footing;
  }

  /** The solver may hold it on a sliver of a ledge, which is too narrow to be seen as ground. */
  #findPerch(terrain: Terrain): Footing | undefined {
    const { core, velocity } = this.#figure, fall = this.#pull * this.#seconds;
    const isHeld = fall > 0 && velocity.y - this.#velocity.y > -fall / 10;
    const perch = isHeld && recordOf(core).joints === 0 ? terrain.findPerch() : undefined;
    return perch && Math.abs(velocity.y - this.#velocityOf(perch).y) < fall / 10
      ? perch
      : undefined;
  }

  /** Ends a walk that was to end `drop` above the ground. */
  #keepToGround(terrain: Terrain, walk: Walk, drop: number): Footing | undefined {
    const figure = this.#figure, { core, size, gravity, velocity } = figure;
    const gain = subtract(velocity, this.#velocity);
    const isHoisted = recordOf(core).joints !== 0 && gain.y > SLOP * gravity * this.#seconds;
    const depth = isHoisted ? SLOP * size : drop + terrain.stepHeight + SKIN * size;
    const ground = this.#findGround(terrain, depth);
    if (!ground || isHoisted || core.body.sleeping) return ground;

    if (this.#isThrown(terrain, walk, ground)) return undefined;
    const speed = walk.speed + dot(gain, rightOf(walk.ground.surface));
    this.#settle(ground, dot(walk.groundVelocity, rightOf(ground.surface)) + speed);
    return ground;
  }

  /** Whether a catapult or an impact has thrown it high. A lift that turns back has not. */
  #isThrown(terrain: Terrain, walk: Walk, ground: Footing): boolean {
    const { size, gravity, velocity } = this.#figure, leap = Math.sqrt(2 * gravity * size);
    const parting = dot(subtract(velocity, this.#velocityOf(ground)), ground.surface);
    const isOnDynamic = walk.ground.obstacle.neighbor.body.type === "dynamic";
    if (isOnDynamic && walk.groundVelocity.y > leap) return parting > gravity * this.#seconds;
    // What stops it may turn its speed upwards, and so may a rise that it reaches as the step ends.
    const meetsRise = terrain.obstacles.some(({ neighbor, near }) =>
      neighbor.body.type === "static" && near.distance < SLOP * size &&
      dot(near.normal, this.#velocity) < -leap
    );
    const deflection = walk.path.isBlocked || meetsRise ? length(this.#velocity) : 0;
    return Math.min(velocity.y - this.#velocity.y, parting) > leap + deflection;
  }

  /** Puts it on a footing, with a `speed` along that and the ground's own across it. */
  #settle(ground: Footing, speed: number): void {
    const figure = this.#figure, { surface, x, y } = ground;
    if (x !== 0 || y < -MIN_SNAP * figure.size) figure.shift(this.#shifted = { x, y });
    const across = scale(surface, dot(this.#velocityOf(ground), surface));
    figure.velocity = add(scale(rightOf(surface), speed), across);
  }
}
