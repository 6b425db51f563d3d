// The rules of ownership that the models leave out, on every container.
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  type ContainerOptions,
  Deque,
  Grid,
  LinkedList,
  List,
  OwningMap,
  RingBuffer,
} from "./mod.ts";

type Container = Iterable<unknown> & Disposable & { clear(): void; dispose(): void };

const MAKERS: Record<string, (items: number[], options: ContainerOptions<number>) => Container> = {
  List: (items, options) => new List(items, options),
  LinkedList: (items, options) => new LinkedList(items, options),
  Deque: (items, options) => new Deque(items, options),
  RingBuffer: (items, options) => new RingBuffer(9, items, options),
  Grid: (items, options) => new Grid(items.length, 1, items, options),
  OwningMap: (items, options) => new OwningMap(items.entries(), options),
};

for (const [name, make] of Object.entries(MAKERS)) {
  Deno.test(`${name} releases its items once, however often it is disposed of`, () => {
    const released: number[] = [];
    {
      using container = make([1, 2, 3], { dispose: (item) => released.push(item) });
      container.dispose();
    }
    assertEquals(released, [1, 2, 3]);
  });

  Deno.test(`${name} refuses a misspelled dispose rather than leak its items`, () => {
    assertThrows(() => make([1], { disposer() {} } as never), TypeError, 'option "disposer"');
  });

  Deno.test(`${name} throws on every use after disposal`, () => {
    const container = make([1], {});
    container.dispose();
    const harmless = ["constructor", "dispose", "capacity", Symbol.dispose];
    for (const key of Reflect.ownKeys(Object.getPrototypeOf(container))) {
      if (harmless.includes(key as string)) continue;
      assertThrows(
        () => Reflect.get(container, key).call(container, 0),
        TypeError,
        "been disposed of",
      );
    }
  });

  Deno.test(`${name} releases the rest when a disposer throws`, () => {
    const released: number[] = [];
    const dispose = (item: number) => {
      released.push(item);
      if (item < 0) throw new RangeError(`${item}`);
    };
    const one = make([1, -2, 3], { dispose });
    assertThrows(() => one.clear(), RangeError, "-2");
    one.dispose();
    const two = make([-4, 5, -6], { dispose });
    const { errors } = assertThrows(() => two.dispose(), AggregateError);
    two.dispose();
    assertEquals(errors.map((error) => error.message), ["-4", "-6"]);
    assertEquals(released, [1, -2, 3, -4, 5, -6]);
  });

  Deno.test(`${name} lets a disposer clear it or dispose of it`, () => {
    const released: number[] = [];
    const container: Container = make([1, 2, 3], {
      dispose: (item) => released.push(item) === 1 ? container.clear() : container.dispose(),
    });
    container.clear();
    assertEquals(released, [1, 2, 3]);
  });

  Deno.test(`${name} ends a loop when it is disposed of`, () => {
    const container = make([1, 2, 3], {});
    let turns = 0;
    for (const _ of container) if (++turns === 1) container.dispose();
    assertStrictEquals(turns, 1);
  });

  Deno.test(`${name} refuses a disposer that is no function, or is passed bare`, () => {
    assertThrows(() => make([], { dispose: true as never }), TypeError, "expected a function");
    assertThrows(() => make([], (() => {}) as never), TypeError, "expected an options object");
  });
}

Deno.test("a replacement stands when the disposer throws", () => {
  const list = new List([1], { dispose: () => JSON.parse("{") });
  assertThrows(() => list.set(0, 2), SyntaxError);
  assertEquals([...list], [2]);
});

Deno.test("a container copies its items, and wants them iterable", () => {
  const items = [1, 2];
  new List(items).dispose();
  assertEquals(items, [1, 2]);
  assertThrows(() => new List(10 as never), TypeError, "expected an iterable of items, got 10");
});
