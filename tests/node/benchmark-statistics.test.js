import { estimatorFor, standing } from '../bench/statistics.js';

/** Four runs of six rounds, on a machine whose pace changes from round to round. */
const runsOf = (time) =>
  Array.from({ length: 4 }, (_, run) =>
    Array.from({ length: 6 }, (_, round) => {
      const pace = 10 + ((run * 7 + round * 3) % 5);
      return { base: pace, other: pace * time(run, round) };
    }),
  );
const ratioOf = (time) => estimatorFor(runsOf(time))((read) => read('other') / read('base'));

test('a pace that a whole round shares does not widen the interval of a ratio', () => {
  const { low, high } = ratioOf(() => 1.5);
  expect([low, high]).toEqual([expect.closeTo(1.5), expect.closeTo(1.5)]);
});

test('one slow round does not move a figure', () => {
  expect(ratioOf((run, round) => (run + round ? 1.5 : 100)).value).toBeCloseTo(1.5, 1);
});

test('runs that differ widen the interval, and only intervals that part put one ahead', () => {
  const unsteady = ratioOf((run) => (run % 2 ? 1 : 2));
  expect(unsteady.high - unsteady.low).toBeGreaterThan(0.5);
  const standings = [0.5, 1.2, 3].map((time) =>
    standing(
      ratioOf(() => time),
      unsteady,
    ),
  );
  expect(standings).toEqual(['ahead', 'level', 'behind']);
});
