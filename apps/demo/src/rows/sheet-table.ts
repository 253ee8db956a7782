import { type Child, computed, Format, type Signal, signal, subset, windowed } from 'quoin';
import { matching } from '../search.ts';
import { notice } from '../shell.ts';
import { type Column, table, topAt } from '../table.ts';
import { readColumn } from './read-column.ts';
import type { Sheet } from './sheet.ts';

/** In characters. Longer cells wrap. */
const MAX_WIDTH = 36;

/** A table for any number of rows. Its columns come from the data, so its rows are specs and not a template. */
export function sheetTable({ title, columns: names, rows }: Sheet, search: Signal<string>): Child {
  const orderBy = signal<string[]>([]);
  const readings = names.map((_, index) => computed(() => readColumn(rows, index)));
  const order = computed(() =>
    orderBy.value.map((entry) => ({ ...readings[Math.abs(+entry)].value, desc: entry[0] === '-' })),
  );
  const shown = subset(rows, { where: matching(search, (cells: unknown[]) => cells.join(' ')), orderBy: order });
  const row = (cells: unknown[]) => ({
    tag: 'tr',
    children: names.map((_, index) => ({ tag: 'td', text: cells[index] })),
  });
  const empty = { tag: 'tr', children: { tag: 'td', colspan: names.length, text: 'No row matches.' } };
  // A column is wide enough for its cells, and for each word of its heading with an arrow.
  const columns = names.map((name, index): Column => {
    const cell = rows.reduce((most, cells) => Math.max(most, `${cells[index] ?? ''}`.length), 0);
    const word = Math.max(...name.split(' ').map(({ length }) => length + 2));
    return [name, `${index}`, '', `width: ${1.1 * Math.max(Math.min(cell, MAX_WIDTH), word)}ch`];
  });
  const count = () => `${title}: ${Format.plural(Format.number(shown.value.length, '0,000'), 'row')}`;
  const doubt = () => order.value.find((each) => each.doubt)?.doubt || '';
  const children = table({ name: title, columns, orderBy, rows: windowed(shown, row, { rowHeight: 38, empty }) });
  return [
    { tag: 'p', cls: 'hint', role: 'status', text: count },
    {
      tag: 'section',
      cls: 'panel scroller even sheet',
      tabindex: 0,
      'aria-label': title,
      ref: topAt(search),
      children,
    },
    notice(() => doubt() && `${doubt()} can be read in two ways, so its column may be out of order.`),
  ];
}
