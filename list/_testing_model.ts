// Runs seeded sequences of commands on a container and on a plain array, and compares what they
// hold and what they have released after every command.
import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import type { ContainerOptions } from "./options.ts";

export type Item = number | { readonly id: number };

// Few enough that the same object, and the same number, often land in two places.
const OBJECTS = Array.from({ length: 6 }, (_, id) => ({ id }));
export const anyItem: fc.Arbitrary<Item> = fc.oneof(fc.nat(5), fc.constantFrom(...OBJECTS));
export const anyItems: fc.Arbitrary<Item[]> = fc.array(anyItem, { maxLength: 20 });
export const anyIndex: fc.Arbitrary<number> = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -2, max: 12 }) },
  { weight: 1, arbitrary: fc.constantFrom(0.5, NaN, Infinity, 2 ** 32, -(2 ** 32)) },
);

/** What a container should hold, and should have released. An empty cell is `undefined`. */
export class Model {
  items: (Item | undefined)[] = [];
  readonly released: Item[] = [];

  /** Expects the release of `items`, which have just left. */
  drop(items: (Item | undefined)[]): void {
    items.forEach((item, i) => {
      const isHeld = this.items.includes(item) || items.includes(item, i + 1);
      if (typeof item === "number" || (item !== undefined && !isHeld)) this.released.push(item);
    });
  }

  set(index: number, item: Item): void {
    const [old] = this.items.splice(index, 1, item);
    if (old !== item) this.drop([old]);
  }

  clear(): void {
    this.drop(this.items.splice(0));
  }

  /** Runs `action` if `index` is from 0 up to `end`, and otherwise expects it to refuse. */
  ifIndex(index: number, action: () => void, end: number = this.items.length): void {
    if (Number.isInteger(index) && index >= 0 && index < end) return action();
    const { message } = assertThrows(action, RangeError, `index ${index} `);
    assertEquals(message.split(" for ")[1], `length ${this.items.length}`);
  }
}

interface Step<Real> {
  run(model: Model, real: Real): void;
  toString(): string;
}

/** Makes commands for a kind of container, each from a name, its arguments and what it checks. */
export function commandsFor<Real>(): <Args extends unknown[]>(
  name: string,
  args: { [K in keyof Args]: fc.Arbitrary<Args[K]> },
  run: (model: Model, real: Real, ...args: Args) => void,
) => fc.Arbitrary<Step<Real>> {
  return (name, args, run) =>
    fc.tuple(...args).map((values) => ({
      run: (model, real) => run(model, real, ...values as never),
      toString: () => `${name}${fc.stringify(values)}`,
    }));
}

/** Checks a container, both owning and borrowing, from its making to its disposal. */
export function checkAgainstModel<Real extends Disposable>(subject: {
  make(model: Model, items: Item[], options: ContainerOptions<Item>): Real;
  contents(real: Real): Iterable<Item | undefined>;
  commands: fc.Arbitrary<Step<Real>>[];
}): void {
  const sequences = fc.array(fc.oneof(...subject.commands), { maxLength: 80, size: "max" });
  const property = fc.property(anyItems, fc.boolean(), sequences, (items, owns, steps) => {
    const model = new Model();
    const released: Item[] = [];
    const dispose = owns ? (item: Item) => void released.push(item) : undefined;
    const real = subject.make(model, items, { dispose });
    for (const step of steps) {
      step.run(model, real);
      assertEquals([...subject.contents(real)], model.items);
      assertEquals(released.length, owns ? model.released.length : 0);
    }
    real[Symbol.dispose]();
    model.clear();
    assertEquals(released, owns ? model.released : []);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}

/** The commands of a container whose items have an index. */
export function indexCommands<
  Real extends {
    readonly length: number;
    get(index: number): Item;
    at(index: number): Item | undefined;
    set(index: number, item: Item): void;
    clear(): void;
  },
>(): fc.Arbitrary<Step<Real>>[] {
  const command = commandsFor<Real>();
  return [
    command("length", [], (model, real) => assertEquals(real.length, model.items.length)),
    command("get", [anyIndex], (model, real, index) => {
      model.ifIndex(index, () => assertEquals(real.get(index), model.items[index]));
    }),
    command("at", [anyIndex], (model, real, index) => {
      if (Number.isInteger(index)) assertEquals(real.at(index), model.items.at(index));
      else assertThrows(() => real.at(index), RangeError);
    }),
    command("set", [anyIndex, anyItem], (model, real, index, item) => {
      model.ifIndex(index, () => {
        real.set(index, item);
        model.set(index, item);
      });
    }),
    command("clear", [], (model, real) => {
      real.clear();
      model.clear();
    }),
  ];
}
