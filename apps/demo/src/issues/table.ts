import { type Child, component, effect, selection, template, windowed, withRow, writable } from 'quoin';
import { bulk, type Column, table } from '../table.ts';
import { found, type Issue, issues, shown, undo } from './api.ts';
import { opened, search, sort } from './url.ts';

const picked = selection(shown, { keep: true });
const orderBy = writable(
  () => [sort.value],
  ([field]) => (sort.value = field),
);

const columns: Column[] = [
  ['Issue', 'id', 'number short', 'width: 72px'],
  ['Title', 'title', 'widest'],
  ['Status', 'status', '', 'width: 96px'],
  ['Points', 'points', 'short', 'width: 72px'],
  ['Due', 'due', 'wide', 'width: 140px'],
  ['Delete'],
];
const row = template(
  `<tr aria-busy="{saving}" aria-selected="{selected}" data-active="{active}">
  <td><input type="checkbox" class="select" $bind="{selected}" aria-label="Select {title}"></td>
  <th scope="row" class="number short"><button class="open quiet">{id:this.number}</button></th>
  <td class="widest"><input class="cell title" $bind.lazy="{title}" aria-label="Title"></td>
  <td><select class="cell" $bind="{status}" aria-label="Status"><option>open</option><option>doing</option><option>done</option></select></td>
  <td class="short"><input type="number" class="cell points" $bind.lazy="{points}" aria-label="Points"></td>
  <td class="wide"><input type="date" class="cell" $bind.lazy="{due}" aria-label="Due"></td>
  <td class="icon"><button class="delete quiet" aria-label="Delete {title}">✕</button></td>
</tr>`,
  { number: (id: unknown) => (typeof id === 'number' ? `#${id}` : '…') },
);

const remove = ({ id }: Issue) => undo.putOff(id);
export const actions = bulk(picked, {
  'Mark as done': ({ id }) => issues.update(id, { status: 'done' }),
  Delete: remove,
});

/** Each step of the history remembers its first row in view. A new search has none, and so opens at the top. */
function remember(_: Event, el: HTMLElement): void {
  const edge = (el.querySelector('thead') as Element).getBoundingClientRect().bottom;
  const first = [...el.querySelectorAll('tbody [aria-rowindex]')].find(
    (tr) => tr.getBoundingClientRect().bottom > edge + 20,
  );
  const row = Number(first?.ariaRowIndex ?? 2) - 2;
  // Once the user has scrolled, more typing is another search.
  history.replaceState(row ? { row } : { name: history.state?.name }, '');
}

export const Table = component((props: { more: Child }) => {
  const marks = { saving: issues.saving, selected: picked.keys, active: picked.active };
  const rows = windowed(shown, row, { rowHeight: 37, marks });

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
    cls: 'panel scroller even',
    on: {
      scrollend: remember,
      'click .open': withRow(({ id }: Issue) => (opened.value = `${id}`)),
      'click .delete': withRow(remove),
    },
    children: [table({ name: 'Issues', columns, orderBy, rows, picked }), props.more],
  };
});
