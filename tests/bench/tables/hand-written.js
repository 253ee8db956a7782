import { select } from './select.js';

const holder = document.createElement('template');
holder.innerHTML = '<tr><td> </td><td> </td><td><input></td></tr>';
const model = document.importNode(holder.content.firstChild, true);

export function start(host) {
  host.innerHTML = '<table><tbody></tbody></table>';
  const body = host.querySelector('tbody');
  let rows = [];
  let search = '';
  let isSorted = false;
  /** As in the other apps, only the rows that are shown have nodes. */
  let nodes = new Map();

  function nodeFor(row) {
    const node = model.cloneNode(true);
    node.firstChild.firstChild.nodeValue = row.id;
    node.firstChild.nextSibling.firstChild.nodeValue = row.label;
    node.lastChild.firstChild.value = row.note;
    node.row = row;
    return node;
  }

  function draw() {
    const old = nodes;
    nodes = new Map();
    for (const row of select(rows, search, isSorted)) nodes.set(row, old.get(row) ?? nodeFor(row));
    for (const [row, node] of old) if (!nodes.has(row)) node.remove();
    let next = body.firstChild;
    for (const node of nodes.values()) {
      if (node === next) next = node.nextSibling;
      else body.insertBefore(node, next);
    }
  }

  body.addEventListener('input', ({ target }) => (target.closest('tr').row.note = target.value));

  return {
    rows: () => rows,
    set: (data) => draw((rows = data)),
    sort: (on) => draw((isSorted = on)),
    filter: (text) => draw((search = text)),
  };
}
