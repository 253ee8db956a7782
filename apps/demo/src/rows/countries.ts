import {
  type Child,
  computed,
  DragZone,
  type EventMap,
  html,
  list,
  type ReadonlySignal,
  type RowTemplate,
  signal,
  template,
  withRow,
} from 'quoin';
import type { Countries } from 'world-countries';
import source from 'world-countries/countries.json';
import { shortlist } from './shortlist.ts';
import { createSorting } from './sorting.ts';

const rows = signal(
  (source as unknown as Countries).map(({ cca3, name, capital, region, area, borders }) => ({
    code: cca3,
    flag: `/flags/${cca3.toLowerCase()}.svg`,
    name: name.common,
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

const row: RowTemplate<Country, 'editing'> = template(`<tr data-selected="{selected}">
  <td><button class="grip quiet" aria-label="Drag {name}">⠿</button></td>
  <td><input type="checkbox" class="select" $bind="{selected}" aria-label="Select {name}"></td>
  <th scope="row"><img class="flag" loading="lazy" src="{flag}" alt=""> {name:ellipsis(28)}</th>
  <td>
    <tpl if="editing"><input class="editor control" $bind="{capital}" aria-label="Capital of {name}">
    <tpl else><button class="edit quiet" title="Edit the capital of {name}">{capital:defaultValue('None')}</button></tpl>
  </td>
  <td class="wide">{region}</td>
  <td class="wide number">{area:number('0,000.##')}</td>
  <td class="wide number">{borders:plural('border')}</td>
  <td><button class="remove quiet" aria-label="Remove {name}">✕</button></td>
</tr>`);

function onEdit({ code }: Country, changes: Partial<Country>): void {
  rows.value = rows.value.map((each) => (each.code === code ? { ...each, ...changes } : each));
}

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
      if (e.key === 'Escape' && before.value) onEdit(before.value, before.value);
      setEditing(input);
    },
  },
};

export function countries(search: ReadonlySignal<string>): Child {
  const sorting = createSorting('name');
  const { header } = sorting;
  const unseen = (text: string) => ({ tag: 'th', children: { tag: 'span', cls: 'unseen', text } });
  const matches = ({ code, name, capital }: Country) =>
    code === editing() || `${name}\n${capital}`.toLowerCase().includes(search.value.trim().toLowerCase());
  const shown = computed(() => sorting.sorted(rows.value.filter(matches)));
  const selected = () => rows.value.filter((each) => each.selected).length;
  const empty = { tag: 'tr', children: { tag: 'td', colspan: 8, text: 'No country matches.' } };

  const headers = [
    [unseen('Drag'), unseen('Select'), header('name', 'Country'), header('capital', 'Capital')],
    [header('region', 'Region', 'wide'), header('area', 'Area, km²', 'wide number')],
    [header('borders', 'Borders', 'wide number'), unseen('Remove')],
  ];
  const table = {
    tag: 'table',
    on: { ...on, ...sorting.on },
    ref: (el: HTMLElement) => void new DragZone(el, { itemSelector: 'tbody tr', handle: '.grip', scroll: true }),
    children: [
      { tag: 'thead', children: { tag: 'tr', children: headers } },
      { tag: 'tbody', children: list(shown, row, { key: 'code', empty, marks: { editing }, onEdit }) },
    ],
  };
  const credit = html`Data: <a href="https://github.com/mledoze/countries">world-countries</a>, under the
    <a href="https://opendatacommons.org/licenses/odbl/1-0/">Open Database License (ODbL)</a>, which does not cover its flags.`;
  return [
    { tag: 'p', cls: 'hint', role: 'status', text: () => `${shown.value.length} shown, ${selected()} selected` },
    { cls: 'beside', children: [{ cls: 'panel scroller', children: table }, shortlist(rows)] },
    { tag: 'p', cls: 'hint', children: credit },
  ];
}
