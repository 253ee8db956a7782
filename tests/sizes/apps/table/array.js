// A sorted, filtered, editable and windowed table.
import { mount, signal, subset, windowed } from 'quoin';
import { row } from './rows.js';

export const orders = signal([]);
export const search = signal('');

const where = ({ isOpen, customer }) => isOpen && customer.includes(search.value);
const shown = subset(orders, { key: 'id', where, orderBy: '-total' });
const body = { tag: 'tbody', children: windowed(shown, row, { key: 'id', rowHeight: 28 }) };
mount({ cls: 'scroller', children: { tag: 'table', children: body } }, 'app');
