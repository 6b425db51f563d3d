// Graph colouring. Constraints of one colour share no dynamic body, so any four of them with the
// same layout can fill a batch.
import { max, min } from "../core/math.ts";
import { prefetch } from "../core/memory.ts";
import { Words } from "../core/scratch.ts";
import { Quad } from "../core/simd.ts";
import { Edge, EdgeFlag, EdgeList, jointEdges } from "../dynamics/graph.ts";
import { islands } from "../dynamics/islands.ts";
import { COLOR_STRETCH } from "../tuning.ts";
import { Joint } from "../world/joint.ts";

/** The colour of what found no other free. Each such constraint has a batch to itself. */
const OVERFLOW = 0;
const COLORS = 32, LAYOUTS = 32;

/** For each colour the layouts in use, as bits, and for each of those the head of a list. */
const layoutsInUse = changetype<Words>(memory.data(4 * COLORS));
const heads = changetype<Words>(memory.data(4 * COLORS * LAYOUTS));

/** The edges of the next batch. */
export const dealt = changetype<Quad<Edge>>(memory.data(16, 16));

/**
 * Gives an edge the colour that it had if that is free, which keeps the order of solving steady.
 * Edges to what is not dynamic take high colours: they are solved last, and so hold best.
 */
function paint(edge: Edge, field: usize): i32 {
  const a = changetype<usize>(islands.vertex(max(edge.a, 0))) + field;
  const b = changetype<usize>(islands.vertex(max(edge.b, 0))) + field;
  const open = ~(load<u32>(a) | load<u32>(b) | 1 << OVERFLOW);
  let color: i32 = edge.color;
  if (!(open >> color & 1)) color = min(edge.a, edge.b) > 0 ? ctz(open) : COLORS - 1 - clz(open);
  if (open == 0 || edge.flags & EdgeFlag.Wide) color = OVERFLOW;
  store<u32>(a, load<u32>(a) | <u32> (edge.a > 0) << color);
  store<u32>(b, load<u32>(b) | <u32> (edge.b > 0) << color);
  edge.color = <u8> color;
  return color;
}

/** Deals a partition's list of edges into batches, in order of colour. */
@unmanaged
export class Dealer {
  private edges: EdgeList;
  private links: Words;
  private colorField: usize;
  /** The first edge that has no colour yet, and the rest of the list that is being dealt. */
  private unpainted: i32;
  private current: i32;
  private color: i32;
  private colorsInUse: u32;

  start(edges: EdgeList, links: Words, first: i32, colorField: usize): void {
    this.edges = edges;
    this.links = links;
    this.unpainted = first;
    this.colorField = colorField;
  }

  get isBetweenStretches(): bool {
    return this.current == 0 && this.colorsInUse == 0;
  }

  /** Sorts the next stretch of edges, whose bodies stay in the cache from colour to colour. */
  private paintStretch(): void {
    const edges = this.edges, links = this.links, field = this.colorField;
    let name = this.unpainted, colors: u32 = 0;
    for (let count = 0, ahead = name; ahead != 0 && count < COLOR_STRETCH; count++) {
      const item = edges.edge(ahead - 1).item;
      ahead = links.at(ahead);
      prefetch(item);
      prefetch(item, 64);
      if (edges != jointEdges || changetype<Joint>(item).isLoose) continue;
      prefetch(item, 128);
      prefetch(item, 192);
    }
    for (let count = 0; name != 0 && count < COLOR_STRETCH; count++) {
      const edge = edges.edge(name - 1), color = paint(edge, field), next = links.at(name);
      const list = color * LAYOUTS + edge.layout;
      colors |= 1 << color;
      layoutsInUse.put(color, layoutsInUse.at(color) | 1 << <i32> edge.layout);
      links.put(name, heads.at(list));
      heads.put(list, name);
      name = next;
    }
    this.unpainted = name;
    this.colorsInUse = colors;
  }

  /** Puts the edges of the next batch in `dealt`, and returns how many, or 0 at the end. */
  next(): i32 {
    if (this.current == 0) {
      if (this.colorsInUse == 0) this.paintStretch();
      if (this.colorsInUse == 0) return 0;
      const color = this.color = ctz(this.colorsInUse), layouts = layoutsInUse.at(color);
      this.current = heads.at(color * LAYOUTS + ctz(layouts));
      heads.put(color * LAYOUTS + ctz(layouts), 0);
      layoutsInUse.put(color, layouts & layouts - 1);
      if (layoutsInUse.at(color) == 0) this.colorsInUse ^= 1 << color;
    }
    let count = 0, name = this.current;
    for (const most = this.color == OVERFLOW ? 1 : 4; count < most && name != 0; count++) {
      dealt.put(count, this.edges.edge(name - 1));
      name = this.links.at(name);
    }
    this.current = name;
    return count;
  }
}

export const dealer = changetype<Dealer>(memory.data(offsetof<Dealer>(), 16));
