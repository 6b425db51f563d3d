// Numbers that a user types, on the command line or in a page's address.

/** A seed has 32 bits. */
export const MAX_SEED = 0xffff_ffff;

/** The whole number that `text` spells, or `undefined` if there is no text. */
export function toWholeNumber(
  text: string | null | undefined,
  name: string,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined || text === null) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  const expected = `a whole number from ${min} to ${max}`;
  throw new RangeError(`Cannot read ${name}: expected ${expected}, got ${JSON.stringify(text)}`);
}
