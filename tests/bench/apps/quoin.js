import { getRecord, list, mount, signal, template } from 'quoin';

const row = template(
  '<tr class="{state}"><td class="id">{id}</td><td><a class="label">{label}</a></td>' +
    '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>',
);

export function start(host) {
  const rows = signal([]);
  let selected = {};
  const edit = (change) => {
    const next = [...rows.value];
    change(next);
    rows.value = next;
  };
  const select = (_, el) =>
    edit(() => {
      selected.state = null;
      selected = getRecord(el);
      selected.state = 'danger';
    });
  const remove = (_, el) => edit((next) => next.splice(next.indexOf(getRecord(el)), 1));
  const on = { 'click .label': select, 'click .remove': remove };
  mount({ tag: 'table', on, children: { tag: 'tbody', children: list(rows, row, { key: 'id' }) } }, host);
  return {
    set: (data) => (rows.value = data),
    append: (data) => (rows.value = rows.value.concat(data)),
    update: () =>
      edit((next) => {
        for (let index = 0; index < next.length; index += 10) next[index].label += ' !!!';
      }),
    swap: () => edit((next) => ([next[1], next[998]] = [next[998], next[1]])),
  };
}
