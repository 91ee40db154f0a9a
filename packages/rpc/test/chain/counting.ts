/** How many of `times` calls, made one after another, gave each answer. */
export async function tally(times: number, call: (index: number) => Promise<unknown>): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (let index = 0; index < times; index++) {
    const answer = String(await call(index));
    counts[answer] = (counts[answer] ?? 0) + 1;
  }
  return counts;
}

/** The answers that 200 calls give: enough that none of a few equal providers is missed by chance. */
export async function reached(call: (index: number) => Promise<unknown>): Promise<string[]> {
  return Object.keys(await tally(200, call)).toSorted();
}
