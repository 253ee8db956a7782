import { batch, signal, useComputed } from '@preact/signals';
import { For } from '@preact/signals/utils';
import { h, options, render } from 'preact';
import { operationsOn } from './store.js';

// So that its work falls inside the timed call.
options.debounceRendering = (draw) => queued.push(draw);
options.requestAnimationFrame = (draw) => queued.push(draw);
const queued = [];

const withSignals = (data) => data.map(({ id, label }) => ({ id, label: signal(label) }));

export function start(host) {
  const rows = signal([]);
  const selected = signal();
  const operations = operationsOn(
    () => rows.value,
    (next) => (rows.value = next),
  );

  function Row({ row: { id, label } }) {
    const state = useComputed(() => (selected.value === id ? 'danger' : ''));
    return h(
      'tr',
      { class: state },
      h('td', { class: 'id' }, id),
      h('td', null, h('a', { class: 'label', onClick: () => (selected.value = id) }, label)),
      h(
        'td',
        null,
        h(
          'a',
          { class: 'remove', onClick: () => operations.remove(id) },
          h('span', { class: 'icon', 'aria-hidden': 'true' }),
        ),
      ),
      h('td', { class: 'rest' }),
    );
  }

  render(
    h(
      'table',
      null,
      h(
        'tbody',
        null,
        h(For, { each: rows }, (row) => h(Row, { key: row.id, row })),
      ),
    ),
    host,
  );
  return {
    ...operations,
    set: (data) => (rows.value = withSignals(data)),
    append: (data) => operations.append(withSignals(data)),
    update: () =>
      batch(() => {
        for (let index = 0; index < rows.value.length; index += 10) rows.value[index].label.value += ' !!!';
      }),
    flush() {
      while (queued.length) queued.shift()();
    },
  };
}
