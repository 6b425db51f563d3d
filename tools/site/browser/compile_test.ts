import { assertEquals, assertThrows } from "@std/assert";
import { compile } from "./compile.ts";

function exportsOf(source: string): Record<string, unknown> {
  const exports = {};
  const run = new Function("require", "exports", "__meta", compile(source, "main.ts"));
  run(() => ({ two: 2 }), exports, { url: "here" });
  return { ...exports };
}

Deno.test("compile() exports every variable of a declaration", () => {
  assertEquals(exportsOf("export const A = 1, B: number = A + 1"), { A: 1, B: 2 });
  assertEquals(exportsOf("export let a, b = 1, c; a = b++; c = 3;"), { a: 1, b: 2, c: 3 });
  assertEquals(
    exportsOf("export const { a, b } = { a: 1, b: 2 }, [c, d] = [3, 4], e = a + d;"),
    { a: 1, b: 2, c: 3, d: 4, e: 5 },
  );
  assertEquals(
    exportsOf(`import { two, type Unused } from "numbers";
      export const size = new Map<string, number>().size, most = Math.max(1, two), // a, b
        text = "a, b", url = import.meta.url
      const hidden = 1, other = 2;`),
    { size: 0, most: 2, text: "a, b", url: "here" },
  );
});

Deno.test("compile() exports an enum", () => {
  assertEquals(exportsOf("export enum Side { Left }"), { Side: { Left: 0, 0: "Left" } });
});

Deno.test("compile() leaves text that looks like code as it is", () => {
  const text = "import.meta; export const a = 1, b = 2";
  assertEquals(exportsOf(`export const text = "${text}";`), { text });
});

Deno.test("compile() keeps each line in its place, and says where a syntax error is", () => {
  const lines = compile("export const a = 1,\n  b = 2;\nthrow 3;", "main.ts").split("\n");
  assertEquals(lines[2], "throw 3;");
  assertThrows(() => compile("export const a = 1,\n  b = ;", "main.ts"), SyntaxError, "(2:7)");
});
