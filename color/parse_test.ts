import { assertEquals, assertThrows } from "@std/assert";
import { parse, toHex } from "./mod.ts";

Deno.test("parse() reads every way that CSS writes a colour in sRGB", () => {
  const spellings = {
    "#663399": ["rebeccapurple", " RebeccaPurple\n", "#639", "#639F", "#663399", "#663399ff"],
    "#00000000": ["transparent", "#0000"],
    "#ff6600": ["rgb(255, 102, 0)", "RGB( 255 102 0 )", "rgb(100% 40% 0%)", "rgb(3e2,+102.0,-5)"],
    "#ff660080": ["rgba(255, 102, 0, .5)", "rgb(255 102 0 / 50%)", "hsla(24, 100%, 50%, 0.5)"],
    "#00ffff": [
      "hsl(180 100 50)",
      "hsl(-180deg 100% 50%)",
      "hsl(1.5turn 100% 50%)",
      "hsl(200grad 100% 50%)",
      "hsl(3.14159rad 100% 50%)",
    ],
  };
  for (const [hex, texts] of Object.entries(spellings)) {
    for (const text of texts) assertEquals(toHex(parse(text)), hex, text);
  }
});

Deno.test("parse() says what it cannot read", () => {
  const faults = {
    "a CSS colour name": ["", "redd", "constructor", "__proto__", "ff0000", "rgb(1, 2, 3"],
    "hex digits": ["#", "#12345", "#ggg"],
    "three numbers": ["rgb()", "rgb(1, 2)", "rgb(1 2 3 4 5)", "rgb(1 / 2 3)", "rgb(1 2 / 3)"],
    "a number, bare or in": ["rgb(1,,3)", "rgb(1px 2 3)", "hsl(5% 1 1)", "hsl(1e999 1 1)"],
    "at most 1000 characters": [`rgb(${"1".repeat(1e6)})`],
  };
  for (const [fault, texts] of Object.entries(faults)) {
    for (const text of texts) assertThrows(() => parse(text), SyntaxError, fault);
  }
  assertThrows(() => parse(0xff0000 as never), TypeError, "expected a string");
});
