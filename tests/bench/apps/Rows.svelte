<script>
import { operationsOn } from './store.js';

class Row {
  label = $state();

  constructor({ id, label }) {
    this.id = id;
    this.label = label;
  }
}

const withState = (data) => data.map((row) => new Row(row));

let rows = $state.raw([]);
let selected = $state.raw();
const shared = operationsOn(
  () => rows,
  (next) => (rows = next),
);

export const operations = {
  ...shared,
  set: (data) => shared.set(withState(data)),
  append: (data) => shared.append(withState(data)),
  update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
  },
};
</script>

<table><tbody>
{#each rows as row (row)}
  <tr class={selected === row.id ? 'danger' : ''}><td class="id">{row.id}</td><td><a class="label" onclick={() => (selected = row.id)}>{row.label}</a></td><td><a class="remove" onclick={() => shared.remove(row.id)}><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>
{/each}
</tbody></table>
