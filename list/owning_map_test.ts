import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  anyItem,
  checkAgainstModel,
  commandsFor,
  type Item,
  type Model,
} from "./_testing_model.ts";
import { OwningMap } from "./owning_map.ts";

Deno.test("OwningMap does what a Map does, and releases what it drops", () => {
  const command = commandsFor<OwningMap<number, Item>>();
  const anyKey = fc.nat(8);
  const plain = new Map<number, Item>();
  const settle = (model: Model, ...dropped: (Item | undefined)[]) => {
    model.items = [...plain.values()];
    model.drop(dropped);
  };
  checkAgainstModel({
    make(model, items, options) {
      plain.clear();
      items.forEach((item, key) => plain.set(key, item));
      settle(model);
      return new OwningMap(plain, options);
    },
    contents(map) {
      assertEquals([map.size, [...map], [...map.keys()]], [plain.size, [...plain], [
        ...plain.keys(),
      ]]);
      return map.values();
    },
    commands: [
      command("get", [anyKey], (_model, map, key) => {
        assertEquals([map.has(key), map.get(key)], [plain.has(key), plain.get(key)]);
      }),
      command("set", [anyKey, anyItem], (model, map, key, item) => {
        const old = plain.get(key);
        map.set(key, item);
        plain.set(key, item);
        settle(model, old === item ? undefined : old);
      }),
      command("getOrInsertComputed", [anyKey, anyItem], (model, map, key, item) => {
        if (!plain.has(key)) plain.set(key, item);
        assertEquals(map.getOrInsertComputed(key, () => item), plain.get(key));
        settle(model);
      }),
      command("delete", [anyKey], (model, map, key) => {
        const old = plain.get(key);
        assertEquals(map.delete(key), plain.delete(key));
        settle(model, old);
      }),
      command("take", [anyKey], (model, map, key) => {
        assertEquals(map.take(key), plain.get(key));
        plain.delete(key);
        settle(model);
      }),
      command("clear", [], (model, map) => {
        map.clear();
        plain.clear();
        model.clear();
      }),
    ],
  });
});

Deno.test("OwningMap.getOrInsertComputed() creates once, even a value of undefined", () => {
  const map = new OwningMap<string, void>();
  const created: string[] = [];
  map.getOrInsertComputed("a", (key) => void created.push(key));
  map.getOrInsertComputed("a", (key) => void created.push(key));
  assertEquals(created, ["a"]);
});

Deno.test("OwningMap.getOrInsertComputed() loses nothing, whatever create does", () => {
  const released: string[] = [];
  const map = new OwningMap<string, string>([], { dispose: (value) => released.push(value) });
  assertThrows(() => map.getOrInsertComputed("a", () => JSON.parse("{")), SyntaxError);
  assertEquals(map.size, 0);
  assertEquals(map.getOrInsertComputed("a", (key) => (map.set(key, "inner"), "outer")), "outer");
  assertThrows(
    () => map.getOrInsertComputed("b", () => (map.dispose(), "late")),
    TypeError,
    "disposed",
  );
  assertEquals(released, ["inner", "outer", "late"]);
});

Deno.test("OwningMap releases the earlier value of a repeated key, and wants pairs", () => {
  const released: number[] = [];
  const map = new OwningMap([["a", 1], ["a", 2], ["a", 2]], { dispose: (n) => released.push(n) });
  assertEquals([[...map], released], [[["a", 2]], [1]]);
  assertThrows(() => new OwningMap(["ab"] as never), TypeError, "expected a [key, value] pair");
});

Deno.test("a loop over an OwningMap visits added entries and not deleted ones", () => {
  const map = new OwningMap([["a", 1], ["b", 2]]);
  let seen = "";
  for (const [key] of map) if ((seen += key) === "a") map.set("c", 3).delete("b");
  assertEquals(seen, "ac");
});
