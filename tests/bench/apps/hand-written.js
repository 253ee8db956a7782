const holder = document.createElement('template');
holder.innerHTML =
  '<tr><td class="id"> </td><td><a class="label"> </a></td>' +
  '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>';
const model = document.importNode(holder.content.firstChild, true);

export function start(host) {
  host.innerHTML = '<table><tbody></tbody></table>';
  const body = host.querySelector('tbody');
  let rows = [];
  let nodes = [];
  let selected;
  const labelOf = (node) => node.firstChild.nextSibling.firstChild.firstChild;

  function append(data) {
    for (const { id, label } of data) {
      const node = model.cloneNode(true);
      node.firstChild.firstChild.nodeValue = id;
      labelOf(node).nodeValue = label;
      nodes.push(node);
      body.appendChild(node);
    }
    rows = rows.concat(data);
  }

  body.addEventListener('click', ({ target }) => {
    const node = target.closest('tr');
    if (target.closest('.label')) {
      if (selected) selected.className = '';
      selected = node;
      node.className = 'danger';
    } else if (target.closest('.remove')) {
      const index = nodes.indexOf(node);
      rows.splice(index, 1);
      nodes.splice(index, 1);
      node.remove();
    }
  });

  return {
    append,
    set(data) {
      body.textContent = '';
      rows = [];
      nodes = [];
      append(data);
    },
    update() {
      for (let index = 0; index < rows.length; index += 10)
        labelOf(nodes[index]).nodeValue = rows[index].label += ' !!!';
    },
    swap() {
      const after = nodes[998].nextSibling;
      body.insertBefore(nodes[998], nodes[1]);
      body.insertBefore(nodes[1], after);
      for (const each of [rows, nodes]) [each[1], each[998]] = [each[998], each[1]];
    },
  };
}
