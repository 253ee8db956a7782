import { type Child, effect, Format, type ReadonlySignal, subset, windowed } from 'quoin';
import { matching } from '../search.ts';
import { createSorting } from '../sorting.ts';
import type { Sheet } from './sheet.ts';

/** A table for any number of rows. Its columns come from the data, so its rows are specs and not a template. */
export function sheetTable({ title, columns, rows }: Sheet, search: ReadonlySignal<string>): Child {
  const { orderBy, on, header } = createSorting();
  const shown = subset(rows, { where: matching(search, (cells: unknown[]) => cells.join(' ')), orderBy });
  const row = (cells: unknown[]) => ({
    tag: 'tr',
    children: columns.map((_, index) => ({ tag: 'td', text: cells[index] })),
  });
  const empty = { tag: 'tr', children: { tag: 'td', colspan: columns.length, text: 'No row matches.' } };
  const view = windowed(shown, row, { rowHeight: 38, empty });
  // A search opens on its first results.
  effect(() => {
    search.value;
    view.scrollTo(0);
  });

  const table = {
    tag: 'table',
    cls: 'sheet',
    style: { minWidth: `${columns.length * 110}px` },
    on,
    children: [
      { tag: 'thead', children: { tag: 'tr', children: columns.map((name, index) => header(`${index}`, name)) } },
      { tag: 'tbody', children: view },
    ],
  };
  return [
    {
      tag: 'p',
      cls: 'hint',
      role: 'status',
      text: () =>
        `${title}: ${Format.number(shown.value.length, '0,000')} ${shown.value.length === 1 ? 'row' : 'rows'}`,
    },
    { tag: 'section', cls: 'panel scroller', tabindex: 0, 'aria-label': title, children: table },
  ];
}
