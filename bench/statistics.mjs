export function quantile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)];
}

export const median = (values) => quantile(values, 0.5);

/**
 * Runs each trial in turn, again and again, so that a noisy moment hits all of them alike. The first round warms up
 * and is dropped. Gives each trial's results by its name.
 */
export async function interleave(repeats, trials) {
  const results = Object.fromEntries(Object.keys(trials).map((name) => [name, []]));
  for (let round = 0; round <= repeats; round++) {
    for (const [name, trial] of Object.entries(trials)) {
      const result = await trial();
      if (round > 0) results[name].push(result);
    }
  }
  return results;
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

/** The median, with the lowest and the highest. */
export function summary(values) {
  return values ? `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})` : '';
}

/** A target on two trials of one `interleave`. Each round gives a ratio, since the machine's speed drifts between rounds. */
export function target(work, over, under, bound) {
  return { work, ratio: median(over.map((value, round) => value / under[round])), ...bound };
}
