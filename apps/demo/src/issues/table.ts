import { batch, type Child, component, effect, html, selection, template, windowed, withRow, writable } from 'quoin';
import { createSorting } from '../sorting.ts';
import { found, type Issue, issues, shown, undo } from './api.ts';
import { opened, search, sort } from './url.ts';

const ROW_HEIGHT = 37;

const picked = selection(shown, { keep: true });
const { on, header } = createSorting(
  writable(
    () => [sort.value],
    ([field]) => (sort.value = field),
  ),
);

const row = template(
  `<tr aria-busy="{saving}" aria-selected="{selected}" data-active="{active}">
  <td><input type="checkbox" class="select" $bind="{selected}" aria-label="Select {title}"></td>
  <th scope="row" class="number"><button class="open quiet">{id:this.number}</button></th>
  <td><input class="cell title" $bind.lazy="{title}" aria-label="Title"></td>
  <td><select class="cell" $bind="{status}" aria-label="Status"><option>open</option><option>doing</option><option>done</option></select></td>
  <td><input type="number" class="cell points" $bind.lazy="{points}" aria-label="Points"></td>
  <td><input type="date" class="cell" $bind.lazy="{due}" aria-label="Due"></td>
  <td><button class="delete quiet" aria-label="Delete {title}">✕</button></td>
</tr>`,
  { number: (id: unknown) => (typeof id === 'number' ? `#${id}` : '…') },
);

const headers = [
  html`<th><input type="checkbox" class="select" aria-label="Select all" $bind=${picked.all} .indeterminate=${picked.some}></th>`,
  [header('id', 'Issue', 'number'), header('title', 'Title'), header('status', 'Status')],
  [header('points', 'Points'), header('due', 'Due'), html`<th><span class="unseen">Delete</span></th>`],
];
const grid = { tag: 'table', cls: 'issues', role: 'grid', 'aria-label': 'Issues', ref: picked.ref };
const head = { tag: 'thead', children: { tag: 'tr', children: headers } };

/** A button that acts on the selected issues, shown or not, and then unselects them. */
function action(text: string, act: (issue: Issue) => unknown): Child {
  const click = () =>
    batch(() => {
      picked.rows.value.forEach(act);
      picked.keys.value = new Set();
    });
  return { tag: 'button', cls: 'control', text, disabled: () => !picked.keys.value.size, on: { click } };
}

export const actions: Child = [
  { tag: 'p', cls: 'hint picked', role: 'status', text: () => `${picked.keys.value.size} selected` },
  action('Mark as done', ({ id }) => issues.update(id, { status: 'done' })),
  action('Delete', ({ id }) => undo.putOff(id)),
  action('Clear', () => {}),
];

export const Table = component((props: { more: Child }) => {
  const marks = { saving: issues.saving, selected: picked.keys, active: picked.active };
  const rows = windowed(shown, row, { rowHeight: ROW_HEIGHT, marks });

  // Each step of the history remembers its first row in view. A new search has none, and so opens at the top.
  const remember = (_: Event, { scrollTop }: HTMLElement) =>
    history.replaceState({ ...history.state, row: Math.round(scrollTop / ROW_HEIGHT) }, '');
  async function goTo(index: number, url: string): Promise<void> {
    do await found.more();
    while (url === location.href && shown.value.length < index + 30 && found.hasMore.value && !found.error.value);
    if (url === location.href) rows.scrollTo(index);
  }
  effect(() => {
    [search.value, sort.value];
    goTo(history.state?.row ?? 0, location.href);
  });

  return {
    cls: 'panel scroller',
    on: {
      ...on,
      scrollend: remember,
      'click .open': withRow(({ id }: Issue) => (opened.value = `${id}`)),
      'click .delete': withRow(({ id }: Issue) => undo.putOff(id)),
    },
    children: [{ ...grid, children: [head, { tag: 'tbody', children: rows }] }, props.more],
  };
});
