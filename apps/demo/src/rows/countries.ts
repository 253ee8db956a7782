import {
  batch,
  type Child,
  DragZone,
  type EventMap,
  Format,
  html,
  list,
  type ReadonlySignal,
  type RowTemplate,
  selection,
  signal,
  subset,
  template,
  withRow,
} from 'quoin';
import { removing } from '../removal.ts';
import { matching } from '../search.ts';
import { notice } from '../shell.ts';
import { createSorting } from '../sorting.ts';
import { addToShortlist, type Country, countries, problem } from './country-data.ts';
import { LANGUAGES, say } from './languages.ts';
import { shortlist } from './shortlist.ts';

/** The code of the country whose capital is being edited. */
const editing = signal<string | null>(null);

const row: RowTemplate<Country, 'editing' | 'selected' | 'active'> = template(
  `<tr aria-selected="{selected}" data-active="{active}">
    <td><button class="grip quiet" aria-label="{name:this.within('Drag %')}">⠿</button></td>
    <td><input type="checkbox" class="select" $bind="{selected}" aria-label="{name:this.within('Select %')}"></td>
    <th scope="row"><img class="flag" loading="lazy" src="{flag}" alt=""> {name:ellipsis(28)}</th>
    <td>
      <tpl if="editing"><input class="editor control" $bind.lazy="{capital}" aria-label="{name:this.within('Capital of %')}">
      <tpl else><button class="edit quiet" title="{name:this.within('Edit the capital of %')}">{capital:this.orNone}</button></tpl>
    </td>
    <td>{region:this.translate}</td>
    <td class="number">{area:number('0,000.##')}</td>
    <td class="number">{borders:this.borders}</td>
    <td><button class="remove quiet" aria-label="{name:this.within('Remove %')}">✕</button></td>
  </tr>`,
  {
    within: (name, words: string) => say(words, name),
    translate: (word) => say(word),
    orNone: (capital) => capital || say('None'),
    borders: (count) => Format.plural(count, say('border'), say('borders')),
  },
);

const languageChoice: Child = {
  role: 'group',
  'aria-label': 'Language of the table',
  children: Object.entries(LANGUAGES).map(([lang, text]) => ({
    tag: 'button',
    cls: 'control',
    lang,
    text,
    'aria-pressed': () => Format.locale === lang,
    on: { click: () => (Format.locale = lang) },
  })),
};

/** Swaps a cell between its button and its input, and keeps focus in it. */
function setEditing(el: Element, code: string | null): void {
  const cell = el.closest('td');
  editing.value = code;
  cell?.querySelector<HTMLElement>('button, input')?.focus();
  cell?.querySelector('input')?.select();
}

const on: EventMap = {
  'click .remove': removing(({ code }: Country) => countries.remove(code), 'table'),
  'click .edit': withRow(({ code }: Country, _, button) => setEditing(button, code)),
  'blur .editor': () => (editing.value = null),
  'keydown .editor': { keys: ['Enter', 'Escape'], prevent: true, handler: (_, input) => setEditing(input, null) },
};

const textOf = ({ name, names, capital, region }: Country) =>
  `${name} ${names['en-US']} ${capital} ${region} ${say(region)}`;

export function countryTable(search: ReadonlySignal<string>): Child {
  const sorting = createSorting(signal(['name']));
  const shown = subset(countries, { where: matching(search, textOf), orderBy: sorting.orderBy });
  const picked = selection(shown);
  const lang = () => Format.locale;

  const header = (field: string, words: string, cls?: string) => sorting.header(field, () => say(words), cls);
  const unseen = (words: string) => ({ tag: 'th', children: { tag: 'span', cls: 'unseen', text: () => say(words) } });
  const selectAll = html`<th><input type="checkbox" class="select" aria-label=${() => say('Select all')}
    $bind=${picked.all} .indeterminate=${picked.some}></th>`;
  const headers = [
    [unseen('Drag'), selectAll, header('name', 'Country'), header('capital', 'Capital'), header('region', 'Region')],
    [header('area', 'Area, km²', 'number'), header('borders', 'Borders', 'number'), unseen('Remove')],
  ];
  const empty = { tag: 'tr', children: { tag: 'td', colspan: 8, text: () => say('No country matches.') } };
  const marks = { editing, selected: picked.keys, active: picked.active };
  const table = {
    tag: 'table',
    role: 'grid',
    cls: 'countries',
    lang,
    'aria-label': () => say('Countries'),
    on: { ...on, ...sorting.on },
    ref: [
      picked.ref,
      (el: HTMLElement) => void new DragZone(el, { itemSelector: 'tbody tr', handle: '.grip', scroll: true }),
    ],
    children: [
      { tag: 'thead', children: { tag: 'tr', children: headers } },
      { tag: 'tbody', children: list(shown, row, { empty, marks }) },
    ],
  };
  const showFirstResults = (scroller: HTMLElement) => search.subscribe(() => scroller.scrollTo({ top: 0 }));

  const action = (words: string, act: (codes: string[]) => void) => ({
    tag: 'button',
    cls: 'control',
    text: () => say(words),
    disabled: () => !picked.keys.value.size,
    on: { click: () => batch(() => act(picked.rows.value.map(({ code }) => code))) },
  });
  const actions = {
    role: 'group',
    lang,
    children: [
      {
        tag: 'p',
        cls: 'hint',
        role: 'status',
        text: () => say('% shown, % selected', shown.value.length, picked.keys.value.size),
      },
      action('Shortlist', addToShortlist),
      action('Remove', (codes) => codes.forEach((code) => void countries.remove(code))),
    ],
  };
  const credit = html`Data: <a href="https://github.com/mledoze/countries">world-countries</a>, under the
    <a href="https://opendatacommons.org/licenses/odbl/1-0/">Open Database License (ODbL)</a>, which does not cover its flags.
    This browser remembers your capitals and your shortlist. Removed countries come back when you reload.`;
  return [
    notice(() => problem.value),
    { cls: 'above', children: [actions, languageChoice] },
    { cls: 'beside', children: [{ cls: 'panel scroller', ref: showFirstResults, children: table }, shortlist] },
    { tag: 'p', cls: 'hint', children: credit },
  ];
}
