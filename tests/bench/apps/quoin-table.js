import { getRecord, list, mount, signal } from 'quoin';
import { operationsOn } from './store.js';

/** The app of quoin.js, for any other view of a row. */
export function startTable(host, view) {
  const rows = signal([]);
  const selected = signal(null);
  const operations = operationsOn(
    () => rows.value,
    (next) => (rows.value = next),
  );
  const on = {
    'click .label': (_, el) => (selected.value = getRecord(el).id),
    'click .remove': (_, el) => operations.remove(getRecord(el).id),
  };
  const children = list(rows, view, { key: 'id', marks: { selected } });
  mount({ tag: 'table', on, children: { tag: 'tbody', children } }, host);
  return operations;
}
