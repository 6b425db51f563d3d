// How bodies look. The work that depends only on a body's shapes and colour is done once.
import type { Body, Shape, ShapeEntry } from "../body/mod.ts";
import type { Color } from "../color/mod.ts";
import type { Scene } from "../scene/mod.ts";
import { add, vec, type Vector } from "../vector/mod.ts";
import type { Paint } from "./_backend.ts";
import { type Figure, type Solid, toFigure } from "./_figure.ts";
import { NO_PAINT, shade, toPaint } from "./_paint.ts";
import type { Pen } from "./_pen.ts";

const PALETTE = ["#f2705d", "#f7a94f", "#f5d76b", "#74cf8e", "#4fc1d9", "#6f9bf5", "#c08cf0"];
const STATIC_COLOR = "#66728c";
const KINEMATIC_COLOR = "#a9b7d0";
const OUTLINE_BRIGHTNESS = 0.62;
const SENSOR_OPACITY = 0.25;
/** An outline takes no more than this share of a shape's depth, so small shapes keep their colour. */
const MAX_OUTLINE_SHARE = 0.3;
/** Widths in screen coordinates. */
const OUTLINE_WIDTH = 1.5, CHAIN_WIDTH = 3, MIN_SPOKE_RADIUS = 6;
const MAX_SHARED_FIGURES = 2048, MAX_SHARED_VERTICES = 16;

/** Paints and a width in device pixels, to use in place of a body's own. */
export interface Ink {
  readonly fill: Paint;
  readonly outline: Paint;
  readonly width: number;
}

/** One shape of a body. */
interface Part {
  readonly figure: Figure | undefined;
  /** A chain's points, or the spoke that shows a circle turning. */
  readonly line: readonly Vector[] | undefined;
  readonly loop: boolean;
  readonly fill: Paint;
  readonly outline: Paint;
  readonly next: Part | undefined;
}

/** A body's parts, and what they were made from. */
interface Look {
  readonly paletteColor: string;
  shapes: readonly ShapeEntry[] | undefined;
  color: Color | undefined;
  type: string;
  sensor: boolean;
  /** The scale that its curves were made for, or 0 if it has none. */
  detail: number;
  first: Part | undefined;
}

/** Keeps the looks of bodies, and draws them. */
export class Wardrobe {
  readonly #looks = new WeakMap<Body, Look>();
  readonly #lineups = new WeakMap<readonly Body[], Look[]>();
  // Equal shapes share a figure, so that a pile of crates stays in the processor's cache.
  readonly #figures = new Map<string, Figure>();
  #colorsGiven = 0;

  /** Draws the bodies of a scene that are not `hidden`. */
  drawScene(pen: Pen, scene: Scene, density: number, hidden?: readonly boolean[]): void {
    const { bodies } = scene, detail = detailFor(pen.scale);
    let looks = this.#lineups.get(bodies);
    if (!looks) this.#lineups.set(bodies, looks = bodies.map((body) => this.#lookOf(body)));
    const poses = scene.displayTransforms();
    for (let i = 0; i < bodies.length; i++) {
      if (hidden?.[i]) continue;
      pen.place(poses[4 * i], poses[4 * i + 1], poses[4 * i + 2], poses[4 * i + 3]);
      for (let part = this.#dress(looks[i], bodies[i], detail); part; part = part.next) {
        drawPart(pen, part, density);
      }
    }
  }

  /** Draws one body, in its own colours unless `ink` is given. */
  drawBody(pen: Pen, body: Body, density: number, ink?: Ink): void {
    const first = this.#dress(this.#lookOf(body), body, detailFor(pen.scale));
    const { displayPosition: { x, y }, displayAngle } = body;
    pen.place(x, y, Math.cos(displayAngle), Math.sin(displayAngle));
    for (let part = first; part; part = part.next) {
      if (!ink) drawPart(pen, part, density);
      else if (part.figure) pen.figure(part.figure, ink.fill, ink.outline, ink.width);
      else if (part.line) pen.path(part.line, part.loop, ink.fill || ink.outline, ink.width);
    }
  }

  #lookOf(body: Body): Look {
    let look = this.#looks.get(body);
    if (!look) {
      look = {
        paletteColor: PALETTE[this.#colorsGiven % PALETTE.length],
        shapes: undefined,
        color: undefined,
        type: "",
        sensor: false,
        detail: 0,
        first: undefined,
      };
      if (body.type === "dynamic") this.#colorsGiven++;
      this.#looks.set(body, look);
    }
    return look;
  }

  #dress(look: Look, body: Body, detail: number): Part | undefined {
    if (
      look.shapes !== body.shapes || look.color !== body.color || look.type !== body.type ||
      look.sensor !== body.sensor || (look.detail !== 0 && look.detail !== detail)
    ) this.#remake(look, body, detail);
    return look.first;
  }

  #remake(look: Look, body: Body, detail: number): void {
    const { shapes, color, type, sensor } = body;
    const plain = type === "static" ? STATIC_COLOR : KINEMATIC_COLOR;
    const paint = toPaint(color ?? (type === "dynamic" ? look.paletteColor : plain));
    Object.assign(look, { shapes, color, type, sensor, detail: 0, first: undefined });
    for (let i = shapes.length - 1; i >= 0; i--) {
      const { shape } = shapes[i], seeThrough = shapes[i].sensor ?? sensor;
      const chain = "kind" in shape && shape.kind === "chain" ? shape : undefined;
      const rolls = "kind" in shape && shape.kind === "circle" && type === "dynamic" && !seeThrough;
      if (isCurved(shape)) look.detail = detail;
      look.first = {
        figure: chain ? undefined : this.#figureOf(shape as Solid, detail),
        line: rolls ? [shape.center, add(shape.center, vec(0.9 * shape.radius, 0))] : chain?.points,
        loop: chain?.loop ?? false,
        fill: seeThrough ? shade(paint, 1, SENSOR_OPACITY) : paint,
        outline: seeThrough ? paint : shade(paint, OUTLINE_BRIGHTNESS),
        next: look.first,
      };
    }
  }

  #figureOf(shape: Solid, detail: number): Figure {
    const small = "kind" in shape ? shape.kind !== "region" : shape.length <= MAX_SHARED_VERTICES;
    if (!small) return toFigure(shape, detail);
    const key = `${isCurved(shape) ? detail : 0}${JSON.stringify(shape)}`;
    let figure = this.#figures.get(key);
    if (!figure) {
      if (this.#figures.size === MAX_SHARED_FIGURES) this.#figures.clear();
      this.#figures.set(key, figure = toFigure(shape, detail));
    }
    return figure;
  }
}

/** The next power of two, so that zooming seldom remakes a curve. */
function detailFor(scale: number): number {
  return 2 ** Math.ceil(Math.log2(scale));
}

function isCurved(shape: Shape): boolean {
  return "radius" in shape && shape.radius > 0;
}

function drawPart(pen: Pen, part: Part, density: number): void {
  const { figure, line } = part;
  if (figure) {
    const depth = figure.depth * pen.scale;
    const width = Math.min(OUTLINE_WIDTH * density, MAX_OUTLINE_SHARE * depth);
    // An outline under half a pixel wide would only flicker.
    pen.figure(figure, part.fill, width < 0.5 ? NO_PAINT : part.outline, width);
    if (line && depth >= MIN_SPOKE_RADIUS * density) pen.path(line, false, part.outline, width);
  } else if (line) {
    pen.path(line, part.loop, part.fill, CHAIN_WIDTH * density);
  }
}
