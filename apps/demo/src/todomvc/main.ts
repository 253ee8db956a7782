import { animated, computed, type EventMap, html, list, signal, template } from 'quoin';
import 'todomvc-app-css/index.css';
import { deleting, editing, leaveEditor, startEditing, stopEditing } from '../items.ts';
import { notice, showPage } from '../shell.ts';
import { isTitledList, newId, stored } from '../storage.ts';
import { createUndo } from '../undo.ts';
import sources from './sources.ts';
import './todomvc.css';

interface Todo {
  id: string;
  title: string;
  completed: boolean;
}

const { data: saved, problem } = stored<Todo[]>('todos-quoin', [], (value): value is Todo[] =>
  isTitledList(value, ({ completed }) => typeof completed === 'boolean'),
);
const undo = createUndo((id: string) => (saved.value = saved.value.filter((todo) => todo.id !== id)));
const remove = ({ id }: Todo) => undo.putOff(id);
const todos = computed(() => saved.value.filter(({ id }) => !undo.going.value.has(id)));

const FILTERS: Record<string, { text: string; test(todo: Todo): boolean }> = {
  '#/': { text: 'All', test: () => true },
  '#/active': { text: 'Active', test: (todo) => !todo.completed },
  '#/completed': { text: 'Completed', test: (todo) => todo.completed },
};
const routeNow = () => (location.hash in FILTERS ? location.hash : '#/');
const route = signal(routeNow());
addEventListener('hashchange', () => (route.value = routeNow()));

const draft = signal('');
const left = computed(() => todos.value.filter((todo) => !todo.completed).length);

function add(): void {
  const title = draft.value.trim();
  if (title) saved.value = [...saved.value, { id: newId(), title, completed: false }];
  draft.value = '';
}

/** An edit of the title comes when the user commits it. An empty one deletes the todo. */
function onEdit(todo: Todo, changes: Partial<Todo>): void {
  const title = changes.title?.trim();
  const edited = { ...todo, ...changes, title: title ?? todo.title };
  if (title === '') {
    editing.value = null;
    remove(todo);
  } else saved.value = saved.value.map((each) => (each.id === todo.id ? edited : each));
}

const on: EventMap = {
  'keydown .new-todo': { keys: ['Enter'], handler: add },
  'change .toggle-all': (_, { checked }: HTMLInputElement) =>
    (saved.value = saved.value.map((todo) => ({ ...todo, completed: checked }))),
  // Under a filter, the first half of a double click takes its todo away, and the second would tick the next.
  'click .toggle': (e) => e.detail === 2 && route.value !== '#/' && e.preventDefault(),
  'click .destroy': deleting(remove, '.new-todo'),
  'click .clear-completed': () => todos.value.filter((todo) => todo.completed).forEach(remove),
  'dblclick .view label': startEditing,
  'keydown .view label': { keys: ['Enter'], handler: startEditing },
  'keydown .edit': { keys: ['Enter', 'Escape'], handler: stopEditing },
  'focusout .edit': leaveEditor,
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

const header = html`<h1>todos</h1>
  <input class="new-todo" placeholder="What needs to be done?" aria-label="New todo" autofocus $bind=${draft}>`;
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
    { cls: 'messages', children: undo.view },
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
