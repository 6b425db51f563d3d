import type { Engine } from "../simulation.ts";

/** The package behind each engine, by the name of its file here. */
export const ENGINES: Record<string, string> = {
  carom: "Carom",
  box2d3: "box2d3-wasm",
  rapier: "Rapier",
  planck: "planck",
  matter: "matter-js",
};

/** The path is computed, so that Deno fetches a peer only when it is asked for. */
export function loadEngine(name: string): Promise<Engine> {
  return import(new URL(`${name}.ts`, import.meta.url).href);
}
