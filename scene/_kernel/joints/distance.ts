import { Joint } from "../joint.ts";
import { Rows } from "../solver/rows.ts";
import { distance } from "./frame.ts";

/** The anchors are kept at one distance, or between two, with or without a spring. */
export function link(joint: Joint, rows: Rows): void {
  const length = distance();
  if (joint.lower == joint.upper) return length.lock(rows, joint.lower);
  length.spring(rows);
  length.limit(rows, joint.lower > 0 ? joint.lower : -Infinity, joint.upper);
}
