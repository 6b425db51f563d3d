// Finds the TypeScript examples in Markdown and in JSDoc.

/** A fenced block of TypeScript. */
export interface Example {
  /** The words after the language on the opening fence. */
  marks: string[];
  /** The line of the opening fence, from 1. */
  line: number;
  code: string;
}

/** The examples in the text of a file, in order. */
export function examplesIn(text: string): Example[] {
  // Whatever stands before the opening fence, such as the star of a comment, starts every line.
  const blocks = text.matchAll(/^([ *>]*)```(?:ts|typescript)\b(.*)\r?\n([^]*?)^[ *>]*```/gm);
  return [...blocks].map(({ 1: margin, 2: marks, 3: body, index }) => ({
    marks: marks.match(/\S+/g) ?? [],
    line: text.slice(0, index).split("\n").length,
    code: body.split("\n").map((line) => line.slice(margin.length)).join("\n"),
  }));
}
