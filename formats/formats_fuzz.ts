// Fuzz properties of the readers: a sound file with a few changes is read, or is refused in the
// library's own words. What is read, a body accepts.
import * as fc from "fast-check";
import { gzipSync, zlibSync } from "fflate/browser";
import { Body, type Region } from "../body/mod.ts";
import { type Level, loadLdtk, loadTiled, parseGeoJson, parseSvg, traceImage } from "./mod.ts";
import { dataUrl, LDTK_PROJECT, svg, tileLayer, tmx, toBase64 } from "./testing/files.ts";
import { png } from "./testing/png.ts";

const TOKEN = /-?[\d.]+|[a-z_]+|\s+|[^]/gi;
const VALUES = ["0", "-1", "1", "3", "0.5", "1e-9", "1e9", "1e999", "4294967295", "90", "null", ""];
const MARKS = [..."<>/=\"'&;#{}[](),:% \n\\\0\uD800", "[]", "{}", "__proto__", "constructor"];

/** One of the `samples`, with some tokens replaced by others of its own, by odd values or by marks. */
function mutated(samples: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(9));
  return fc.noBias(fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 })))
    .map(([sample, edits]) => {
      const tokens = [...sample.match(TOKEN)!];
      // Most edits keep the kind of the token, so that the file gets past its syntax.
      const placesOf = (kind: RegExp) => [...tokens.keys()].filter((i) => kind.test(tokens[i]));
      const numbers = placesOf(/\d/), words = placesOf(/[a-z]/i);
      for (const [place, choice, kind] of edits) {
        const pick = <T>(list: T[], index = choice) => list[index % list.length];
        if (kind < 5) tokens[pick(numbers, place)] = pick(VALUES);
        else if (kind < 8) tokens[pick(words, place)] = tokens[pick(words)];
        else tokens[place % tokens.length] = pick(MARKS);
      }
      return tokens.join("");
    });
}

async function isReadOrRefused(read: () => Region[] | Promise<Level | Level[]>): Promise<void> {
  let result;
  try {
    result = await read();
  } catch (error) {
    // The engine's own errors are of the same kinds, but are worded otherwise.
    if (/^Cannot (parse|trace|load the|decode) /.test((error as Error).message)) return;
    throw error;
  }
  for (const item of [result].flat()) {
    if ("outline" in item) new Body({ shape: item });
    else makeBodies(item);
  }
}

/** A level may have tiles beyond the range of a body. It still loads, since it can be drawn. */
function makeBodies(level: Level): void {
  try {
    level.createBodies({ layers: level.layers.map(({ name }) => name) });
  } catch (error) {
    if (!/^RangeError: Cannot make a body: expected coordinates within/.test(String(error))) {
      throw error;
    }
  }
}

const DRAWINGS = [
  svg(`<style>.a, g > rect { fill: var(--c, red); fill-rule: evenodd !important }</style>
    <g id="g" transform="rotate(30 1 2) scale(2)" stroke="red">
    <path class="a" d="M0 0h9v9zm1 1c2 0 3 1 3 4s-1 2-2 2q1 1 2 0t3 3a4 2 30 1 0-5-5l1 2z"/>
    <rect x="1mm" width="50%" height="4" rx="1" style="opacity: 0.5; transform: skewX(9deg)"/></g>
    <use href="#g" x="3"/><text>a</text>`),
  `<!DOCTYPE svg [<!ENTITY r "4"><!ENTITY c "<circle r='&r;'/>">]>` +
  svg(`<symbol id="s" viewBox="0 0 5 5">&c;<ellipse rx="3" ry="1" fill="url(#l) red"/></symbol>
    <linearGradient id="l" href="#l"><stop stop-color="#f00"/></linearGradient>
    <use href="#s" width="9" height="4"/><polygon points="0,0 5,5 5,0 0,5"/><line x2="2"/>`),
  "M0 5a5 5 0 1010 0A5 5 0 100 5zM2 2L8 2 8 8 2 8Q5 5 2 2T9 9",
];

const RINGS = [[[0, 0], [9, 0], [9, 9], [0, 9], [0, 0]], [[1, 1], [3, 1], [1, 3], [1, 1]]];
const GEOJSON = JSON.stringify({
  type: "FeatureCollection",
  features: [{ type: "MultiPolygon", coordinates: [RINGS] }, {
    type: "Polygon",
    coordinates: RINGS,
  }]
    .map((geometry) => ({ type: "Feature", properties: { name: "a\n" }, geometry })),
});

const CELLS = new Uint8Array(Uint32Array.of(1, 2, 3, 0, 0x80000002, 1).buffer);
const PACKED = [
  ["zlib", toBase64(zlibSync(CELLS))],
  ["gzip", toBase64(gzipSync(CELLS, { mtime: 0 }))],
  ["zstd", "KLUv/QRYwQAAAQAAAAAAAAACAAAABAAAgAEAAAABAAAA3G/vRQ=="],
];
const MAPS = [
  tmx(
    `<group offsetx="3" opacity="1" tintcolor="#ff00ff">${tileLayer([[1, 2, 3], [2, 1, 0]])}</group>
    <objectgroup><object gid="2" x="1" width="9" height="4" rotation="30"/>
    <object width="3" height="5"><capsule/></object><object><polyline points="0,0 4,1"/></object>
    <object><polygon points="0,0 4,4 4,0 0,3"/></object></objectgroup>`,
  ),
  JSON.stringify({
    infinite: true,
    tilewidth: 8,
    tileheight: 8,
    properties: [{ name: "a", type: "list", value: [{ type: "color", value: "#ff0000" }] }],
    tilesets: [{ firstgid: 1, tilewidth: 8, tileheight: 9, image: "a.png", tiles: [{ id: 1 }] }],
    layers: PACKED.map(([compression, data]) => (
      {
        type: "tilelayer",
        encoding: "base64",
        compression,
        chunks: [{ x: -3, y: 0, width: 3, height: 2, data }],
      }
    )),
  }),
];

const header = fc.tuple(
  fc.nat(5),
  fc.nat(5),
  fc.constantFrom(1, 2, 4, 8, 16),
  fc.constantFrom(0, 2, 3, 4, 6),
  fc.nat(1),
);
const pixels = fc.array(fc.constantFrom(0, 0, 1, 2, 3, 4, 255), { minLength: 260, maxLength: 260 });

/** PNG files with sound checksums. Most have the size of data that their header asks for. */
const images = fc.tuple(header, pixels, fc.array(fc.nat(255)), fc.nat(600))
  .map(([header, bytes, transparency, damaged]) => {
    const [width, height, depth, colorType] = header, channels = [1, 0, 3, 1, 2, 0, 4][colorType];
    const size = height * (1 + Math.ceil(width * channels * depth / 8));
    const file = png(header, bytes.slice(0, size), transparency);
    file[damaged] ^= 1;
    return file;
  });

/** The properties, by the reader that each tries. */
export const readerProperties = {
  parseSvg: fc.property(mutated(DRAWINGS), (text) => isReadOrRefused(() => parseSvg(text).regions)),
  parseGeoJson: fc.property(
    mutated([GEOJSON]),
    (text) => isReadOrRefused(() => parseGeoJson(text)),
  ),
  traceImage: fc.property(images, (file) => isReadOrRefused(() => traceImage(file))),
  loadTiled: fc.property(mutated(MAPS), (text) => isReadOrRefused(() => loadTiled(dataUrl(text)))),
  loadLdtk: fc.property(
    mutated([JSON.stringify(LDTK_PROJECT)]),
    (text) => isReadOrRefused(() => loadLdtk(dataUrl(text))),
  ),
};
