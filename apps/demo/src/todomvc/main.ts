import { animated, computed, type EventMap, list, signal, template, withRow } from 'quoin';
import 'todomvc-app-css/index.css';
import { removing } from '../removal.ts';
import { notice, showPage } from '../shell.ts';
import { isTitledList, newId, stored } from '../storage.ts';
import sources from './sources.ts';
import './todomvc.css';

interface Todo {
  id: string;
  title: string;
  completed: boolean;
}

const { data: todos, problem } = stored<Todo[]>('todos-quoin', [], (value): value is Todo[] =>
  isTitledList(value, ({ completed }) => typeof completed === 'boolean'),
);

const FILTERS: Record<string, { text: string; test(todo: Todo): boolean }> = {
  '#/': { text: 'All', test: () => true },
  '#/active': { text: 'Active', test: (todo) => !todo.completed },
  '#/completed': { text: 'Completed', test: (todo) => todo.completed },
};
const routeNow = () => (location.hash in FILTERS ? location.hash : '#/');
const route = signal(routeNow());
addEventListener('hashchange', () => (route.value = routeNow()));

const draft = signal('');
const editing = signal<Todo['id'] | null>(null);
const left = computed(() => todos.value.filter((todo) => !todo.completed).length);

/** Changes a todo, or with no fields deletes it. */
function change({ id }: Todo, fields?: Partial<Todo>): void {
  todos.value = todos.value.flatMap((todo) => (todo.id !== id ? todo : fields ? { ...todo, ...fields } : []));
}

function add(): void {
  const title = draft.value.trim();
  if (title) todos.value = [...todos.value, { id: newId(), title, completed: false }];
  draft.value = '';
}

/** An edit of the title comes when the user commits it. An empty one deletes the todo. */
function onEdit(todo: Todo, changes: Partial<Todo>): void {
  const title = changes.title?.trim();
  if (title === '') editing.value = null;
  change(todo, title === undefined ? changes : title ? { title } : undefined);
}

const startEditing = withRow(({ id }: Todo) => (editing.value = id));

/** By now, Enter has committed the edit, or Escape has dropped it. */
function stopEditing(_: Event, input: HTMLElement): void {
  const item = input.closest('li');
  editing.value = null;
  item?.querySelector('label')?.focus();
}

const on: EventMap = {
  'keydown .new-todo': { keys: ['Enter'], handler: add },
  'change .toggle-all': (_, { checked }: HTMLInputElement) =>
    (todos.value = todos.value.map((todo) => ({ ...todo, completed: checked }))),
  'click .destroy': removing((todo: Todo) => change(todo), '.new-todo'),
  'click .clear-completed': () => (todos.value = todos.value.filter((todo) => !todo.completed)),
  'dblclick .view label': startEditing,
  'keydown .view label': { keys: ['Enter'], handler: startEditing },
  'keydown .edit': { keys: ['Enter', 'Escape'], handler: stopEditing },
  'focusout .edit': () => (editing.value = null),
};

const item = template(
  `<li class="<tpl if="completed">completed</tpl><tpl if="editing"> editing</tpl>">
    <div class="view">
      <input class="toggle" type="checkbox" $bind="{completed}" aria-label="Done: {title}">
      <label tabindex="0">{title}</label>
      <button class="destroy" aria-label="Delete {title}"></button>
    </div>
    <tpl if="editing"><input class="edit" autofocus $bind.lazy="{title}" aria-label="Edit the todo"></tpl>
  </li>`,
);
const shown = () => todos.value.filter(FILTERS[route.value].test);

const hidden = () => !todos.value.length;
const links = Object.entries(FILTERS).map(([href, { text }]) => ({
  tag: 'li',
  children: { tag: 'a', href, text, cls: { selected: () => route.value === href } },
}));

const header = [
  { tag: 'h1', text: 'todos' },
  {
    tag: 'input',
    cls: 'new-todo',
    placeholder: 'What needs to be done?',
    'aria-label': 'New todo',
    autofocus: true,
    bind: draft,
  },
];
const main = [
  { tag: 'input', id: 'toggle-all', cls: 'toggle-all', type: 'checkbox', checked: () => !left.value && !hidden() },
  { tag: 'label', htmlFor: 'toggle-all', text: 'Mark all as complete' },
  {
    tag: 'ul',
    cls: 'todo-list',
    ref: animated(),
    children: list(shown, item, { key: 'id', marks: { editing }, onEdit }),
  },
];
const footer = [
  {
    tag: 'span',
    cls: 'todo-count',
    children: [{ tag: 'strong', text: left }, () => (left.value === 1 ? ' item left' : ' items left')],
  },
  { tag: 'ul', cls: 'filters', children: links },
  { tag: 'button', cls: 'clear-completed', text: 'Clear completed', hidden: () => left.value === todos.value.length },
];

showPage(
  [
    notice(() => problem.value),
    {
      tag: 'section',
      cls: 'todoapp',
      on,
      children: [
        { tag: 'header', cls: 'header', children: header },
        { tag: 'section', cls: 'main', hidden, children: main },
        { tag: 'footer', cls: 'footer', hidden, children: footer },
      ],
    },
    {
      tag: 'footer',
      cls: 'info',
      html: '<p>Double-click to edit a todo</p><p>After <a href="https://todomvc.com">TodoMVC</a></p>',
    },
  ],
  sources,
);
