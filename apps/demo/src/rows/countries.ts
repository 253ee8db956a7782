import {
  type Child,
  DragZone,
  Format,
  html,
  list,
  type RowTemplate,
  type Signal,
  selection,
  subset,
  template,
  withRow,
  writable,
} from 'quoin';
import { matching } from '../search.ts';
import { notice } from '../shell.ts';
import { bulk, type Column, choices, table, topAt } from '../table.ts';
import { createUndo } from '../undo.ts';
import { parameter } from '../url.ts';
import { type Country, countries, problem } from './country-data.ts';
import { LANGUAGES, language, say } from './languages.ts';
import { addToShortlist, shortlist, takingOff } from './shortlist.ts';

const COLUMNS: Column[] = [
  ['Drag'],
  ['Country', 'name', 'wide'],
  ['Capital', 'capital', 'wide'],
  ['Region', 'region'],
  ['Area, km²', 'area', 'number'],
  ['Borders', 'borders', 'number'],
  ['Remove'],
];

const row: RowTemplate<Country, 'selected' | 'active'> = template(
  `<tr aria-selected="{selected}" data-active="{active}">
    <td><input type="checkbox" class="select" $bind="{selected}" aria-label="{name:this.within('Select %')}"></td>
    <td class="icon"><button class="grip quiet" aria-label="{name:this.within('Drag %')}">⠿</button></td>
    <th scope="row" class="wide"><img class="flag" loading="lazy" src="{flag}" alt=""> {name:ellipsis(28)}</th>
    <td class="wide"><input class="cell" $bind.lazy="{capital}" placeholder="{name:this.within('None')}" aria-label="{name:this.within('Capital of %')}"></td>
    <td>{region:this.translate}</td>
    <td class="number">{area:number('0,000.##')}</td>
    <td class="number">{borders:this.borders}</td>
    <td class="icon"><button class="remove quiet" aria-label="{name:this.within('Remove %')}">✕</button></td>
  </tr>`,
  {
    within: (name, words: string) => say(words, name),
    translate: (word) => say(word),
    borders: (count) => Format.plural(count, say('border'), say('borders')),
  },
);

const sort = parameter('sort', 'name');
const orderBy = writable(
  () => sort.value.split(' '),
  (fields) => (sort.value = fields.join(' ')),
);
const undo = createUndo(countries.remove);
const remove = ({ code }: Country) => undo.putOff(code);

const textOf = ({ name, names, capital, region }: Country) =>
  `${name} ${names['en-US']} ${capital} ${region} ${say(region)}`;

export function countryTable(search: Signal<string>): Child {
  const isFound = matching(search, textOf);
  const shown = subset(countries, { where: (each) => !undo.going.value.has(each.code) && isFound(each), orderBy });
  const picked = selection(shown, { keep: true, canSelect: ({ code }) => !undo.going.value.has(code) });
  const empty = { tag: 'tr', children: { tag: 'td', colspan: 8, text: () => say('No country matches.') } };
  const rows = list(shown, row, { empty, marks: { selected: picked.keys, active: picked.active } });
  const dragRows = (el: HTMLElement) =>
    void new DragZone(el, { itemSelector: 'tbody tr', handle: '.grip', scroll: true });
  const scroller = {
    cls: 'panel scroller',
    on: { 'click .remove': withRow(remove) },
    ref: [topAt(search), dragRows],
    children: table({ name: 'Countries', columns: COLUMNS, orderBy, rows, picked, say }),
  };
  const above = [
    bulk(picked, { Shortlist: addToShortlist, Remove: remove }, say),
    { tag: 'p', cls: 'hint count', role: 'status', text: () => say('% shown', shown.value.length) },
    { role: 'group', 'aria-label': 'Language of the table', children: choices(language, LANGUAGES, 'lang') },
  ];
  const credit = html`<p class="hint">Data: <a href="https://github.com/mledoze/countries">world-countries</a>, under the
    <a href="https://opendatacommons.org/licenses/odbl/1-0/">Open Database License (ODbL)</a>, which does not cover its flags.
    This browser remembers your capitals and your shortlist. Removed countries come back when you reload.</p>`;
  return [
    notice(() => problem.value),
    { cls: 'above', lang: language, children: above },
    { cls: 'beside', children: [{ ...scroller, lang: language }, shortlist] },
    credit,
    { cls: 'messages', children: [undo.view, takingOff.view] },
  ];
}
