import { LinkList } from "js-sdsl";
import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { LinkedList } from "./linked_list.ts";

const list = new LinkedList(NUMBERS);
const sdsl = new LinkList([...NUMBERS]);

compare("LinkedList: push, then pop", {
  "LinkedList": () => {
    const items = new LinkedList<number>();
    for (let i = 0; i < COUNT; i++) items.push(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.pop()!;
    return sum;
  },
  "js-sdsl LinkList": () => {
    const items = new LinkList<number>();
    for (let i = 0; i < COUNT; i++) items.pushBack(i);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += items.popBack()!;
    return sum;
  },
});

compare("LinkedList: iterate", {
  "LinkedList": () => {
    let sum = 0;
    for (const item of list) sum += item;
    return sum;
  },
  "js-sdsl LinkList": () => {
    let sum = 0;
    for (const item of sdsl) sum += item;
    return sum;
  },
});
