import { batch, computed, effect, Format, signal, writable } from 'quoin';
import { heading, showPage } from '../shell.ts';
import { choices, searchBox } from '../table.ts';
import { parameter } from '../url.ts';
import { countryTable } from './countries.ts';
import { fileOpener } from './file-opener.ts';
import { Flights } from './flights.ts';
import { language } from './languages.ts';
import type { Sheet } from './sheet.ts';
import { sheetTable } from './sheet-table.ts';
import sources from './sources.ts';
import './rows.css';

const search = parameter('q');
const data = parameter('data', 'countries');
const file = signal<Sheet>();
const shown = computed(() => file.value ?? data.value);

function show(sheet?: Sheet, name = data.value): void {
  batch(() => ([file.value, search.value, data.value] = [sheet, '', name]));
  if (!sheet) opener.forget();
}
const opener = fileOpener(show);
const choice = writable(
  () => (file.value ? '' : data.value),
  (name) => show(undefined, name),
);

// Only the countries are translated.
effect(() => void (Format.locale = shown.value === 'countries' ? language.value : 'en-US'));

showPage(
  [
    heading('Rows', 'Search these JSON rows, sort and select them, edit a capital, or open your own file.'),
    {
      cls: 'toolbar',
      children: [
        searchBox(search),
        choices(choice, { countries: '250 countries', flights: '200,000 flights' }),
        opener.button,
      ],
    },
    opener.outcome,
    () => {
      const { value } = shown;
      const children =
        typeof value !== 'string'
          ? sheetTable(value, search)
          : value === 'flights'
            ? Flights({ search })
            : countryTable(search);
      // The key gives each source nodes of its own, and so a fresh scroll position.
      return { key: value, children };
    },
  ],
  sources,
);
