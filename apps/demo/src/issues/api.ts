import { type Change, collection, computed, type Page, paged, subset } from 'quoin';
import { createUndo } from '../undo.ts';
import { createUnsaved } from '../unsaved.ts';
import { search, sort, view } from './url.ts';

export const STATUSES = ['open', 'doing', 'done'] as const;

export interface Issue {
  id: number;
  title: string;
  status: (typeof STATUSES)[number];
  points: number;
  due: string | null;
  position: number;
}

const NO_SERVER = 'This copy of the demo has no server. Run npm start in a clone.';
const METHODS = { add: 'POST', update: 'PATCH', remove: 'DELETE' };

/** Throws unless the server answers well. The error has the `response`, and any `message` and `field` that the server gave. */
async function request(path: string, init: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${path}`, { headers: { 'content-type': 'application/json' }, ...init });
  const isJson = response.headers.get('content-type')?.includes('json');
  if (response.ok && isJson) return response;
  const message = isJson || response.status >= 500 ? `The server answered ${response.status}.` : NO_SERVER;
  throw Object.assign(new Error(message), isJson && (await response.json()), { response });
}

export async function find<Row>(table: string, query: Record<string, string>, signal: AbortSignal): Promise<Page<Row>> {
  const response = await request(`${table}?${new URLSearchParams(query)}`, { signal });
  return { rows: await response.json(), total: response.headers.get('x-total-count') };
}

async function save(change: Change<Issue>): Promise<Response> {
  const { type, key, changes } = change;
  // A removal that was put off is sent as the page closes.
  const init = { method: METHODS[type], body: JSON.stringify(changes), keepalive: type === 'remove' };
  const response = await request(type === 'add' ? 'issues' : `issues/${key}`, init);
  unsaved.supersede(change);
  return response;
}

function onError(error: unknown, change: Change<Issue>): void {
  const { message, field } = error as { message: string; field?: string };
  unsaved.add({ change, message, field, name: change.type === 'add' ? 'A new issue' : `#${change.key}` });
}

export const issues = collection<Issue>([], { key: 'id', save, onError });

// The board is ordered by position, whatever the table is sorted by.
const order = computed(() => (view.value === 'board' ? 'position' : sort.value));

export const found = paged(issues, ({ offset }, abort) => {
  const [_sort, _order] = order.value.startsWith('-') ? [order.value.slice(1), 'desc'] : [order.value, 'asc'];
  return find<Issue>('issues', { q: search.value, _sort, _order, _start: `${offset}`, _limit: '50' }, abort);
});

export const unsaved = createUnsaved<Issue>(({ type, key, row, changes }) =>
  type === 'add' ? found.add(row) : type === 'update' ? issues.update(key, changes) : issues.remove(key),
);
export const undo = createUndo(issues.remove);
export const shown = subset(found.rows, { where: ({ id }) => !undo.going.value.has(id) });
