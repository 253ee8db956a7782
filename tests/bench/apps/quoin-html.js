import { html } from 'quoin';
import { startTable } from './quoin-table.js';

const row = ({ id, label }, _, { selected }) =>
  html`<tr class=${selected && 'danger'}><td class="id">${id}</td><td><a class="label">${label}</a></td><td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;

export const start = (host) => startTable(host, row);
