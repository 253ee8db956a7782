// What the tables share: the controls above them, and the header.

import { batch, type Child, Format, html, type RowSelection, type Signal, writable } from 'quoin';
import './table.css';

/** Translates. Each % stands for a value. */
type Say = (english: string, ...values: unknown[]) => string;
const inEnglish: Say = (words, value) => (value === undefined ? words : words.replace('%', `${value}`));

/** With no field, a column does not sort, and only screen readers get its text. */
export type Column = [text: string, field?: string, cls?: string, style?: string];

export const searchBox = (search: Signal<string>): Child =>
  html`<input type="search" class="control" placeholder="Search" aria-label="Search" $bind=${search}>`;

/** A button for each value that a signal may have. Its `attribute` holds that value. */
export function choices(chosen: Signal<string>, texts: Record<string, string>, attribute = 'value'): Child {
  return Object.entries(texts).map(([value, text]) => {
    const on = { click: () => (chosen.value = value) };
    return {
      tag: 'button',
      cls: 'control',
      text,
      [attribute]: value,
      'aria-pressed': () => chosen.value === value,
      on,
    };
  });
}

/** A heading that sorts at a click. The two columns that were clicked before it break the ties. */
function heading([words, field, cls, style]: Column, orderBy: Signal<string[]>, say: Say): Child {
  const text = () => say(words);
  if (!field) return { tag: 'th', cls: 'icon', children: { tag: 'span', cls: 'unseen', text } };
  const place = () => orderBy.value.findIndex((entry) => entry.replace(/^-/, '') === field);
  const isRising = () => orderBy.value[place()] === field;
  const arrow = () => (place() < 0 ? null : `${isRising() ? '↑' : '↓'}${orderBy.value[1] ? place() + 1 : ''}`);
  const click = () => {
    const others = orderBy.value.filter((_, each) => each !== place());
    orderBy.value = [orderBy.value[0] === field ? `-${field}` : field, ...others.slice(0, 2)];
  };
  const button = { tag: 'button', cls: 'sort quiet', 'data-field': field, 'data-arrow': arrow, text, on: { click } };
  // ARIA has room for one sorted column.
  const direction = () => (place() ? null : isRising() ? 'ascending' : 'descending');
  return { tag: 'th', scope: 'col', cls, style, 'aria-sort': direction, children: button };
}

/** A box that is partly ticked clears, since under a feed it is never wholly ticked for long. */
function selectAll({ all, some }: RowSelection<unknown>, say: Say): Child {
  const isTicked = writable(
    () => all.value,
    (isOn) => (all.value = isOn && !some.value),
  );
  return html`<th><input type="checkbox" class="select" aria-label=${() => say('Select all')} $bind=${isTicked} .indeterminate=${some}></th>`;
}

interface Table {
  name: string;
  columns: Column[];
  orderBy: Signal<string[]>;
  rows: Child;
  /** Makes it a grid, whose first column has the boxes. */
  picked?: RowSelection<unknown>;
  say?: Say;
}

export function table({ name, columns, orderBy, rows, picked, say = inEnglish }: Table): Child {
  const headings = [picked && selectAll(picked, say), columns.map((column) => heading(column, orderBy, say))];
  const head = { tag: 'thead', children: { tag: 'tr', children: headings } };
  const children = [head, { tag: 'tbody', children: rows }];
  return { tag: 'table', role: picked && 'grid', 'aria-label': () => say(name), ref: picked?.ref, children };
}

/** For a scroller: a search opens on its first results. */
export const topAt = (search: Signal<string>) => (el: HTMLElement) => search.subscribe(() => el.scrollTo({ top: 0 }));

/** Buttons that each act on all the selected rows, shown or not, and then unselect them. */
export function bulk<Row>(picked: RowSelection<Row>, actions: Record<string, (row: Row) => unknown>, say = inEnglish) {
  const run = (act?: (row: Row) => unknown) =>
    batch(() => {
      if (act) picked.rows.value.forEach((row) => void act(row));
      picked.keys.value = new Set();
    });
  const count = () => say('% selected', Format.number(picked.keys.value.size, '0,000'));
  const button = (words: string) =>
    html`<button class="control" disabled=${() => !picked.keys.value.size} @click=${() => run(actions[words])}>${() => say(words)}</button>`;
  return html`<div role="group"><p class="hint picked" role="status">${count}</p>${[...Object.keys(actions), 'Clear'].map(button)}</div>`;
}
