import { getRecord, hydrate, list, renderToString, signal, template } from 'quoin';

const row = template(
  `<tr class="<tpl if='selected'>danger</tpl>"><td class="id">{id}</td><td><a class="label">{label}</a></td>` +
    '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>',
);

function table(data) {
  const selected = signal(null);
  const on = { 'click .label': (_, el) => (selected.value = getRecord(el).id) };
  const children = list(signal(data), row, { key: 'id', marks: { selected } });
  return { tag: 'table', on, children: { tag: 'tbody', children } };
}

export const render = (data) => renderToString(table(data));

export const start = (data, host) => hydrate(table(data), host);
