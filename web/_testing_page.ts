// What the tests' page gets to use.
export { drawPicture, quarters } from "../game/_testing_picture.ts";
export { report } from "../game/_testing_reporter.ts";
export { tone } from "../tools/testing/wav.ts";
export { openWindow } from "./mod.ts";
