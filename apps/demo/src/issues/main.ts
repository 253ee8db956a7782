import { type Child, Format, html, signal } from 'quoin';
import { heading, notice, showPage } from '../shell.ts';
import { found, shown, undo, unsaved } from './api.ts';
import { Board } from './board.ts';
import { detail } from './detail.ts';
import sources from './sources.ts';
import { actions, Table } from './table.ts';
import { opened, search, view } from './url.ts';
import '../table.css';
import '../board/board.css';
import './issues.css';

const isOnline = signal(navigator.onLine);
for (const type of ['online', 'offline']) addEventListener(type, () => (isOnline.value = navigator.onLine));

const viewButton = (name: string, text: string): Child =>
  html`<button class="control" aria-pressed=${() => view.value === name} @click=${() => (view.value = name)}>${text}</button>`;

const toolbar = html`<div class="toolbar">
  <input type="search" class="control" placeholder="Search" aria-label="Search" $bind=${search}>
  ${viewButton('table', 'Table')} ${viewButton('board', 'Board')}
  <button class="control create" @click=${() => (opened.value = 'new')}>New issue</button>
</div>`;

function count(): string {
  if (found.total.value === undefined) return '';
  const total = found.total.value - (found.rows.value.length - shown.value.length);
  return `${Format.number(total, '0,000')} ${total === 1 ? 'issue' : 'issues'}`;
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
      children: [
        { tag: 'p', cls: 'hint count', role: 'status', text: count },
        { role: 'group', children: actions },
      ],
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
