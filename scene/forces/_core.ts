// The inside of a built-in force, which the scene that holds it may reach.
import type { Body } from "../../body/body.ts";
import type { Force } from "./force.ts";

/** The state of a built-in force. */
export interface ForceCore<Settings = unknown> {
  /** Its name in errors and in files. */
  readonly name: string;
  /** All that can change, as immutable data, so that a snapshot need only keep a reference. */
  settings: Settings;
  /** If present, the force stays when a body leaves the scene, and is told to forget that body. */
  forget?(body: Body): void;
}

/** The built-in forces, which put themselves here when they are made. */
export const forceCores: WeakMap<Force, ForceCore> = new WeakMap();
