import { type Child, Format, html, signal } from 'quoin';
import { heading, notice, showPage } from '../shell.ts';
import { choices, searchBox } from '../table.ts';
import { found, shown, undo, unsaved } from './api.ts';
import { Board } from './board.ts';
import { detail } from './detail.ts';
import sources from './sources.ts';
import { actions, Table } from './table.ts';
import { opened, search, view } from './url.ts';
import '../board/board.css';
import './issues.css';

const isOnline = signal(navigator.onLine);
for (const type of ['online', 'offline']) addEventListener(type, () => (isOnline.value = navigator.onLine));

const create = html`<button class="control create" @click=${() => (opened.value = 'new')}>New issue</button>`;
const toolbar = {
  cls: 'toolbar',
  children: [searchBox(search), choices(view, { table: 'Table', board: 'Board' }), create],
};

function count(): string {
  if (found.total.value === undefined) return '';
  const total = found.total.value - (found.rows.value.length - shown.value.length);
  return Format.plural(Format.number(total, '0,000'), 'issue');
}

const more: Child = {
  tag: 'button',
  cls: 'control more',
  ref: found.ref,
  hidden: () => !found.hasMore.value,
  text: () => (found.loading.value ? 'Loading…' : found.error.value ? 'Try again' : 'More'),
};

showPage(
  [
    heading(
      'Issues',
      '20,000 made-up issues that json-server searches, sorts and pages. Every change is saved to its file.',
    ),
    toolbar,
    {
      cls: 'above',
      children: [{ tag: 'p', cls: 'hint count', role: 'status', text: count }, actions],
    },
    () => (view.value === 'board' ? Board({ more }) : Table({ more })),
    detail,
    {
      cls: 'messages',
      children: [
        notice(() =>
          isOnline.value
            ? (found.error.value as Error)?.message
            : 'You are offline. Your changes will be saved when you are back.',
        ),
        unsaved.view,
        undo.view,
      ],
    },
  ],
  sources,
);
