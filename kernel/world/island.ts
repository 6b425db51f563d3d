import { Body } from "./body.ts";

/** What sleep needs to know of a body's island. That of the island's root speaks for all of it. */
@unmanaged
export class IslandNode {
  root: Body;
  /** Whether something that is not dynamic holds it. */
  anchored: bool;
  /** Whether something keeps it from sleeping. */
  restless: bool;
  /** Whether it may sleep only if it is anchored. */
  drifting: bool;

  /** Makes its body an island of its own, and clears the three flags at once. */
  reset(body: Body): void {
    store<u64>(changetype<usize>(this), changetype<u32>(body));
  }
}
