import { animated, field, html, list, type Spec, signal, sortable, subset, template } from 'quoin';
import { deleting, editing, leaveEditor, startEditing, stopEditing } from '../items.ts';
import { heading, notice, showPage } from '../shell.ts';
import { isTitledList, newId, stored } from '../storage.ts';
import { createUndo } from '../undo.ts';
import sources from './sources.ts';
import './board.css';

interface Card {
  id: string;
  title: string;
}

const COLUMNS = { todo: 'To do', doing: 'Doing', done: 'Done' };
type ColumnName = keyof typeof COLUMNS;
const NAMES = Object.keys(COLUMNS) as ColumnName[];

/** The stored format. A change to it needs a new version, and a migration from this one. */
type Board = { version: 1 } & Record<ColumnName, Card[]>;

const cards = (...titles: string[]): Card[] => titles.map((title) => ({ id: newId(), title }));

const { data: board, problem } = stored<Board>(
  'quoin-board',
  {
    version: 1,
    todo: cards('Drag a card to another column', 'Or focus it and press Space', 'On a phone, hold it first'),
    doing: cards('Try out Quoin'),
    done: [],
  },
  (value): value is Board =>
    (value as Board)?.version === 1 && NAMES.every((name) => isTitledList((value as Board)[name])),
);

const undo = createUndo((id: string) => {
  for (const name of NAMES) field(board, name).value = board.value[name].filter((each) => each.id !== id);
});

const card = template(
  `<li class="card" tabindex="0"><tpl if="editing"><input class="title control" autofocus $bind.lazy="{title}" aria-label="Title"><tpl else><span>{title}</span></tpl><button
    class="rename quiet" aria-label="Rename {title}"></button><button class="delete quiet" aria-label="Delete {title}">✕</button></li>`,
);

function column(name: ColumnName): Spec {
  const rows = subset(field(board, name), { key: 'id', where: ({ id }) => !undo.going.value.has(id) });
  const draft = signal('');
  const add = () => {
    if (draft.value.trim()) rows.value = [...rows.value, ...cards(draft.value.trim())];
    draft.value = '';
  };
  function onEdit({ id }: Card, changes: Partial<Card>): void {
    const title = changes.title?.trim();
    if (title) rows.value = rows.value.map((each) => (each.id === id ? { ...each, title } : each));
  }
  const input = html`<input class="control" placeholder="Add a card" aria-label="Add to ${COLUMNS[name]}" $bind=${draft}>`;
  return {
    tag: 'section',
    cls: 'panel column',
    on: {
      submit: { prevent: true, handler: add },
      'click .delete': deleting(({ id }: Card) => undo.putOff(id), 'form input'),
      'click .rename': startEditing,
      'dblclick .card span': startEditing,
      'keydown .title': { keys: ['Enter', 'Escape'], handler: stopEditing },
      'focusout .title': leaveEditor,
    },
    children: [
      { tag: 'h2', children: [COLUMNS[name], { tag: 'span', cls: 'hint', text: () => ` ${rows.value.length}` }] },
      {
        tag: 'ul',
        'aria-label': COLUMNS[name],
        ref: [sortable(rows, { group: 'board', animate: true }), animated()],
        children: list(rows, card, { key: 'id', marks: { editing }, onEdit }),
      },
      { tag: 'form', children: input },
    ],
  };
}

showPage(
  [
    heading(
      'Board',
      'Drag cards by mouse, touch or keyboard, and double-click one to rename it. A drop writes to the data, and this browser remembers it.',
    ),
    notice(() => problem.value),
    { cls: 'board', children: NAMES.map(column) },
    { cls: 'messages', children: undo.view },
  ],
  sources,
);
