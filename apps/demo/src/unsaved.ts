import { type Change, type Child, html, list, signal, template, withRow } from 'quoin';

export interface Failure<Row> {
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

/** The changes that a server does not have. Each stays until it is tried again, replaced or dismissed. */
export function createUnsaved<Row>(retry: (change: Change<Row>) => unknown) {
  const failures = signal<Failure<Row>[]>([]);
  const drop = (test: (failure: Failure<Row>) => boolean) => {
    if (failures.value.some(test)) failures.value = failures.value.filter((each) => !test(each));
  };
  const dismiss = (failure?: Failure<Row>) => drop((each) => each === failure);
  const retryEach = (some: Failure<Row>[]) => {
    drop((each) => some.includes(each));
    for (const { change } of some) retry(change);
  };

  /** Call this for each change that is saved, so that a retry cannot bring an older value back. */
  const supersede = ({ type, key, changes }: Change<Row>) =>
    drop(
      ({ change }) =>
        type !== 'add' &&
        change.key === key &&
        (type !== 'update' || Object.keys(change.changes).every((name) => name in changes)),
    );

  const view: Child = {
    tag: 'section',
    cls: 'notice unsaved',
    'aria-label': 'Not saved',
    hidden: () => !failures.value.length,
    on: {
      'click .retry': withRow((failure: Failure<Row>) => retryEach([failure])),
      'click .dismiss': withRow(dismiss),
    },
    children: html`<p><span role="alert">Not saved: ${() => failures.value.length}</span>
      <button class="control" @click=${() => retryEach(failures.value)}>Retry all</button></p>
      <ul>${list(failures, item)}</ul>`,
  };
  return {
    failures,
    dismiss,
    supersede,
    view,
    add: (failure: Failure<Row>) => (failures.value = [...failures.value, failure]),
  };
}
