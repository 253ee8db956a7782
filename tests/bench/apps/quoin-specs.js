import { getRecord, list, mount, signal } from 'quoin';
import { operationsOn } from './store.js';

const row = ({ id, label, state }) => ({
  tag: 'tr',
  cls: state,
  children: [
    { tag: 'td', cls: 'id', text: id },
    { tag: 'td', children: { tag: 'a', cls: 'label', text: label } },
    { tag: 'td', children: { tag: 'a', cls: 'remove', children: { tag: 'span', cls: 'icon', 'aria-hidden': true } } },
    { tag: 'td', cls: 'rest' },
  ],
});

export function start(host) {
  const rows = signal([]);
  const operations = operationsOn(
    () => rows.value,
    (next) => (rows.value = next),
  );
  const select = (_, el) => {
    const chosen = getRecord(el);
    rows.value = rows.value.map((each) =>
      each === chosen || each.state ? { ...each, state: each === chosen && 'danger' } : each,
    );
  };
  const on = { 'click .label': select, 'click .remove': (_, el) => operations.remove(getRecord(el).id) };
  mount({ tag: 'table', on, children: { tag: 'tbody', children: list(rows, row, { key: 'id' }) } }, host);
  return operations;
}
