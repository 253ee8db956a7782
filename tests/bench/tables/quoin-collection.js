import { collection, list, mount, signal, subset, template } from 'quoin';

const row = template('<tr><td>{id}</td><td>{label}</td><td><input $bind="{note}"></td></tr>');

export function start(host) {
  const rows = collection([], { key: 'id' });
  const search = signal('');
  const orderBy = signal(null);
  const shown = subset(rows, { where: ({ label }) => label.includes(search.value), orderBy });
  mount({ tag: 'table', children: { tag: 'tbody', children: list(shown, row) } }, host);
  return {
    rows: () => rows.value,
    set: rows.load,
    sort: (on) => (orderBy.value = on ? 'label' : null),
    filter: (text) => (search.value = text),
  };
}
