// Each table holds the verdicts of the real packages. The adapters must give them, and so must
// whatever `@std` is mapped to, which checks the table itself wherever the real packages are had.
import { deepStrictEqual, rejects, strictEqual, throws } from "node:assert";
import * as mappedAssert from "@std/assert";
import * as mappedPath from "@std/path";
import * as mappedMock from "@std/testing/mock";
import * as adaptedAssert from "./assert.ts";
import * as adaptedMock from "./mock.ts";
import * as adaptedPath from "./path.ts";

class Box {
  #size: number;
  constructor(size: number) {
    this.#size = size;
  }
  get size(): number {
    return this.#size;
  }
}

function ring(label: string): object {
  const link: Record<string, unknown> = { label };
  return link.next = link;
}

const key = Symbol();
const ALIKE: unknown[][] = [
  [0, -0],
  [NaN, NaN],
  [{ x: 0, y: [NaN] }, { y: [NaN], x: -0 }],
  [Object.create(null), {}],
  [Object.freeze([1]), [1]],
  [new Box(1), new Box(1)],
  [Float32Array.of(0, NaN), Float32Array.of(-0, NaN)],
  [Uint8Array.of(1).buffer, Uint8Array.of(1).buffer],
  [new Set([1, {}]), new Set([{}, 1])],
  [new Map([[1, [2]], [3, []]]), new Map([[3, []], [1, [2]]])],
  [new Date(5), new Date(5)],
  [/a/g, /a/g],
  [ring("a"), ring("a")],
];
const UNLIKE: unknown[][] = [
  [1, "1"],
  [null, undefined],
  [null, {}],
  [0.1 + 0.2, 0.3],
  [{ a: undefined }, {}],
  [{ a: undefined }, { b: undefined }],
  [{ [key]: 1 }, { [key]: 2 }],
  [[1], [1, undefined]],
  [[1, 2], [2, 1]],
  [[], {}],
  [new Box(1), new Box(2)],
  [new Box(1), { size: 1 }],
  [Float32Array.of(1), Float64Array.of(1)],
  [Uint8Array.of(1), Uint8Array.of(1, 0)],
  [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  [new Set([1]), new Set([1, 2])],
  [new Set([[1]]), new Set([[2]])],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [new Date(5), new Date(6)],
  [/a/g, /a/],
  [new Error("a"), new Error("b")],
  [() => {}, () => {}],
  [ring("a"), ring("b")],
];

const box = new Box(1);
const IDENTICAL = [[box, box], [NaN, NaN]], DISTINCT = [[{}, {}], [0, -0]];
const raise = (error: unknown) => () => {
  throw error;
};
const bad = new RangeError("too big");

/** For each assertion, lists of arguments that it accepts, and lists that it refuses. */
const VERDICTS: Record<string, [accepted: unknown[][], refused: unknown[][]]> = {
  assert: [[[1], [[]]], [[0], [""], [NaN]]],
  assertFalse: [[[0], [null]], [[1], [[]]]],
  assertExists: [[[0], [""]], [[null], [undefined]]],
  assertEquals: [ALIKE, UNLIKE],
  assertNotEquals: [UNLIKE, ALIKE],
  assertStrictEquals: [IDENTICAL, DISTINCT],
  assertNotStrictEquals: [DISTINCT, IDENTICAL],
  assertAlmostEquals: [
    [[1, 1.5, 0.5], [1e9 + 1, 1e9], [Infinity, Infinity], [NaN, NaN], [-0, 0]],
    [[1, 1.6, 0.5], [1e-9, 0], [NaN, 0, Infinity], [1, Infinity], [1, 2, NaN]],
  ],
  assertLess: [[[1, 2]], [[2, 2], [NaN, 2]]],
  assertLessOrEqual: [[[2, 2]], [[3, 2], [NaN, 2]]],
  assertGreater: [[[2, 1]], [[2, 2], [NaN, 2]]],
  assertGreaterOrEqual: [[[2, 2]], [[1, 2], [NaN, 2]]],
  assertMatch: [[["abc", /b/]], [["abc", /^b/]]],
  assertStringIncludes: [[["abc", "bc"]], [["abc", "B"]]],
  assertThrows: [
    [[raise(1)], [raise(bad), "a note"], [raise(bad), Error], [raise(bad), RangeError, "big"]],
    [[() => {}], [raise(1), Error], [raise(bad), TypeError], [raise(bad), RangeError, "small"]],
  ],
};

const SOURCES = {
  adapter: { ...adaptedAssert, ...adaptedMock, ...adaptedPath },
  "@std": { ...mappedAssert, ...mappedMock, ...mappedPath },
} as unknown as Record<string, typeof adaptedAssert & typeof adaptedMock & typeof adaptedPath>;

for (const [source, std] of Object.entries(SOURCES)) {
  Deno.test(`${source}: assertions accept and refuse what the real ones do`, () => {
    for (const [name, [accepted, refused]] of Object.entries(VERDICTS)) {
      const assertion = Reflect.get(std, name);
      for (const args of accepted) assertion(...args);
      for (const args of refused) {
        const row = `${name} of ${Deno.inspect(args)}`;
        throws(() => assertion(...args), { name: "AssertionError" }, row);
      }
    }
    strictEqual(std.assertThrows(raise(bad)), bad);
  });

  Deno.test(`${source}: assertRejects() wants a promise that rejects as described`, async () => {
    strictEqual(await std.assertRejects(() => Promise.reject(bad), RangeError, "big"), bad);
    await rejects(std.assertRejects(() => Promise.resolve()));
    await rejects(std.assertRejects(raise(bad)));
    await rejects(std.assertRejects(() => Promise.reject(bad), TypeError));
    await rejects(std.assertRejects(() => Promise.reject(bad), RangeError, "small"));
  });

  Deno.test(`${source}: a spy records calls, results and errors`, () => {
    const double = std.spy((n: number) => n < 9 ? 2 * n : raise(bad)());
    strictEqual(double(2), 4);
    throws(() => double(9), bad);
    deepStrictEqual(double.calls, [{ args: [2], returned: 4 }, { args: [9], error: bad }]);
  });

  Deno.test(`${source}: a replaced method comes back when its stub or spy is disposed`, () => {
    const list = [1, 2];
    {
      using _join = std.stub(list, "join", () => "fake");
      using push = std.spy(list, "push");
      deepStrictEqual([list.join(), list.push(3), push.calls[0].args], ["fake", 3, [3]]);
      throws(() => std.stub(list, "join"));
    }
    strictEqual(list.join(), "1,2,3");
    throws(() => std.stub(list, "length"));
  });

  Deno.test(`${source}: paths are joined, split and made into file URLs`, () => {
    const path = std.join(import.meta.dirname!, "a b", "x", "..", "c#.ts");
    strictEqual(std.toFileUrl(path).href, import.meta.resolve("./a%20b/c%23.ts"));
    strictEqual(std.basename(std.dirname(path)), "a b");
    throws(() => std.toFileUrl("relative"), TypeError);
  });
}
