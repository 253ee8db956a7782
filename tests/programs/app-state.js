// Runs in the page: the signals and helpers that a written view uses.
import { batch, collection, component, computed, context, effect, Format, onMount, signal, subset } from 'quoin';

export const EXPECTED_ERROR = 'a failure that a boundary is to catch';

/** Tells a collection only of the rows that differ, unless that cannot give the order. */
function feed(target, rows) {
  const [before, ids] = [target.peek(), new Set(rows.map(({ id }) => id))];
  if (before.filter(({ id }) => ids.has(id)).some(({ id }, index) => id !== rows[index].id)) target.load(rows);
  else {
    const removed = before.map(({ id }) => id).filter((id) => !ids.has(id));
    target.receive({ rows: rows.filter((row) => !before.includes(row)), removed });
  }
}

/** `first` is a program's first state, as plain data. With `isCollection`, its rows are in a collection. */
export function createAppState(first, isCollection) {
  const counts = { instances: 0, fallbacks: 0, totals: 0 };
  const watched = new Set();
  const windows = [];
  const signals = {};
  const records = new Map();
  let note = first.note;

  /** The app's object for a row. It stays the same for as long as the row's `copy` does. */
  function recordOf(row) {
    if (!records.has(row.copy)) {
      const source = signals[`cell${row.cellIndex}`];
      const cells = {
        plain: { value: 'plain' },
        signal: { value: source },
        function: { value: () => source.value },
        getter: { get: () => source.value },
      };
      const record = { ...row, note, kids: row.kids.map(recordOf) };
      records.set(row.copy, Object.defineProperty(record, 'cell', cells[row.cellKind]));
    }
    return records.get(row.copy);
  }

  function write([name, value]) {
    if (name === 'locale') Format.locale = value;
    else if (name === 'note') {
      note = value;
      for (const record of records.values()) record.note = note;
      batch(() => {
        for (const table of [signals.rows, signals.others]) table.value = [...table.value];
      });
    } else if (name === 'rows' && isCollection) feed(signals.rows, value.map(recordOf));
    else signals[name].value = name === 'rows' || name === 'others' ? value.map(recordOf) : value;
  }

  for (const name of Object.keys(first)) {
    signals[name] = signal([], { watched: () => watched.add(name), unwatched: () => watched.delete(name) });
  }
  if (isCollection) signals.rows = collection([], { key: 'id' });
  Object.entries(first).forEach(write);

  const Theme = context('no theme');
  const providerOf = (theme) =>
    component((props) => {
      Theme.provide(theme);
      return () => props.children;
    });

  const scope = {
    ...signals,
    shown: subset(signals.rows, { key: 'id', where: ({ n }) => n >= signals.least.value, orderBy: signals.order }),
    total: computed(() => ++counts.totals && Format.number(signals.rows.value.length, '0.0')),
    valueOf: (cell) => (typeof cell === 'function' ? cell() : (cell.value ?? cell)),
    failIf(isBad) {
      if (isBad) throw new Error(EXPECTED_ERROR);
      return 'fine';
    },
    fallback(error) {
      counts.fallbacks++;
      return error.message === EXPECTED_ERROR ? 'failed' : `${error}`;
    },
    countInstance() {
      effect(() => void signals.a.value);
      onMount(() => {
        counts.instances++;
        return () => counts.instances--;
      });
    },
    scrollable: (view) => windows.push(view) && view,
    providers: { a: providerOf(signals.a), b: providerOf(signals.b) },
    Themed: component(() => ({ tag: 'em', text: Theme.use() })),
  };
  return { scope, write, counts, watched, windows };
}
