import { assertLessOrEqual } from "@std/assert";
import { attempt, CASES } from "./cases.ts";
import * as carom from "./engines/carom.ts";

for (const [name, known] of Object.entries(CASES)) {
  Deno.test(name, () => assertLessOrEqual(attempt(carom, known), known.tolerance));
}
