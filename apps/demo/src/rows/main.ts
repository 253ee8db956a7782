import { batch, signal } from 'quoin';
import { heading, notice, showPage } from '../shell.ts';
import { countries } from './countries.ts';
import { Flights } from './flights.ts';
import { MAX_MEGABYTES, readFile } from './read-file.ts';
import { type Sheet, toSheet } from './sheet.ts';
import { sheetTable } from './sheet-table.ts';
import sources from './sources.ts';
import './rows.css';

const shown = signal<'countries' | 'flights' | Sheet>('countries');
const search = signal('');
const message = signal<string>();
let latestFile: File | undefined;

function show(next: typeof shown.value, remark?: string): void {
  latestFile = undefined;
  batch(() => {
    shown.value = next;
    search.value = '';
    message.value = remark;
  });
}

async function open(_: Event, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  latestFile = file;
  // So that the same file can be chosen again, once it is mended.
  input.value = '';
  try {
    const { rows, remark } = await readFile(file);
    if (file === latestFile) show(toSheet(file.name, rows), remark && `${file.name}: ${remark}`);
  } catch (error) {
    message.value = `${file.name} was not opened. ${(error as Error).message}`;
  }
}

const choice = (name: 'countries' | 'flights', text: string) => ({
  tag: 'button',
  cls: 'control',
  text,
  'aria-pressed': () => shown.value === name,
  on: { click: () => show(name) },
});

const picker = { tag: 'input', type: 'file', cls: 'unseen', on: { change: open } };

showPage(
  [
    heading(
      'Rows',
      'A live list of JSON rows. Search it, sort it, click a capital to edit it, or open a file of your own.',
    ),
    {
      cls: 'toolbar',
      children: [
        { tag: 'input', type: 'search', cls: 'control', placeholder: 'Search', 'aria-label': 'Search', bind: search },
        choice('countries', '250 countries'),
        choice('flights', '200,000 flights'),
        { tag: 'label', cls: 'control', children: [`Open JSON, up to ${MAX_MEGABYTES} MB`, picker] },
      ],
    },
    notice(() => message.value),
    () => {
      const { value } = shown;
      // The key gives each source nodes of its own, and so a fresh scroll position.
      const children =
        value === 'countries'
          ? countries(search)
          : value === 'flights'
            ? Flights({ search })
            : sheetTable(value, search);
      return { key: value, children };
    },
  ],
  sources,
);
