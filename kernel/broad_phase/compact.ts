// Picks lanes out of a vector with no branch, for lists that the searches of a tree add to.

const LANE_0: u32 = 0x03020100, LANE_1: u32 = 0x07060504;
const LANE_2: u32 = 0x0b0a0908, LANE_3: u32 = 0x0f0e0d0c;

/** For each choice of four lanes, the byte shuffle that moves those lanes to the front. */
// deno-fmt-ignore
const COMPACT = memory.data<u32>([
  0, 0, 0, 0,                     LANE_0, 0, 0, 0,
  LANE_1, 0, 0, 0,                LANE_0, LANE_1, 0, 0,
  LANE_2, 0, 0, 0,                LANE_0, LANE_2, 0, 0,
  LANE_1, LANE_2, 0, 0,           LANE_0, LANE_1, LANE_2, 0,
  LANE_3, 0, 0, 0,                LANE_0, LANE_3, 0, 0,
  LANE_1, LANE_3, 0, 0,           LANE_0, LANE_1, LANE_3, 0,
  LANE_2, LANE_3, 0, 0,           LANE_0, LANE_2, LANE_3, 0,
  LANE_1, LANE_2, LANE_3, 0,      LANE_0, LANE_1, LANE_2, LANE_3,
], 16);

/** Moves the given lanes, which are bits of a number, to the front. */
export function compact(vector: v128, lanes: i32): v128 {
  return v128.swizzle(vector, v128.load(COMPACT + lanes * 16));
}
