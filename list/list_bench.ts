import { Vector } from "js-sdsl";
import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { List } from "./list.ts";

const list = new List(NUMBERS);
const array = [...NUMBERS];
const vector = new Vector([...NUMBERS]);

compare("List: push, then pop", {
  "List": () => {
    const items = new List<number>();
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.pop()!;
    return sum;
  },
  "Array": () => {
    const items: number[] = [];
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.pop()!;
    return sum;
  },
  "js-sdsl Vector": () => {
    const items = new Vector<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popBack()!;
    return sum;
  },
});

compare("List: index", {
  "List": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += list.get(i);
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += array[i];
    return sum;
  },
  "js-sdsl Vector": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += vector.getElementByPos(i);
    return sum;
  },
});

compare("List: iterate", {
  "List": () => {
    let sum = 0;
    for (const item of list) sum += item;
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (const item of array) sum += item;
    return sum;
  },
  "js-sdsl Vector": () => {
    let sum = 0;
    for (const item of vector) sum += item;
    return sum;
  },
});

compare("List: release every item", {
  "numbers": () => {
    let sum = 0;
    new List(NUMBERS, { dispose: (item) => sum += item }).dispose();
    return sum;
  },
  "objects": () => {
    let sum = 0;
    new List(NUMBERS.map((id) => ({ id })), { dispose: ({ id }) => sum += id }).dispose();
    return sum;
  },
});
