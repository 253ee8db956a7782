import * as quoin from 'quoin';
import { historyOf } from '../programs/saving/history.js';
import { playPaging } from '../programs/saving/paging.js';
import { subsetOf } from '../programs/saving/subset.js';
import { useNetwork } from '../support/network.js';

const { setOnline } = useNetwork();

test.each([
  ['a few rows', undefined, Number(process.env.SEEDS ?? 600), 80],
  ['many rows', 1200, 4, 1200],
])(
  'with %s, no change is lost, the rows end as on the server, and a subset is always a fresh filter and sort',
  async (_, rowCount, seeds, steps) => {
    for (let seed = 0; seed < seeds; seed++) {
      const history = historyOf(seed, quoin, setOnline, rowCount);
      const { shown, expected, change } = subsetOf(history, quoin);
      try {
        for (let count = 0; count < steps; count++) {
          await history.step();
          change();
          // A subset that is not read falls behind by several changes.
          if (count % 7 < 2) continue;
          const wanted = expected();
          const isSame =
            wanted.length === shown.value.length && wanted.every((row, index) => row === shown.value[index]);
          if (!isSame) expect(shown.value).toBe(wanted);
        }
        await history.settle();
      } catch (error) {
        error.message = `Seed ${seed}, ${JSON.stringify(history.app)}, after ${history.log.slice(-300).join(' ')}: ${error.message}`;
        throw error;
      }
    }
  },
);

test("pages by offset or cursor show no row twice, and skip none because of the user's own act", async () => {
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 600); seed++) await playPaging(seed, quoin);
});
