// A quoted cell of a CSV file may hold line breaks, so a row can take several lines.

/** No title, header or single point is longer than this. */
export const MAX_ROW_LENGTH = 10_000;

const SEPARATORS = ",;\t";
/** Whole lines, enough of them to split quickly, and few enough that a reader can stop early. */
const BLOCK = /[^]{1,4096}[^\r\n]*(?:\r\n?|\n)?/g;

/** The lines of a text from line number `from`, without their ends or a byte-order mark. */
function* splitLines(source: string, from: number): Generator<string, void> {
  let number = 0;
  for (const [block] of source.replace(/^\ufeff/, "").matchAll(BLOCK)) {
    const lines = block.split(block.includes("\r") ? /\r\n?|\n/ : "\n");
    if (lines.at(-1) === "") lines.pop();
    for (const line of lines) if (++number >= from) yield line;
  }
}

/** Whether a row stops inside a quoted cell. `undefined` if its quotes are not those of CSV. */
function endsInCell(row: string): boolean | undefined {
  let isQuoted = false;
  for (let i = row.indexOf('"'); i >= 0; i = row.indexOf('"', i + 1)) {
    if (isQuoted && row[i + 1] === '"') i++;
    else if (SEPARATORS.includes(row.charAt(isQuoted ? i + 1 : i - 1))) isQuoted = !isQuoted;
    else return undefined;
  }
  return isQuoted;
}

function startsLongCell(line: string): boolean {
  return line.length < MAX_ROW_LENGTH && line.includes('"') && endsInCell(line) === true &&
    !/^[^"]*(?:#|\/\/)|^\s*%/.test(line);
}

/**
 * The lines of a text, from line number `from`. A row of several lines comes as its first line,
 * with spaces for the breaks, and then empty lines, so that the numbers of later ones hold.
 */
export function* recordsOf(source: string, from: number): Generator<string, void> {
  let held: string[] = [], row = "";
  for (const line of splitLines(source, from)) {
    if (held.length > 0) {
      row += ` ${line}`;
      const isOpen = row.length > MAX_ROW_LENGTH
        ? undefined
        : !line.includes('"') || endsInCell(row);
      if (isOpen !== undefined) held.push(line);
      if (isOpen) continue;
      // If the cell does not close, the quote was a stray one, and the lines stand as they are.
      yield* isOpen === false ? held.map((_, i) => i === 0 ? row : "") : held;
      held = [];
      if (isOpen === false) continue;
    }
    if (startsLongCell(line)) held.push(row = line);
    else yield line;
  }
  yield* held;
}
