import Denque from "denque";
import { Deque as SdslDeque } from "js-sdsl";
import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { Deque } from "./deque.ts";

const deque = new Deque(NUMBERS);
const denque = new Denque([...NUMBERS]);
const sdsl = new SdslDeque([...NUMBERS]);
const array = [...NUMBERS];

compare("Deque: as a stack", {
  "Deque": () => {
    const items = new Deque<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popBack()!;
    return sum;
  },
  "denque": () => {
    const items = new Denque<number>();
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.pop()!;
    return sum;
  },
  "js-sdsl Deque": () => {
    const items = new SdslDeque<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popBack()!;
    return sum;
  },
  "Array": () => {
    const items: number[] = [];
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.pop()!;
    return sum;
  },
});

compare("Deque: as a queue", {
  "Deque": () => {
    const items = new Deque<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popFront()!;
    return sum;
  },
  "denque": () => {
    const items = new Denque<number>();
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.shift()!;
    return sum;
  },
  "js-sdsl Deque": () => {
    const items = new SdslDeque<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popFront()!;
    return sum;
  },
  "Array": () => {
    const items: number[] = [];
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.shift()!;
    return sum;
  },
});

compare("Deque: index", {
  "Deque": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += deque.get(i);
    return sum;
  },
  "denque": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += denque.get(i)!;
    return sum;
  },
  "js-sdsl Deque": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += sdsl.getElementByPos(i);
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += array[i];
    return sum;
  },
});

compare("Deque: iterate", {
  "Deque": () => {
    let sum = 0;
    for (const item of deque) sum += item;
    return sum;
  },
  "denque, by toArray": () => {
    let sum = 0;
    for (const item of denque.toArray()) sum += item;
    return sum;
  },
  "js-sdsl Deque": () => {
    let sum = 0;
    for (const item of sdsl) sum += item;
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (const item of array) sum += item;
    return sum;
  },
});
