// Runs the playground's TypeScript, inside its frame.
import { openWindow } from "@carom/carom/web";
import { compile } from "./compile.ts";
import type {} from "./dom.ts";

/** The text of a program's files, by their paths. The first is the one to run. */
export type Files = Record<string, string>;

/** The frame's window. */
export interface RunnerWindow extends Window {
  run(files: Files, print: (text: string, isError: boolean) => void): Promise<void>;
}

type Exports = Record<string, unknown>;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
/** Marks the program's own files in a stack trace. */
const ORIGIN = "playground:///";
/** The lines that `Function` puts before a body. */
const HEADER_LINES = 2;

/** Lets the page around this frame run programs, which can import these modules. */
export function offer(modules: Record<string, Exports>): void {
  (self as Window as RunnerWindow).run = async (files, print) => {
    const fail = (error: unknown) => print(explain(error), true);
    for (const level of ["log", "info", "warn", "error"] as const) {
      console[level] = (...values) => print(values.map(show).join(" "), level === "error");
    }
    addEventListener("error", ({ error }) => fail(error));
    addEventListener("unhandledrejection", ({ reason }) => fail(reason));
    try {
      const { default: demo } = await evaluate(files, modules);
      if (typeof demo === "function") await demo(openWindow(), { random: Math.random });
    } catch (error) {
      fail(error);
    }
  };
}

/** Runs the first file, as CommonJS, and gives its exports. Only that file may use `await`. */
async function evaluate(files: Files, modules: Record<string, Exports>): Promise<Exports> {
  const loaded = new Map<string, Exports>(
    Object.entries(modules).map(([name, exports]) => [name, { ...exports, __esModule: true }]),
  );

  function start(path: string, Kind: FunctionConstructor): unknown {
    const body = `${compile(files[path], path)}\n//# sourceURL=${ORIGIN}${path}`;
    const exports = {},
      meta = { url: new URL(path, document.baseURI).href, main: Kind !== Function };
    loaded.set(path, exports);
    const run = new Kind("require", "exports", "__meta", body);
    return run((specifier: string) => require(specifier, path), exports, meta);
  }

  function require(specifier: string, from: string): Exports {
    const isRelative = specifier.startsWith(".");
    const path = isRelative ? new URL(specifier, `file:///${from}`).pathname.slice(1) : specifier;
    if (!loaded.has(path) && !Object.hasOwn(files, path)) {
      throw new TypeError(`Cannot import "${specifier}": the playground has only Carom's modules`);
    }
    if (path.endsWith(".json")) return JSON.parse(files[path]);
    if (!loaded.has(path)) start(path, Function);
    return loaded.get(path)!;
  }

  const [entry] = Object.keys(files);
  await start(entry, AsyncFunction);
  return loaded.get(entry)!;
}

/** An error's message, and the place in the program that led to it. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return show(error);
  const [, file, line] = error.stack?.match(new RegExp(`${ORIGIN}(.+?):(\\d+)`)) ?? [];
  return file ? `${error} (${file}, line ${Number(line) - HEADER_LINES})` : String(error);
}

function show(value: unknown): string {
  if (typeof value !== "object" || value instanceof Error) return String(value);
  try {
    const text = JSON.stringify(value), name = value?.constructor?.name ?? "Object";
    return ["Object", "Array"].includes(name) ? text : `${name} ${text}`;
  } catch {
    // It refers to itself.
    return String(value);
  }
}
