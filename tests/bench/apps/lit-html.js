import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { operationsOn } from './store.js';

export function start(host) {
  let rows = [];
  let selected;

  function onClick({ target }) {
    const id = +target.closest('tr').firstChild.textContent;
    if (target.closest('.remove')) operations.remove(id);
    else draw((selected = id));
  }

  const view = ({ id, label }) =>
    html`<tr class=${id === selected ? 'danger' : ''}><td class="id">${id}</td><td><a class="label">${label}</a></td><td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;
  const draw = () =>
    render(html`<table @click=${onClick}><tbody>${repeat(rows, (row) => row.id, view)}</tbody></table>`, host);
  const operations = operationsOn(
    () => rows,
    (next) => draw((rows = next)),
  );
  draw();
  return operations;
}
