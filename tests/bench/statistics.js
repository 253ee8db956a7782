// A run is an array of rounds, in pages of its own. A round has one reading for each name.

const RESAMPLES = 1000;

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

const ascending = (values) => values.toSorted((a, b) => a - b);

/** The mean of the middle half, which a busy moment of the machine does not move. */
function interquartileMean(values) {
  const quarter = values.length >> 2;
  const middle = ascending(values).slice(quarter, values.length - quarter);
  return sum(middle) / middle.length;
}

/** Gives the typical reading for a name, which is given in parts. */
function readerOf(rounds) {
  const known = new Map();
  return (...parts) => {
    const name = parts.join('/');
    if (!(name in rounds[0])) throw new Error(`Nothing was measured for ${name}`);
    if (!known.has(name)) known.set(name, interquartileMean(rounds.map((round) => round[name])));
    return known.get(name);
  };
}

/**
 * Gives a function that works out a figure from the readings, with its 95% interval. That is a bootstrap: it draws runs, and
 * then whole rounds of those, so that the entrants of a round stay together.
 */
export function estimatorFor(runs) {
  let seed = 1;
  const drawFrom = (items) => items.map(() => items[(seed = (seed * 48_271) % 2_147_483_647) % items.length]);
  const whole = readerOf(runs.flat());
  const resampled = Array.from({ length: RESAMPLES }, () => readerOf(drawFrom(runs).flatMap(drawFrom)));
  return (figure) => {
    const values = ascending(resampled.map(figure));
    return { value: figure(whole), low: values[RESAMPLES * 0.025], high: values[RESAMPLES * 0.975 - 1] };
  };
}

/** One is ahead of another only if their intervals part. */
export function standing(ours, theirs) {
  return ours.high < theirs.low ? 'ahead' : theirs.high < ours.low ? 'behind' : 'level';
}
