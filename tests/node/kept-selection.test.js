import fc from 'fast-check';
import { batch, collection, effect, selection, signal, subset } from 'quoin';

test('with keep, `all` and `some` agree with the shown rows, whatever changes', () => {
  const kind = fc.constantFrom('put', 'put', 'remove', 'rename', 'search', 'tick', 'all', 'load');
  const steps = fc.array(fc.array(fc.tuple(kind, fc.nat(4), fc.nat(2)), { minLength: 1, maxLength: 3 }), {
    minLength: 15,
  });
  const property = fc.property(steps, fc.boolean(), (batches, isWatched) => {
    const rows = collection([], { key: 'id' });
    const search = signal(0);
    const shown = subset(rows, { where: ({ n }) => n !== search.value, orderBy: 'n' });
    const canSelect = ({ id, n }) => id + n !== 6;
    const picked = selection(shown, { keep: true, canSelect });
    const stop = effect(() => void (isWatched && picked.some.value));
    const acts = {
      put: (id, n) => rows.receive({ rows: [{ id, n }] }),
      remove: (id) => rows.receive({ removed: [id] }),
      rename: (id, n) => rows.get(id) && !rows.get(n) && rows.update(id, { id: n }),
      search: (_, n) => (search.value = n),
      tick: (id) => (picked.keys.value = new Set([...picked.keys.value, id])),
      all: (_, n) => (picked.all.value = n > 0),
      load: (id) => rows.load(rows.value.filter((row) => row.id !== id)),
    };
    for (const changes of batches) {
      batch(() => {
        for (const [name, id, n] of changes) acts[name](id, n);
      });
      const ticks = shown.value.filter(canSelect).map(({ id }) => picked.keys.value.has(id));
      const isAll = ticks.includes(true) && !ticks.includes(false);
      expect([picked.all.value, picked.some.value]).toEqual([isAll, ticks.includes(true) && !isAll]);
    }
    stop();
  });
  fc.assert(property, { seed: 20270101, numRuns: 1000 });
});
