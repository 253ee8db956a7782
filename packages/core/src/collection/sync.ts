// Puts together the parts that keep a store between the user and a server.

import type { ReadonlySignal } from '@preact/signals-core';
import { unexpected } from '@quoin/dom/support';
import type { RowKey } from '../data/row-key.ts';
import { Drafts } from './drafts.ts';
import { applyEdit, type RowChange } from './edits.ts';
import { Freshness } from './freshness.ts';
import { Inbox, type Shared } from './inbox.ts';
import { Network, type NetworkOptions } from './network.ts';
import { type OnError, Outbox } from './outbox.ts';
import type { Result } from './queue.ts';
import { type Store, sharedKey } from './store.ts';
import { UnsavedKeys } from './unsaved-keys.ts';
import { Updates } from './updates.ts';
import { type VersionOption, versionReaderOf } from './versions.ts';

export interface SyncOptions extends NetworkOptions {
  key: RowKey;
  onError?: OnError;
  version?: VersionOption;
}

function checkOptions({ save, onError, parallel }: SyncOptions): void {
  for (const [name, value] of Object.entries({ save, onError }))
    if (value != null && typeof value !== 'function') throw unexpected(`a function for ${name}`, value);
  if (parallel != null && !(parallel >= 1)) throw unexpected('1 or more for parallel', parallel);
}

export class Sync {
  readonly inbox: Inbox;
  readonly saving: ReadonlySignal<ReadonlySet<unknown>>;
  readonly shared: Shared;
  readonly #outbox: Outbox;
  readonly #hasSave: boolean;

  constructor(store: Store, options: SyncOptions) {
    checkOptions(options);
    const { save, onError, version } = options;
    const network = new Network(options, (answer) => store.hasKey(answer));
    const unsavedKeys = new UnsavedKeys((isBusy) => network.setBusy(isBusy));
    const freshness = new Freshness(version == null ? undefined : versionReaderOf(version));
    const updates = new Updates();
    const drafts = new Drafts(store, unsavedKeys, freshness, updates);
    this.shared = { store, freshness, updates, drafts };
    this.inbox = new Inbox(this.shared);
    this.#outbox = new Outbox(this.shared, this.inbox, network, onError ?? undefined);
    this.saving = unsavedKeys.signal;
    this.#hasSave = !!save;
  }

  /** Throws unless the row with `key` can take an edit. Returns the row as the edit would leave it. */
  check(key: unknown, { type, changes }: RowChange): object | undefined {
    const { store, drafts } = this.shared;
    const before = store.peek(key) as object | undefined;
    const row = applyEdit(before, { type, changes, before });
    const newKey = row && store.keyOf(row);
    if (row && (type === 'add' || newKey !== key)) {
      // A row whose key is being changed keeps its claim to the old key.
      const { shownKey = key, ownRow } = drafts.byKey.get(newKey) ?? {};
      if (store.entries.has(newKey) || (shownKey !== key && !ownRow)) throw sharedKey(newKey);
    }
    return row;
  }

  /** Makes one of the user's changes. With `after`, it stands only if that save succeeds. */
  edit(key: unknown, edit: RowChange, after?: Promise<Result>): Promise<Result> {
    const { store, drafts, freshness } = this.shared;
    const row = this.check(key, edit);
    const before = store.peek(key) as object | undefined;
    if (!row && !before) return Promise.resolve(false);
    if (before) store.noteTouch(key);
    const newKey = row && store.keyOf(row);
    if (row && (!before || newKey !== key)) store.renames.noteNewRecord(newKey, row);
    // Even with no `save`, a row that is being moved to another collection may yet come back.
    if (this.#hasSave || after || drafts.isBusy)
      return this.#outbox.add(key, { type: edit.type, changes: edit.changes, before }, row, after);
    store.put(key, row);
    // A load that is on its way must not undo the change.
    if (newKey !== key) freshness.hear(key, before, ['removed']);
    if (row) freshness.hear(newKey, newKey === key ? before : undefined, ['whole', row]);
    return Promise.resolve(before ? true : (row as object));
  }
}
