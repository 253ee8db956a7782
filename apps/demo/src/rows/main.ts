import { batch, signal } from 'quoin';
import { heading, showPage } from '../shell.ts';
import { countryTable } from './countries.ts';
import { fileOpener } from './file-opener.ts';
import { Flights } from './flights.ts';
import type { Sheet } from './sheet.ts';
import { sheetTable } from './sheet-table.ts';
import sources from './sources.ts';
import '../table.css';
import './rows.css';

const shown = signal<'countries' | 'flights' | Sheet>('countries');
const search = signal('');

function show(next: typeof shown.value): void {
  batch(() => {
    shown.value = next;
    search.value = '';
  });
}

const opener = fileOpener(show);

const choice = (name: 'countries' | 'flights', text: string) => ({
  tag: 'button',
  cls: 'control',
  text,
  'aria-pressed': () => shown.value === name,
  on: {
    click() {
      opener.forget();
      show(name);
    },
  },
});

showPage(
  [
    heading(
      'Rows',
      'A live list of JSON rows. Search it, sort it, select rows, click a capital to edit it, or open a file of your own.',
    ),
    {
      cls: 'toolbar',
      children: [
        { tag: 'input', type: 'search', cls: 'control', placeholder: 'Search', 'aria-label': 'Search', bind: search },
        choice('countries', '250 countries'),
        choice('flights', '200,000 flights'),
        opener.button,
      ],
    },
    opener.outcome,
    () => {
      const { value } = shown;
      // The key gives each source nodes of its own, and so a fresh scroll position.
      const children =
        value === 'countries'
          ? countryTable(search)
          : value === 'flights'
            ? Flights({ search })
            : sheetTable(value, search);
      return { key: value, children };
    },
  ],
  sources,
);
