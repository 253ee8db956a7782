import { startTable } from './quoin-table.js';

const row = ({ id, label }, _, { selected }) => ({
  tag: 'tr',
  cls: selected && 'danger',
  children: [
    { tag: 'td', cls: 'id', text: id },
    { tag: 'td', children: { tag: 'a', cls: 'label', text: label } },
    { tag: 'td', children: { tag: 'a', cls: 'remove', children: { tag: 'span', cls: 'icon', 'aria-hidden': true } } },
    { tag: 'td', cls: 'rest' },
  ],
});

export const start = (host) => startTable(host, row);
