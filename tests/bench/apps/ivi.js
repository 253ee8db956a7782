import { component, defineRoot, getProps, html, List, update } from 'ivi';
import { operationsOn } from './store.js';

export function start(host) {
  const root = defineRoot(() => {})(host);
  let rows = [];
  let selected;

  const Row = component(
    (instance) => {
      const select = () => {
        selected = getProps(instance).row.id;
        draw();
      };
      const remove = () => operations.remove(getProps(instance).row.id);
      return ({ row, isSelected }) => html`
        <tr class=${isSelected ? 'danger' : ''}>
          <td class="id" .textContent=${row.id}></td>
          <td><a class="label" @click=${select} .textContent=${row.label}></a></td>
          <td><a class="remove" @click=${remove}><span class="icon" aria-hidden="true"></span></a></td>
          <td class="rest"></td>
        </tr>`;
    },
    (a, b) => a.row === b.row && a.isSelected === b.isSelected,
  );

  function draw() {
    const items = List(
      rows,
      (row) => row.id,
      (row) => Row({ row, isSelected: row.id === selected }),
    );
    update(root, html`<table><tbody>${items}</tbody></table>`);
  }

  const operations = operationsOn(
    () => rows,
    (next) => draw((rows = next)),
  );
  draw();
  return operations;
}
