import { compare, NUMBERS } from "./_testing_speed.ts";
import { readLines } from "./read_lines.ts";

const text = NUMBERS.join("\r\n");
const bytes = new TextEncoder().encode(text);

function sumOf(lines: Iterable<string>): number {
  let sum = 0;
  for (const line of lines) sum += Number(line);
  return sum;
}

compare("readLines: short lines", {
  "from bytes": () => sumOf(readLines(bytes)),
  "from text": () => sumOf(readLines(text)),
  "String.split, all at once": () => sumOf(text.split(/\r\n?|\n/)),
});
