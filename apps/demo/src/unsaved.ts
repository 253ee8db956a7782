import { batch, type Change, type Child, collection, Format, html, template, windowed, withRow } from 'quoin';

export interface Failure<Row> {
  id: string;
  change: Change<Row>;
  /** What the row is called, and why its change was not saved. */
  name: string;
  message: string;
  /** The field that the server has refused, if it says. */
  field?: string;
}

const item = template(`<li><b>{name}</b> was not saved. {message}
  <button class="retry control" aria-label="Retry {name}">Retry</button>
  <button class="dismiss control" aria-label="Dismiss {name}">Dismiss</button></li>`);

/** The changes that a server does not have, by row. Each stays until it is tried again, replaced or dismissed. */
export function createUnsaved<Row>(retry: (change: Change<Row>) => unknown) {
  const failures = collection<Failure<Row>>([], { key: 'id' });
  let adds = 0;

  function add({ change, ...rest }: Omit<Failure<Row>, 'id'>): void {
    const id = change.type === 'add' ? `new ${++adds}` : `row ${change.key}`;
    const changes = { ...failures.get(id)?.change.changes, ...change.changes };
    failures.receive({ rows: [{ ...rest, id, change: { ...change, changes } }] });
  }

  /** Call this for each change that is saved, so that a retry cannot bring an older value back. */
  function supersede({ type, key, changes }: Change<Row>): void {
    const failure = failures.get(`row ${key}`);
    if (!failure) return;
    const left = Object.entries(failure.change.changes).filter(([name]) => !(name in changes));
    if (type === 'remove' || (failure.change.type === 'update' && !left.length)) failures.remove(failure.id);
    else
      failures.update(failure.id, { change: { ...failure.change, changes: Object.fromEntries(left) as Partial<Row> } });
  }

  const settle = (some: Failure<Row>[], act?: typeof retry) =>
    batch(() => {
      failures.receive({ removed: some.map(({ id }) => id) });
      for (const { change } of some) act?.(change);
    });
  const view: Child = {
    tag: 'section',
    cls: 'notice unsaved',
    'aria-label': 'Not saved',
    hidden: () => !failures.value.length,
    on: {
      'click li button': withRow((row: Failure<Row>, _, el) => settle([row], el.matches('.retry') ? retry : undefined)),
    },
    children: html`<p><span role="alert">Not saved: ${() => Format.number(failures.value.length, '0,000')}</span>
      <button class="control" @click=${() => settle(failures.value, retry)}>Retry all</button>
      <button class="control" @click=${() => settle(failures.value)}>Dismiss all</button></p>
      <ul>${windowed(failures, item)}</ul>`,
  };
  return { failures, add, supersede, view };
}
