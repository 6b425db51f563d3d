import { compare, COUNT, NUMBERS } from "./_testing_speed.ts";
import { Grid } from "./grid.ts";

const SIDE = Math.sqrt(COUNT);
const grid = new Grid(SIDE, SIDE, NUMBERS);
const flat = [...NUMBERS];
const rows = Array.from({ length: SIDE }, (_, y) => flat.slice(y * SIDE, (y + 1) * SIDE));

compare("Grid: index", {
  "Grid": () => {
    let sum = 0;
    for (let y = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) sum += grid.get(x, y)!;
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (let y = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) sum += flat[y * SIDE + x];
    return sum;
  },
  "Array of rows": () => {
    let sum = 0;
    for (let y = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) sum += rows[y][x];
    return sum;
  },
});

compare("Grid: iterate", {
  "Grid": () => {
    let sum = 0;
    for (const item of grid) sum += item!;
    return sum;
  },
  "Array": () => {
    let sum = 0;
    for (const item of flat) sum += item;
    return sum;
  },
});
