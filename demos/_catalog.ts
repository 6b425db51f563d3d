// The list of demos, from which the launcher, the site, the gallery and the tests all work.
import type { Screen } from "@carom/carom/game";
import type { Inputs } from "./_kit.ts";

/** One demo. Its source is `demos/NAME.ts`. */
export interface Demo {
  /** What it shows, in a short sentence. */
  readonly summary: string;
  /** Imports it. Its default export plays until the screen closes. */
  readonly load: () => Promise<{ default: (screen: Screen, inputs: Inputs) => Promise<void> }>;
  /** Whether a file may follow its name on the command line. */
  readonly takesFile?: boolean;
  /** The frame that the gallery shows. 120 by default. */
  readonly pictureFrame?: number;
  /** The keys that the gallery holds down for it, each from one frame until another. */
  readonly pictureKeys?: readonly (readonly [key: string, from: number, until: number])[];
}

/** Every demo by its name: the games, then the physics. */
export const DEMOS: Readonly<Record<string, Demo>> = {
  bounce: {
    summary: "A spinning star rebounds from the four edges for ever.",
    load: () => import("./bounce.ts"),
  },
};
