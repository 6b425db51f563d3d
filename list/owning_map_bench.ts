import { HashMap } from "js-sdsl";
import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { OwningMap } from "./owning_map.ts";

const pairs = NUMBERS.map((i): [number, number] => [i, i]);
const owning = new OwningMap(pairs);
const map = new Map(pairs);
const sdsl = new HashMap(pairs);

compare("OwningMap: set, then delete", {
  "OwningMap": () => {
    const items = new OwningMap<number, number>();
    for (let i = 0; i < COUNT; i++) items.set(i, i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) if (items.delete(i)) sum += i;
    return sum;
  },
  "Map": () => {
    const items = new Map<number, number>();
    for (let i = 0; i < COUNT; i++) items.set(i, i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) if (items.delete(i)) sum += i;
    return sum;
  },
  "js-sdsl HashMap": () => {
    const items = new HashMap<number, number>();
    for (let i = 0; i < COUNT; i++) items.setElement(i, i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) if (items.eraseElementByKey(i)) sum += i;
    return sum;
  },
});

compare("OwningMap: get", {
  "OwningMap": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += owning.get(i)!;
    return sum;
  },
  "Map": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += map.get(i)!;
    return sum;
  },
  "js-sdsl HashMap": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += sdsl.getElementByKey(i)!;
    return sum;
  },
});

compare("OwningMap: iterate", {
  "OwningMap": () => {
    let sum = 0;
    for (const item of owning) sum += item[1];
    return sum;
  },
  "Map": () => {
    let sum = 0;
    for (const item of map) sum += item[1];
    return sum;
  },
  "js-sdsl HashMap": () => {
    let sum = 0;
    for (const item of sdsl) sum += item[1];
    return sum;
  },
});
