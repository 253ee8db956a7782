import { mount, signal, subset, template, windowed } from 'quoin';

const row = template(
  '<tr data-id="{id}"><td>{customer}</td><td>{total}</td><td>{status}</td><td><input $bind="{note}"></td></tr>',
);

/** The open orders of a signal, the dearest first. */
export function showOrders(orders, host) {
  const search = signal('');
  const where = ({ isOpen, customer }) => isOpen && customer.includes(search.value);
  const view = windowed(subset(orders, { key: 'id', where, orderBy: '-total' }), row, { key: 'id', rowHeight: 28 });
  mount({ cls: 'scroller', children: { tag: 'table', children: { tag: 'tbody', children: view } } }, host);
  return (index) => view.scrollTo(index);
}
