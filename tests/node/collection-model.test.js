import * as quoin from 'quoin';
import { liveProgramOf } from '../programs/live-steps.js';

const byId = (rows) => Object.fromEntries([...rows].map(({ id, a, b }) => [id, `${a}${b}`]));

test.each([
  ['a few rows', undefined, Number(process.env.SEEDS ?? 600), 80],
  ['many rows', 1500, 4, 1500],
])(
  'with %s, a subset is always a fresh filter and sort, and the rows end as on the server',
  async (_, rowCount, seeds, steps) => {
    for (let seed = 0; seed < seeds; seed++) {
      const { rows, shown, server, expected, step, settle } = liveProgramOf(seed, quoin, rowCount);
      for (let count = 0; count < steps; count++) {
        await step();
        // A subset that is not read falls behind by several changes.
        if (count % 7 < 2) continue;
        const wanted = expected();
        const isSame = wanted.length === shown.value.length && wanted.every((row, index) => row === shown.value[index]);
        if (!isSame) expect(shown.value, `seed ${seed}, step ${count}`).toBe(wanted);
      }
      await settle();
      expect([rows.value.length, byId(rows.value)], `seed ${seed}`).toEqual([
        server.rows.size,
        byId(server.rows.values()),
      ]);
      expect([shown.value, rows.saving.value.size, server.overlaps], `seed ${seed}`).toEqual([expected(), 0, []]);
    }
  },
);
