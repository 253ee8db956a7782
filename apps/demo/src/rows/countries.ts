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
  signal,
  subset,
  template,
  withRow,
} from 'quoin';
import type { Countries } from 'world-countries';
import source from 'world-countries/countries.json';
import { createSorting } from '../sorting.ts';
import { LANGUAGES, say } from './languages.ts';
import { shortlist } from './shortlist.ts';

const rows = signal(
  (source as unknown as Countries).map(({ cca3, name, translations, capital, region, area, borders }) => ({
    code: cca3,
    flag: `/flags/${cca3.toLowerCase()}.svg`,
    name: name.common,
    names: { 'en-US': name.common, de: translations.deu.common, fr: translations.fra.common },
    capital: capital.join(', '),
    region,
    // The source has -1 where the area is unknown.
    area: area < 0 ? null : area,
    borders: borders.length,
    selected: false,
  })),
);
export type Country = (typeof rows.value)[number];

/** The row whose capital is being edited, as it was before. */
const before = signal<Country>();
const editing = () => before.value?.code;

const row: RowTemplate<Country, 'editing'> = template(
  `<tr data-selected="{selected}">
    <td><button class="grip quiet" aria-label="{name:this.within('Drag %')}">⠿</button></td>
    <td><input type="checkbox" class="select" $bind="{selected}" aria-label="{name:this.within('Select %')}"></td>
    <th scope="row"><img class="flag" loading="lazy" src="{flag}" alt=""> {name:ellipsis(28)}</th>
    <td>
      <tpl if="editing"><input class="editor control" $bind="{capital}" aria-label="{name:this.within('Capital of %')}">
      <tpl else><button class="edit quiet" title="{name:this.within('Edit the capital of %')}">{capital:this.orNone}</button></tpl>
    </td>
    <td class="wide">{region:this.translate}</td>
    <td class="wide number">{area:number('0,000.##')}</td>
    <td class="wide number">{borders:this.borders}</td>
    <td><button class="remove quiet" aria-label="{name:this.within('Remove %')}">✕</button></td>
  </tr>`,
  {
    within: (name, words: string) => say(words, name),
    translate: (word) => say(word),
    orNone: (capital) => capital || say('None'),
    borders: (count) => Format.plural(count, say('border'), say('borders')),
  },
);

/** The locale sees to the numbers, the words and the order. The names are data, which is searched and sorted. */
function switchLanguage(language: keyof typeof LANGUAGES): void {
  batch(() => {
    Format.locale = language;
    rows.value = rows.value.map((country) => ({ ...country, name: country.names[language] }));
  });
}

const languageChoice: Child = {
  role: 'group',
  'aria-label': 'Language of the table',
  children: Object.entries(LANGUAGES).map(([lang, text]) => ({
    tag: 'button',
    cls: 'control',
    lang,
    text,
    'aria-pressed': () => Format.locale === lang,
    on: { click: () => switchLanguage(lang as keyof typeof LANGUAGES) },
  })),
};

/** Swaps a cell between its button and its input, and keeps focus in it. */
function setEditing(el: Element, country?: Country): void {
  const cell = el.closest('td');
  before.value = country;
  cell?.querySelector<HTMLElement>('button, input')?.focus();
  cell?.querySelector('input')?.select();
}

const on: EventMap = {
  'click .remove': withRow((country: Country, _, button) => {
    const { nextElementSibling, previousElementSibling } = button.closest('tr') as Element;
    rows.value = rows.value.filter((each) => each !== country);
    (nextElementSibling ?? previousElementSibling)?.querySelector<HTMLElement>('.remove')?.focus();
  }),
  'click .edit': withRow((country: Country, _, button) => setEditing(button, country)),
  'blur .editor': () => (before.value = undefined),
  'keydown .editor': {
    keys: ['Enter', 'Escape'],
    prevent: true,
    handler(e, input) {
      const old = before.value;
      if (e.key === 'Escape') rows.value = rows.value.map((each) => (each.code === old?.code ? old : each));
      setEditing(input);
    },
  },
};

export function countries(search: ReadonlySignal<string>): Child {
  const sorting = createSorting(['name']);
  const header = (field: string, words: string, cls?: string) => sorting.header(field, () => say(words), cls);
  const unseen = (words: string) => ({ tag: 'th', children: { tag: 'span', cls: 'unseen', text: () => say(words) } });
  const where = ({ code, name, capital }: Country) =>
    code === editing() || `${name}\n${capital}`.toLowerCase().includes(search.value.trim().toLowerCase());
  const shown = subset(rows, { key: 'code', where, orderBy: sorting.orderBy });
  const lang = () => Format.locale;
  const selected = () => rows.value.filter((each) => each.selected).length;
  const empty = { tag: 'tr', children: { tag: 'td', colspan: 8, text: () => say('No country matches.') } };

  const headers = [
    [unseen('Drag'), unseen('Select'), header('name', 'Country'), header('capital', 'Capital')],
    [header('region', 'Region', 'wide'), header('area', 'Area, km²', 'wide number')],
    [header('borders', 'Borders', 'wide number'), unseen('Remove')],
  ];
  const table = {
    tag: 'table',
    lang,
    on: { ...on, ...sorting.on },
    ref: (el: HTMLElement) => void new DragZone(el, { itemSelector: 'tbody tr', handle: '.grip', scroll: true }),
    children: [
      { tag: 'thead', children: { tag: 'tr', children: headers } },
      { tag: 'tbody', children: list(shown, row, { key: 'code', empty, marks: { editing } }) },
    ],
  };
  const credit = html`Data: <a href="https://github.com/mledoze/countries">world-countries</a>, under the
    <a href="https://opendatacommons.org/licenses/odbl/1-0/">Open Database License (ODbL)</a>, which does not cover its flags.`;
  const text = () => say('% shown, % selected', shown.value.length, selected());
  return [
    { cls: 'above', children: [{ tag: 'p', cls: 'hint', role: 'status', lang, text }, languageChoice] },
    { cls: 'beside', children: [{ cls: 'panel scroller', children: table }, shortlist(rows)] },
    { tag: 'p', cls: 'hint', children: credit },
  ];
}
