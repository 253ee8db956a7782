import { getRecord, list, mount, signal, template } from 'quoin';
import { operationsOn } from './store.js';

const row = template(
  `<tr class="<tpl if='selected'>danger</tpl>"><td class="id">{id}</td><td><a class="label">{label}</a></td>` +
    '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>',
);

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
