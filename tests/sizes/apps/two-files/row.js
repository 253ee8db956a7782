import { template } from 'quoin';

export const row = template(
  `<tr class="<tpl if='selected'>danger</tpl>"><td class="id">{id}</td><td><a class="label">{label}</a></td>` +
    '<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>',
);
