import { template } from 'quoin';
import { startTable } from './quoin-table.js';

const row = template(
  `<tr class="<tpl if='selected'>danger</tpl>"><td class="id">{id}</td><td><a class="label">{label:this.tidy}</a></td>` +
    '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>',
  { tidy: (label) => label || 'No label' },
);

export const start = (host) => startTable(host, row);
