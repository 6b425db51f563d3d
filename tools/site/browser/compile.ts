// Compiles a file of the playground's TypeScript to CommonJS, with each line where it was.
// Both come from the CommonJS build, so that the page gets one copy of the parser.
// @ts-types="sucrase/dist/types/index.d.ts"
import { transform } from "sucrase/dist/index.js";
// @ts-types="sucrase/dist/types/parser/index.d.ts"
import { parse } from "sucrase/dist/parser/index.js";

type Token = ReturnType<typeof parse>["tokens"][number];
type Edit = readonly [start: number, end: number, text: string];

/** The body of a function of `require`, `exports` and `__meta`, which stands for `import.meta`. */
export function compile(source: string, filePath: string): string {
  const options = { disableESTransforms: true, filePath };
  // The types go first, so that a syntax error is reported in the text as it was written.
  const script = transform(source, { ...options, transforms: ["typescript"] }).code;
  return transform(prepare(script), { ...options, transforms: ["imports"] }).code;
}

/** Rewrites what Sucrase leaves or gets wrong: `import.meta`, and `export const a = 1, b = 2`. */
function prepare(script: string): string {
  const { tokens } = parse(script, false, false, false);
  const words = tokens.map(({ start, end }) => script.slice(start, end));
  const edits = tokens.flatMap(({ start }, i): Edit[] => {
    const [first, second, third] = words.slice(i, i + 3);
    if (first === "import" && second === "." && third === "meta" && words[i - 1] !== ".") {
      return [[start, tokens[i + 2].end, "__meta"]];
    }
    if (first !== "export" || !["const", "let", "var"].includes(second)) return [];
    return commasBetweenVariables(tokens, words, i + 2)
      .map(({ start, end }) => [start, end, `; export ${second} `]);
  });
  return edits.sort(([a], [b]) => b - a)
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), script);
}

/** The commas that part the variables of a declaration, whose first is the token `at`. */
function commasBetweenVariables(tokens: Token[], words: string[], at: number): Token[] {
  const commas: Token[] = [];
  for (;;) {
    // A name or a pattern, and then its value if it has one.
    let depth = 0;
    do {
      const word = words[at++];
      if (["{", "[", "${"].includes(word)) depth++;
      else if (word === "}" || word === "]") depth--;
    } while (depth > 0 && at < words.length);
    if (words[at] === "=") at = tokens[at].rhsEndIndex ?? at;
    if (words[at] !== ",") return commas;
    commas.push(tokens[at++]);
  }
}
