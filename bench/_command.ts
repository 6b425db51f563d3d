// What the benchmark commands share: reading their options, and printing tables.

/** Runs a command, whose result tells whether it succeeded. An error is shown without its stack. */
export async function main(command: () => Promise<boolean>): Promise<never> {
  try {
    Deno.exit(await command() ? 0 : 1);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    Deno.exit(2);
  }
}

/** The names in a list with commas, each of which must be a key of `known`. */
export function pick(list: string, known: object): string[] {
  const names = list.split(",").map((name) => name.trim());
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return [...new Set(names)];
  throw new RangeError(`Cannot run "${unknown}": the choices are ${Object.keys(known).join(", ")}`);
}

export function parseRounds(text: string, least = 1): number {
  const rounds = Number(text);
  if (Number.isInteger(rounds) && rounds >= least) return rounds;
  throw new RangeError(`Cannot run "${text}" rounds: expected a whole number from ${least} up`);
}

/** Prints the head of a Markdown table, and returns a function that prints a row. */
export function table(widths: Record<string, number>): (...cells: string[]) => void {
  const columns = Object.entries(widths).map(([title, width]) => Math.max(width, title.length));
  function row(...cells: string[]): void {
    console.log(`| ${columns.map((width, i) => (cells[i] ?? "").padEnd(width)).join(" | ")} |`);
  }
  row(...Object.keys(widths));
  row(...columns.map((width) => "-".repeat(width)));
  return row;
}

/** A number to three significant digits. */
export const rounded = (value: number): string =>
  value < 100 ? value.toPrecision(3) : value.toFixed(0);

export const mebibytes = (bytes: number): string => rounded(bytes / 2 ** 20);
