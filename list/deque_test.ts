import { assertEquals } from "@std/assert";
import {
  anyItems,
  checkAgainstModel,
  commandsFor,
  indexCommands,
  type Item,
} from "./_testing_model.ts";
import { Deque } from "./deque.ts";

Deno.test("Deque does what an array does, and releases what it drops", () => {
  const command = commandsFor<Deque<Item>>();
  checkAgainstModel({
    make(model, items, options) {
      model.items = [...items];
      return new Deque(items, options);
    },
    contents: (deque) => deque,
    commands: [
      ...indexCommands<Deque<Item>>(),
      command("pushBack", [anyItems], (model, deque, items) => {
        for (const item of items) assertEquals(deque.pushBack(item), model.items.push(item));
      }),
      command("pushFront", [anyItems], (model, deque, items) => {
        for (const item of items) assertEquals(deque.pushFront(item), model.items.unshift(item));
      }),
      command("popBack", [], (model, deque) => assertEquals(deque.popBack(), model.items.pop())),
      command(
        "popFront",
        [],
        (model, deque) => assertEquals(deque.popFront(), model.items.shift()),
      ),
    ],
  });
});

Deno.test("Deque keeps its order while it grows large and shrinks again", () => {
  const deque = new Deque<number>();
  const half = 200_000;
  for (let i = 1; i <= half; i++) {
    deque.pushBack(i);
    deque.pushFront(-i);
  }
  let inOrder = 0;
  for (let i = half; i > 0; i--) if (deque.popFront() === -i && deque.popBack() === i) inOrder++;
  assertEquals([inOrder, deque.length], [half, 0]);
});

Deno.test("a loop over a Deque goes by position, through growth, and stays ended", () => {
  const deque = new Deque([0]);
  const loop = deque[Symbol.iterator]();
  const seen: number[] = [];
  for (const item of loop) {
    seen.push(item);
    if (item < 30) deque.pushBack(item + 1);
  }
  assertEquals(seen, Array.from({ length: 31 }, (_, i) => i));
  deque.pushBack(99);
  assertEquals(loop.next().done, true);
});
