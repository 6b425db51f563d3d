import { assertEquals, assertThrows } from "@std/assert";
import {
  anyIndex,
  anyItem,
  anyItems,
  checkAgainstModel,
  commandsFor,
  indexCommands,
  type Item,
} from "./_testing_model.ts";
import { List } from "./list.ts";

Deno.test("List does what an array does, and releases what it drops", () => {
  const command = commandsFor<List<Item>>();
  const rank = (item?: Item) => typeof item === "object" ? item.id % 3 : item! % 3;
  checkAgainstModel({
    make(model, items, options) {
      model.items = [...items];
      return new List(items, options);
    },
    contents: (list) => list,
    commands: [
      ...indexCommands<List<Item>>(),
      command("push", [anyItem], (model, list, item) => {
        assertEquals(list.push(item), model.items.push(item));
      }),
      command("push several", [anyItems], (model, list, items) => {
        assertEquals(list.push(...items), model.items.push(...items));
      }),
      command("pop", [], (model, list) => assertEquals(list.pop(), model.items.pop())),
      command("insert", [anyIndex, anyItem], (model, list, index, item) => {
        const insert = () => {
          list.insert(index, item);
          model.items.splice(index, 0, item);
        };
        model.ifIndex(index, insert, model.items.length + 1);
      }),
      command("removeAt", [anyIndex], (model, list, index) => {
        model.ifIndex(
          index,
          () => assertEquals([list.removeAt(index)], model.items.splice(index, 1)),
        );
      }),
      command("find", [anyItem], (model, list, item) => {
        assertEquals(list.indexOf(item), model.items.indexOf(item));
        assertEquals(list.includes(item), model.items.includes(item));
      }),
      command("sort", [], (model, list) => {
        list.sort((a, b) => rank(a) - rank(b));
        model.items = [0, 1, 2].flatMap((own) => model.items.filter((item) => rank(item) === own));
      }),
      command("reverse", [], (model, list) => {
        list.reverse();
        model.items.reverse();
      }),
    ],
  });
});

Deno.test("List with a capacity refuses what does not fit, and leaves it unreleased", () => {
  const released: number[] = [];
  const list = new List([1], { capacity: 2, dispose: (item) => released.push(item) });
  assertThrows(() => list.push(2, 3), RangeError, "3 items would exceed the capacity of 2");
  list.push(4);
  assertThrows(() => list.push(5), RangeError, "capacity of 2");
  assertThrows(() => list.insert(0, 6), RangeError, "capacity of 2");
  list.dispose();
  assertEquals(released, [1, 4]);
  assertThrows(() => new List([1, 2], { capacity: 1 }), RangeError, "capacity of 1");
  assertThrows(() => new List([], { capacity: -1 }), RangeError, "got -1");
});

Deno.test("List.get() tells an undefined item from a bad index", () => {
  const list = new List([undefined]);
  assertEquals(list.get(0), undefined);
  for (const index of [1, "0", "length", null, 0n]) {
    assertThrows(() => list.get(index as number), RangeError, "for length 1");
  }
});

Deno.test("List.sort() puts numbers in order of size by default", () => {
  assertEquals([...new List([10, 9, -1, 100]).sort()], [-1, 9, 10, 100]);
});

Deno.test("List.sort() survives a comparator that throws or changes the list", () => {
  const list = new List([3, 1, 2]);
  assertThrows(() => list.sort(() => JSON.parse("{")), SyntaxError);
  assertEquals([...list], [3, 1, 2]);
  assertThrows(() => list.sort(() => list.pop() ?? 0), TypeError, "the comparator changed");
  assertEquals(list.includes(2), false);
});

Deno.test("a loop over a List goes by position", () => {
  const list = new List(["a", "b", "c"]);
  const seen: string[] = [];
  for (const item of list) {
    seen.push(item);
    if (item === "a") list.removeAt(0);
    if (item === "c") list.push("d");
  }
  assertEquals(seen, ["a", "c", "d"]);
});
