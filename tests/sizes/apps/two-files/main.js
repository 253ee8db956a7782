// The benchmark's list app, with its template in another file.
import { getRecord, list, mount, signal } from 'quoin';
import { operationsOn } from '../../../bench/apps/store.js';
import { row } from './row.js';

export function start(host) {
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
  const children = list(rows, row, { key: 'id', marks: { selected } });
  mount({ tag: 'table', on, children: { tag: 'tbody', children } }, host);
  return operations;
}
