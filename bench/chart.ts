// The chart of the peers' times, as SVG. It has its own background, because an image cannot know
// the colour of the page that shows it.
import { rounded } from "./_command.ts";
import { ENGINES } from "./engines/mod.ts";
import type { Outcome } from "./race.ts";

type Panel = [benchmark: string, outcomes: Map<string, Outcome>];

const COLUMNS = 3, MARGIN = 16, HEAD = 40, FOOT = 24;
const ROW = 20, NAME_WIDTH = 92, BAR_WIDTH = 130, PANEL_WIDTH = 272;
/** A bar is broken off at this many times the shortest, so that the close ones can be told apart. */
const REACH = 8;

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --peer: #9aa4af; --carom: #0969da }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #161b22; --ink: #e6edf3; --peer: #6e7681; --carom: #58a6ff }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--ink, #1f2328) }
  .strong { font-weight: 600 }
  .paper { fill: var(--paper, #fff) }
  .peer { fill: var(--peer, #9aa4af) }
  .carom { fill: var(--carom, #0969da) }`;

function text(x: number, y: number, words: string, isStrong = false): string {
  return `<text x="${Math.round(x)}" y="${y}"${isStrong ? ' class="strong"' : ""}>${words}</text>`;
}

function drawPanel([benchmark, outcomes]: Panel): string[] {
  const times = [...outcomes.values()].map(({ milliseconds }) => milliseconds);
  const full = Math.min(Math.max(...times), REACH * Math.min(...times));
  const bars = [...outcomes].flatMap(([engine, { milliseconds, finished }], i) => {
    const y = ROW * (i + 1), isCarom = engine === "carom";
    const width = (BAR_WIDTH * Math.min(1, milliseconds / full)).toFixed(1);
    const kind = isCarom ? "carom" : "peer";
    const gap = `<path class="paper" d="M${NAME_WIDTH + BAR_WIDTH - 14} ${y - 12}h4l-5 16h-4z"/>`;
    return [
      text(0, y, ENGINES[engine], isCarom),
      `<rect class="${kind}" x="${NAME_WIDTH}" y="${y - 11}" width="${width}" height="14"/>`,
      ...(milliseconds > full ? [gap] : []),
      text(
        NAME_WIDTH + Number(width) + 5,
        y,
        rounded(milliseconds) + (finished ? "" : "*"),
        isCarom,
      ),
    ];
  });
  return [text(0, 0, benchmark, true), ...bars];
}

/** Draws a panel of bars for each benchmark, each to its own scale. */
export function drawChart(panels: Panel[]): string {
  const panelHeight = ROW * (2 + Math.max(...panels.map(([, outcomes]) => outcomes.size)));
  const width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
  const height = HEAD + FOOT + Math.ceil(panels.length / COLUMNS) * panelHeight;
  const title = "Milliseconds a step, on one thread. Shorter is better.";
  const wasCut = panels.some(([, outcomes]) => [...outcomes.values()].some((o) => !o.finished));
  const note = "Each panel has its own scale, and a broken bar runs off it." +
    (wasCut ? " * Too slow to finish: the mean of the steps that ran." : "");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    text(MARGIN, MARGIN + 10, title, true),
    ...panels.flatMap((panel, i) => {
      const x = MARGIN + i % COLUMNS * PANEL_WIDTH;
      const y = MARGIN + HEAD + Math.floor(i / COLUMNS) * panelHeight;
      return [`<g transform="translate(${x} ${y})">`, ...drawPanel(panel), "</g>"];
    }),
    text(MARGIN, height - 12, note),
    "</svg>\n",
  ].join("\n");
}
