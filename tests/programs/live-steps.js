// Random changes, feeds, loads and answers for a collection, beside a plain server.
import { randomFrom } from './random.js';
import { createServer } from './server.js';

/** Lets promises settle, with no timer. */
export async function microtasks() {
  for (let turn = 0; turn < 12; turn++) await undefined;
}

/** `quoin` has the library's exports. The user writes the field `a`, and other clients `b`, and `a` too if answers have rows. */
export function liveProgramOf(seed, { batch, collection, field, signal, subset }, rowCount) {
  const { chance, pick, below, times, oneOf } = randomFrom(seed);
  const answers = pick(['row', 'row', 'nothing']);
  const hasOwnIds = answers === 'row' && chance(0.6);
  let idCount = 0;
  const newRow = (id = `r${idCount++}`) => ({ id, a: below(4), b: below(4), version: 0 });
  const first = times(rowCount ?? pick([0, 3, 6]), () => newRow());
  const server = createServer({ answers, hasOwnIds }, first);
  const rows = collection(first, {
    key: 'id',
    version: 'version',
    save: (change) => server.save(change),
    onError() {},
  });
  const [hidden, order] = [signal(0), signal('a')];
  const inner = subset(rows, { where: ({ a, b }) => a === 3 || b !== hidden.value, orderBy: order });
  const shown = chance(0.3) ? subset(inner, { orderBy: { by: ({ b }) => b > 1 } }) : inner;

  function expected() {
    const [name, sign] = [order.value?.at(-1), order.value?.[0] === '-' ? -1 : 1];
    const found = rows.value.filter(({ a, b }) => a === 3 || b !== hidden.value);
    if (name) found.sort((x, y) => sign * (x[name] - y[name]));
    return shown === inner ? found : found.sort((x, y) => (x.b > 1) - (y.b > 1));
  }

  const results = [];
  const fraction = () => below(100) / 100;
  /** Most faults need two changes to one row, so the last rows are picked most. */
  const pickKey = (all) => pick(chance(0.7) ? all.slice(-4) : all)?.id;
  const onServer = (change) => {
    const row = server.rows.get(pickKey([...server.rows.values()]));
    if (row) change(row);
  };
  function add() {
    const row = newRow(hasOwnIds || chance(0.5) ? undefined : `r${below(idCount)}`);
    if (!rows.get(row.id)) results.push(rows.add(row));
  }
  const STEPS = [
    [5, () => results.push(rows.update(pickKey(rows.value), { a: below(4) }))],
    [1, () => rows.value.length && (field(rows.row(pickKey(rows.value)), 'a').value = below(4))],
    [3, add],
    [2, () => results.push(rows.remove(pickKey(rows.value)))],
    [2, () => onServer((row) => server.put({ ...row, b: below(4), ...(answers === 'row' && { a: below(4) }) }))],
    [1, () => server.put(newRow(`f${idCount++}`))],
    [1, () => onServer(({ id }) => server.remove(id))],
    [1, server.queueLoad],
    [6, () => server.work(fraction(), chance(0.25))],
    [4, () => server.answer(fraction())],
    [7, () => server.deliver(rows)],
    [1, () => (hidden.value = below(4))],
    [1, () => (order.value = pick(['a', '-a', 'b', null]))],
  ];

  return {
    rows,
    shown,
    server,
    expected,
    async step() {
      batch(() => times(chance(0.2) ? 4 : 1, () => oneOf(...STEPS)));
      await microtasks();
    },
    async settle() {
      while (!server.isIdle) {
        oneOf(
          [1, () => server.work(fraction())],
          [1, () => server.answer(fraction())],
          [1, () => server.deliver(rows)],
        );
        await microtasks();
      }
      await Promise.all(results);
    },
  };
}
