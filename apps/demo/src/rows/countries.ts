import {
  type Child,
  computed,
  DragZone,
  type EventMap,
  getRecord,
  html,
  list,
  type ReadonlySignal,
  signal,
  template,
} from 'quoin';
import type { Countries } from 'world-countries';
import source from 'world-countries/countries.json';
import { shortlist } from './shortlist.ts';
import { createSorting } from './sorting.ts';

const rows = signal(
  (source as unknown as Countries).map(({ cca3, flag, name, capital, region, area, borders }) => ({
    code: cca3,
    flag,
    name: name.common,
    capital: capital.join(', '),
    region,
    // The source has -1 where the area is unknown.
    area: area < 0 ? null : area,
    borders: borders.length,
    isSelected: false,
  })),
);
export type Country = (typeof rows.value)[number];

const editing = signal<string | null>(null);

const row = template(
  `<tr data-selected="{isSelected}">
    <td><button class="grip quiet" aria-label="Drag {name}">⠿</button></td>
    <td><input type="checkbox" class="select" checked="{isSelected}" aria-label="Select {name}"></td>
    <th scope="row">{flag} {name:ellipsis(28)}</th>
    <td>{capital:this.editable}</td>
    <td class="wide">{region}</td>
    <td class="wide number">{area:number('0,000.##')}</td>
    <td class="wide number">{borders:plural('border')}</td>
    <td><button class="remove quiet" aria-label="Remove {name}">✕</button></td>
  </tr>`,
  {
    editable: (capital: string, { code, name }: Country) =>
      editing.value === code
        ? html`<input class="editor control" value="${capital}" aria-label="Capital of ${name}">`
        : html`<button class="edit quiet" title="Edit the capital of ${name}">${capital || 'None'}</button>`,
  },
);

const countryAt = (el: Element) => getRecord(el) as Country;

function change(el: Element, fields: Partial<Country>): void {
  const country = countryAt(el);
  rows.value = rows.value.map((each) => (each === country ? { ...each, ...fields } : each));
}

/** Swaps a cell between its button and its input, and keeps focus in it. */
function setEditing(el: Element, code: string | null): void {
  const cell = el.closest('td');
  editing.value = code;
  cell?.querySelector<HTMLElement>('button, input')?.focus();
  cell?.querySelector('input')?.select();
}

function save(input: HTMLInputElement): void {
  if (!editing.value) return;
  change(input, { capital: input.value.trim() });
  editing.value = null;
}

const on: EventMap = {
  'change .select': (_, box) => change(box, { isSelected: !countryAt(box).isSelected }),
  'click .remove'(_, button) {
    const { nextElementSibling, previousElementSibling } = button.closest('tr') as Element;
    rows.value = rows.value.filter((each) => each !== countryAt(button));
    (nextElementSibling ?? previousElementSibling)?.querySelector<HTMLElement>('.remove')?.focus();
  },
  'click .edit': (_, button) => setEditing(button, countryAt(button).code),
  'blur .editor': (_, input: HTMLInputElement) => save(input),
  'keydown .editor': {
    keys: ['Enter', 'Escape'],
    prevent: true,
    handler(e, input: HTMLInputElement) {
      const capital = input.value.trim();
      const cell = input.closest('td') as Element;
      setEditing(input, null);
      if (e.key === 'Enter') change(cell, { capital });
    },
  },
};

export function countries(search: ReadonlySignal<string>): Child {
  const sorting = createSorting('name');
  const { header } = sorting;
  const unseen = (text: string) => ({ tag: 'th', children: { tag: 'span', cls: 'unseen', text } });
  const matches = ({ name, capital }: Country) =>
    `${name}\n${capital}`.toLowerCase().includes(search.value.trim().toLowerCase());
  const shown = computed(() => sorting.sorted(rows.value.filter(matches)));
  const selected = () => rows.value.filter((each) => each.isSelected).length;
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
      { tag: 'tbody', children: list(shown, row, { key: 'code', empty }) },
    ],
  };
  const credit = html`Data: <a href="https://github.com/mledoze/countries">world-countries</a>, under the
    <a href="https://opendatacommons.org/licenses/odbl/1-0/">Open Database License (ODbL)</a>.`;
  return [
    { tag: 'p', cls: 'hint', role: 'status', text: () => `${shown.value.length} shown, ${selected()} selected` },
    { cls: 'beside', children: [{ cls: 'panel scroller', children: table }, shortlist(rows)] },
    { tag: 'p', cls: 'hint', children: credit },
  ];
}
