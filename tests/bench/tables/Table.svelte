<script>
import { select } from './select.js';

class Row {
  note = $state();

  constructor({ id, label, note }) {
    this.id = id;
    this.label = label;
    this.note = note;
  }
}

let all = $state.raw([]);
let search = $state('');
let isSorted = $state(false);
const shown = $derived(select(all, search, isSorted));

export const rows = () => all;
export const set = (data) => (all = data.map((row) => new Row(row)));
export const sort = (on) => (isSorted = on);
export const filter = (text) => (search = text);
</script>

<table><tbody>
{#each shown as row (row.id)}
  <tr><td>{row.id}</td><td>{row.label}</td><td><input bind:value={row.note} /></td></tr>
{/each}
</tbody></table>
