import { h, hydrate } from 'preact';
import { useState } from 'preact/hooks';

function Table({ data }) {
  const [selected, select] = useState();
  const rows = data.map(({ id, label }) =>
    h(
      'tr',
      { key: id, class: id === selected ? 'danger' : '' },
      h('td', { class: 'id' }, id),
      h('td', null, h('a', { class: 'label', onClick: () => select(id) }, label)),
      h('td', null, h('a', { class: 'remove' }, h('span', { class: 'icon', 'aria-hidden': 'true' }))),
      h('td', { class: 'rest' }),
    ),
  );
  return h('table', null, h('tbody', null, rows));
}

export const start = (data, host) => hydrate(h(Table, { data }), host);
