// The scenes of the headline figures: thousands of bodies, all awake, for a few seconds.
import type { Benchmarks } from "../benchmark.ts";
import { cloth, cradles, mills, pistons, trucks } from "./contraptions.ts";
import { bullets, castles, dominoes, pegs, smash, spinner, tray } from "./impacts.ts";
import { bridges, cars, joints, linkages, ragdolls, wreaths } from "./machines.ts";
import { balls, city, compounds, mixed, pyramid, pyramids, rings, tumbler } from "./piles.ts";

export const SCENES: Benchmarks = {
  ...{ pyramid, pyramids, city, balls, mixed, compounds, rings, tumbler },
  ...{ spinner, tray, smash, bullets, pegs, dominoes, castles },
  ...{ joints, ragdolls, cars, linkages, bridges, wreaths },
  ...{ pistons, cloth, cradles, trucks, mills },
};
