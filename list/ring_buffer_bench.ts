import Denque from "denque";
import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { RingBuffer } from "./ring_buffer.ts";

const KEPT = 100;
const buffer = new RingBuffer(COUNT, NUMBERS);
const denque = new Denque([...NUMBERS]);

compare("RingBuffer: push, and read the newest", {
  "RingBuffer": () => {
    const recent = new RingBuffer<number>(KEPT);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      recent.push(i);
      sum += recent.at(-1)!;
    }
    return sum;
  },
  "denque": () => {
    const recent = new Denque<number>([], { capacity: KEPT });
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      recent.push(i);
      sum += recent.peekBack()!;
    }
    return sum;
  },
  "Array": () => {
    const recent: number[] = [];
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      if (recent.push(i) > KEPT) recent.shift();
      sum += recent[recent.length - 1];
    }
    return sum;
  },
});

compare("RingBuffer: index", {
  "RingBuffer": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += buffer.get(i);
    return sum;
  },
  "denque": () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += denque.get(i)!;
    return sum;
  },
});

compare("RingBuffer: iterate", {
  "RingBuffer": () => {
    let sum = 0;
    for (const item of buffer) sum += item;
    return sum;
  },
  "denque, by toArray": () => {
    let sum = 0;
    for (const item of denque.toArray()) sum += item;
    return sum;
  },
});
