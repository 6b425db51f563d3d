// Counts of the costliest operations, by which tests check the limits on them. Only the debug build
// keeps these.

/** The direct solver's passes over a row, and the searches for a time of impact. */
export let rowPasses = 0.0, impactSearches = 0.0;

export function countRowPasses(count: i32): void {
  if (!ASC_NO_ASSERT) rowPasses += count;
}

export function countImpactSearch(): void {
  if (!ASC_NO_ASSERT) impactSearches++;
}
