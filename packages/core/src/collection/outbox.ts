// The user's changes. Each ends in one of two ways: the server has it, or `onError` hears of it.

import { report } from '@quoin/dom/support';
import { Draft, type Sent } from './drafts.ts';
import { applyEdit, fieldsFor, type RowChange, withFields } from './edits.ts';
import type { Inbox, Shared } from './inbox.ts';
import type { Network, Outcome } from './network.ts';
import { type Result, type Unsaved, unsavedOf } from './queue.ts';
import { isMadeKey } from './store.ts';
import type { Change } from './types.ts';

export type OnError = (error: unknown, change: Change) => unknown;

export class Outbox {
  readonly #shared: Shared;
  readonly #inbox: Inbox;
  readonly #network: Network;
  readonly #onError: OnError;
  /** For each key whose row is being removed: whether the row has gone, once its saves are over. */
  readonly #removals = new Map<unknown, Promise<Result>>();

  constructor(shared: Shared, inbox: Inbox, network: Network, onError: OnError = (error) => report(error)) {
    this.#shared = shared;
    this.#inbox = inbox;
    this.#network = network;
    this.#onError = onError;
    inbox.onRemoved = (draft, key) => {
      if (draft.sent && !this.#removals.has(key)) this.#noteRemoval(key, draft, draft.queue.changes[0]);
      this.#failUnsent(draft, new Error('The server has removed the row'));
    };
  }

  /** Shows `row`, which an edit has made, and has the edit saved. With `after`, it is sent only if that save succeeds. */
  add(key: unknown, edit: RowChange, row: object | undefined, after?: Promise<Result>): Promise<Result> {
    const { drafts, updates } = this.#shared;
    const isAdd = edit.type === 'add';
    const draft = isAdd ? new Draft('unconfirmed') : drafts.shownAs(key);
    const blocker = isAdd ? this.#whenKeyIsFree(key) : after;
    const unsaved = unsavedOf(edit, blocker ? 'blocked' : 'waiting');
    blocker?.then((result) => updates.later(() => this.#unblock(draft, unsaved, result)));
    if (!row) this.#noteRemoval(key, draft, unsaved);
    updates.typist?.noteEdit();
    draft.queue.push(unsaved);
    drafts.show(draft, row);
    this.#requestTurn(draft);
    return unsaved.result;
  }

  /** A server may give a new row the app's key, so an `add` waits for the changes of the last row with that key. */
  #whenKeyIsFree(key: unknown): Promise<Result> | undefined {
    const lastOfHidden = this.#shared.drafts.byKey.get(key)?.queue.changes.at(-1);
    return this.#removals.get(key) ?? lastOfHidden?.result.then(() => true);
  }

  #noteRemoval(key: unknown, draft: Draft, { result }: Unsaved): void {
    // The row may have taken the key from one whose removal is still unsaved.
    const isEarlierGone = this.#removals.get(key) ?? true;
    const isGone: Promise<Result> = result.then((isSaved) => {
      if (this.#removals.get(key) === isGone) this.#removals.delete(key);
      // A row whose `add` has failed is gone too.
      return (isSaved || (draft.state === 'removed' && !draft.heir)) && isEarlierGone;
    });
    this.#removals.set(key, isGone);
  }

  /** If the save that a change waited for has failed, an `add` fails too, and the `remove` of a move is taken back. */
  #unblock(first: Draft, unsaved: Unsaved, result: Result): void {
    let draft = first;
    while (draft.heir) draft = draft.heir;
    if (!draft.queue.changes.includes(unsaved)) return;
    unsaved.state = 'waiting';
    if (!result && unsaved.type === 'add')
      this.#refuse(draft, unsaved, new Error('The row that has its key was not removed'));
    else if (!result) {
      draft.queue.take((each) => each === unsaved);
      this.#shared.drafts.show(draft);
      unsaved.resolve(false);
    }
    this.#requestTurn(draft);
  }

  #requestTurn(draft: Draft, when: 'whenFree' | 'whenOnline' = 'whenFree'): void {
    const isReady = (): boolean => draft.queue.changes[0]?.state === 'waiting';
    if (draft.hasTurn || !isReady()) return;
    draft.hasTurn = true;
    this.#network[when](() => {
      draft.hasTurn = false;
      if (isReady()) this.#send(draft, draft.queue.changes[0]);
    });
  }

  /** A change as `save` and `onError` get it. It is worked out from the server's row, so it has nothing of any other change. */
  #describe(draft: Draft, edit: RowChange): Change<object> {
    const { store } = this.#shared;
    const { type } = edit;
    const base = type === 'add' ? edit.changes : ((draft.serverRow ?? draft.ownRow) as object);
    const key = store.keyOf(base);
    if (type === 'remove') return { type, key, row: base, changes: {} };
    if (type === 'update') {
      const changes = fieldsFor(base, edit);
      return { type, key, row: withFields(base, changes), changes };
    }
    const row = isMadeKey(key) ? store.withoutKey(base) : base;
    return { type, key: row === base ? key : undefined, row, changes: row };
  }

  #send(draft: Draft, unsaved: Unsaved): void {
    const { store, drafts, freshness, updates } = this.#shared;
    const change = this.#describe(draft, unsaved);
    unsaved.state = 'sent';
    const { type, key, row, changes } = change;
    draft.sent = { type, key, row, changes, seen: draft.serverRow ? [draft.serverRow] : [], time: freshness.time };
    if (type === 'add') drafts.sentAdds.set(key, draft.sent);
    // The change may have been made under another key.
    else store.noteTouch(key);
    this.#network
      .send(change, unsaved.wasInterrupted)
      .then((outcome) => updates.later(() => this.#settle(draft, unsaved, outcome)));
  }

  #settle(draft: Draft, unsaved: Unsaved, outcome: Outcome): void {
    const sent = draft.sent as Sent;
    const isGone = draft.state === 'removed';
    draft.sent = undefined;
    if (sent.type === 'add') this.#shared.drafts.sentAdds.delete(sent.key);
    if (outcome.state === 'saved' || (isGone && unsaved.type === 'remove')) {
      draft.queue.take((each) => each === unsaved);
      unsaved.resolve(this.#inbox.accept(draft, unsaved, sent, outcome.answer));
    } else if (outcome.state === 'refused' || isGone) this.#refuse(draft, unsaved, outcome.error);
    else {
      Object.assign(unsaved, { state: 'waiting', wasInterrupted: true });
      this.#requestTurn(draft, 'whenOnline');
    }
    this.#requestTurn(draft.heir ?? draft);
  }

  /** Takes a change back. An `add` takes with it all that waits, and `onError` gets the row as the user has left it. */
  #refuse(draft: Draft, unsaved: Unsaved, error: unknown): void {
    const isAdd = unsaved.type === 'add';
    const taken = draft.queue.take((each) => each === unsaved || isAdd);
    const changes = isAdd ? taken.reduce((row, each) => applyEdit(row, each) ?? row, {}) : unsaved.changes;
    this.#fail(draft, { ...unsaved, changes }, error, taken);
    if (draft.state === 'unconfirmed') this.#failUnsent(Object.assign(draft, { state: 'removed' }), error);
    else this.#shared.drafts.show(draft);
  }

  /** Ends the changes of a row that is gone. A `remove` has only to wait for the save that is under way. */
  #failUnsent(draft: Draft, error: unknown): void {
    for (const unsaved of draft.queue.take(({ state }) => state !== 'sent')) {
      if (unsaved.type === 'remove') unsaved.resolve(draft.queue.changes[0]?.result.then(() => true) ?? true);
      else this.#fail(draft, unsaved, error, [unsaved]);
    }
    this.#shared.drafts.show(draft);
  }

  /** `onError` may make changes of its own, so it is called once the drafts are in order. */
  #fail(draft: Draft, edit: RowChange, error: unknown, ended: Unsaved[]): void {
    const change = this.#describe(draft, edit);
    this.#shared.updates.later(() => {
      for (const { resolve } of ended) resolve(false);
      this.#onError(error, change);
    });
  }
}
