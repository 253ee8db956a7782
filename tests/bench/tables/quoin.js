import { computed, list, mount, signal, template } from 'quoin';
import { select } from './select.js';

const row = template('<tr><td>{id}</td><td>{label}</td><td><input $bind="{note}"></td></tr>');

export function start(host) {
  const rows = signal([]);
  const search = signal('');
  const isSorted = signal(false);
  const shown = computed(() => select(rows.value, search.value, isSorted.value));
  const onEdit = (edited, changes) => {
    rows.value = rows.value.map((each) => (each === edited ? { ...each, ...changes } : each));
  };
  mount({ tag: 'table', children: { tag: 'tbody', children: list(shown, row, { key: 'id', onEdit }) } }, host);
  return {
    rows: () => rows.value,
    set: (data) => (rows.value = data),
    sort: (on) => (isSorted.value = on),
    filter: (text) => (search.value = text),
  };
}
