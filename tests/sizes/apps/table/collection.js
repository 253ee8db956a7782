// The same table, whose rows are saved and can be selected.
import { collection, mount, selection, signal, subset, windowed } from 'quoin';
import { selectableRow } from './rows.js';

const save = (change) => fetch('/orders', { method: 'POST', body: JSON.stringify(change) }).then(() => {});
export const orders = collection([], { key: 'id', save });
export const search = signal('');

const where = ({ isOpen, customer }) => isOpen && customer.includes(search.value);
const shown = subset(orders, { where, orderBy: '-total' });
const picked = selection(shown);
const marks = { selected: picked.keys, active: picked.active };
const body = { tag: 'tbody', children: windowed(shown, selectableRow, { marks, rowHeight: 28 }) };
mount({ cls: 'scroller', children: { tag: 'table', role: 'grid', ref: picked.ref, children: body } }, 'app');
