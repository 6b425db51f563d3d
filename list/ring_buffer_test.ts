import { assertEquals, assertThrows } from "@std/assert";
import {
  anyItems,
  checkAgainstModel,
  commandsFor,
  indexCommands,
  type Item,
  type Model,
} from "./_testing_model.ts";
import { RingBuffer } from "./ring_buffer.ts";

for (const capacity of [0, 1, 5, 8, 11]) {
  Deno.test(`RingBuffer of ${capacity} keeps the last items, and releases the others`, () => {
    const command = commandsFor<RingBuffer<Item>>();
    const push = (model: Model, item: Item) => {
      if (model.items.push(item) > capacity) model.drop([model.items.shift()]);
      return model.items.length;
    };
    checkAgainstModel({
      make(model, items, options) {
        for (const item of items) push(model, item);
        return new RingBuffer(capacity, items, options);
      },
      contents: (buffer) => buffer,
      commands: [
        ...indexCommands<RingBuffer<Item>>(),
        command("push", [anyItems], (model, buffer, items) => {
          for (const item of items) assertEquals(buffer.push(item), push(model, item));
        }),
        command("pop", [], (model, buffer) => assertEquals(buffer.pop(), model.items.pop())),
        command("shift", [], (model, buffer) => assertEquals(buffer.shift(), model.items.shift())),
      ],
    });
  });
}

Deno.test("RingBuffer takes any whole capacity, and no other", () => {
  assertEquals([...new RingBuffer(1e12, [1, 2])], [1, 2]);
  for (const capacity of [-1, 1.5, NaN, Infinity]) {
    assertThrows(() => new RingBuffer(capacity), RangeError, `got ${capacity}`);
  }
});

Deno.test("a loop over a RingBuffer goes by position from the oldest item", () => {
  const buffer = new RingBuffer(3, [1, 2, 3]);
  const seen: number[] = [];
  for (const item of buffer) if (seen.push(item) === 1) buffer.push(4);
  assertEquals(seen, [1, 3, 4]);
});
