import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { anyItem, checkAgainstModel, commandsFor, type Item } from "./_testing_model.ts";
import { Grid } from "./grid.ts";

Deno.test("Grid does what an array of rows does, and releases what it drops", () => {
  const command = commandsFor<Grid<Item>>();
  const coordinate = fc.constantFrom(0, 1, 2, 3, 0, 1, -1, 0.5, NaN);
  let width = 0, height = 0;
  const ifInside = (grid: Grid<Item>, x: number, y: number, action: (index: number) => void) => {
    const isInside = [...Array(width).keys()].includes(x) && [...Array(height).keys()].includes(y);
    assertEquals(grid.has(x, y), isInside);
    if (isInside) return action(y * width + x);
    assertThrows(
      () => action(-1),
      RangeError,
      `(${x}, ${y}) is no cell of a grid of ${width}×${height}`,
    );
  };
  checkAgainstModel({
    make(model, items, options) {
      [width, height] = [3, Math.floor(items.length / 3)];
      model.items = items.slice(0, width * height);
      return new Grid(width, height, (x, y) => items[y * width + x], options);
    },
    contents: (grid) => grid,
    commands: [
      command("get", [coordinate, coordinate], (model, grid, x, y) => {
        ifInside(grid, x, y, (index) => assertEquals(grid.get(x, y), model.items[index]));
      }),
      command("set", [coordinate, coordinate, anyItem], (model, grid, x, y, item) => {
        ifInside(grid, x, y, (index) => {
          grid.set(x, y, item);
          model.set(index, item);
        });
      }),
      command("take", [coordinate, coordinate], (model, grid, x, y) => {
        ifInside(grid, x, y, (index) => {
          assertEquals([grid.take(x, y)], model.items.splice(index, 1, undefined));
        });
      }),
      command("fill", [anyItem], (model, grid, item) => {
        grid.fill(item);
        const replaced = model.items.filter((old) => old !== item);
        model.items.fill(item);
        model.drop(replaced);
      }),
      command("resize", [fc.nat(5), fc.nat(5)], (model, grid, newWidth, newHeight) => {
        grid.resize(newWidth, newHeight);
        const rows = Array.from({ length: height }, () => model.items.splice(0, width));
        [width, height] = [newWidth, newHeight];
        for (let y = 0; y < height; y++) {
          for (let x = 0; x < width; x++) model.items.push(rows[y]?.shift());
        }
        model.drop(rows.flat());
        assertEquals([grid.width, grid.height], [width, height]);
      }),
      command("clear", [], (model, grid) => {
        grid.clear();
        model.clear();
        model.items = Array(width * height).fill(undefined);
      }),
    ],
  });
});

Deno.test("Grid takes its items row after row, or none", () => {
  assertEquals([...new Grid(2, 2, "abcd").entries()], [[0, 0, "a"], [1, 0, "b"], [0, 1, "c"], [
    1,
    1,
    "d",
  ]]);
  assertEquals([...new Grid(2, 1)], [undefined, undefined]);
  assertThrows(() => new Grid(2, 2, "abc"), RangeError, "expected 4 items for 2×2, got 3");
});

Deno.test("Grid refuses a bad or huge size, and stays as it was", () => {
  assertThrows(() => new Grid(1e5, 1e5), RangeError, "100000×100000 is more than");
  const grid = new Grid(2, 1, "ab");
  assertThrows(() => grid.resize(-1, 1), RangeError, "width");
  assertThrows(() => grid.resize(1, 0.5), RangeError, "height");
  assertEquals([grid.width, ...grid], [2, "a", "b"]);
});

Deno.test("Grid releases the items made so far when making one fails", () => {
  const released: number[] = [];
  const create = (x: number) => x < 2 ? x : JSON.parse("{");
  assertThrows(
    () => new Grid<number>(3, 1, create, { dispose: (x) => released.push(x) }),
    SyntaxError,
  );
  assertEquals(released, [0, 1]);
});

Deno.test("a loop over a Grid goes on from the same count of cells after a resize", () => {
  const grid = new Grid(3, 2, "abcdef");
  let seen = "";
  for (const item of grid) if ((seen += item) === "ab") grid.resize(2, 2);
  assertEquals(seen, "abde");
});
