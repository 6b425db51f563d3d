/** Cuts text that arrives in pieces at LF, CRLF and CR, and drops a byte-order mark. */
export class LineSplitter {
  #unfinished = "";
  /** The character to drop if it comes next: the mark at the start, or the LF after a CR. */
  #skippable = "\ufeff";

  /** The lines that `text` completes, without their ends. */
  push(text: string): string[] {
    if (text === "") return [];
    if (text[0] === this.#skippable) text = text.slice(1);
    this.#skippable = text.endsWith("\r") ? "\n" : "";
    const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
    lines[0] = this.#unfinished + lines[0];
    this.#unfinished = lines.pop()!;
    return lines;
  }

  /** The last line, if it had no end. */
  end(): string[] {
    return this.#unfinished === "" ? [] : [this.#unfinished];
  }
}
