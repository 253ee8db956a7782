// Notices when the value of a signal that the page shows is changed in place, which tells nobody.

import type { ReadonlySignal } from '@preact/signals-core';
import { isWritable, warnOnce } from '@quoin/dom/support';
import { sourcesOf } from '../signals/sources.ts';

/** Of a longer array, only so many entries are compared. */
const SAMPLES = 10_000;

/** The computeds of the live watchers. They are held weakly, since a page may drop a mount without ending it. */
const trackers = new Set<WeakRef<ReadonlySignal>>();
/** The trackers that have yet to join `trackers`. They wait, since a new `WeakRef` keeps even a dropped target until the task ends. */
const newTrackers = new Set<ReadonlySignal>();
let isHoldDue = false;
const references = new WeakMap<ReadonlySignal, WeakRef<ReadonlySignal>>();
/** The trackers that have run since the last check, and so show what their signals hold. */
let fresh = new WeakSet<ReadonlySignal>();
const snapshots = new WeakMap<object, unknown[]>();

export function noteRun(tracker: ReadonlySignal): void {
  fresh.add(tracker);
}

function holdWeakly(): void {
  for (const tracker of newTrackers) {
    const reference = new WeakRef(tracker);
    references.set(tracker, reference);
    trackers.add(reference);
  }
  newTrackers.clear();
  isHoldDue = false;
}

export function noteSubscribed(tracker: ReadonlySignal): void {
  if (!isHoldDue) queueMicrotask(holdWeakly);
  isHoldDue = true;
  newTrackers.add(tracker);
}

export function noteDropped(tracker: ReadonlySignal | undefined): void {
  if (!tracker) return;
  newTrackers.delete(tracker);
  const reference = references.get(tracker);
  if (reference) trackers.delete(reference);
}

/** The writable signals on which some computeds depend, directly or through other computeds. */
function signalsBehind(computeds: ReadonlySignal[]): ReadonlySignal[] {
  const found = new Set(computeds);
  for (const each of found) if (!isWritable(each)) for (const source of sourcesOf(each) ?? []) found.add(source);
  return [...found].filter((each) => isWritable(each));
}

function snapshotOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) {
    const entries: unknown[] = [value.length];
    const stride = Math.ceil(value.length / SAMPLES);
    for (let index = 0; index < value.length; index += stride) entries.push(value[index]);
    return entries;
  }
  if (value instanceof Set || value instanceof Map) return snapshotOf([...value.values()]);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  // Descriptors, so that no getter runs.
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((each) => each.value);
}

function warnOf(value: object, handlerKey: string | undefined): void {
  const who = handlerKey ? `The handler for "${handlerKey}"` : 'Something';
  const [kind, copy] = Array.isArray(value)
    ? ['array', 'rows.value = [...rows.value, row]']
    : value instanceof Set || value instanceof Map
      ? [value.constructor.name, `ids.value = new ${value.constructor.name}(…)`]
      : ['object', 'user.value = { ...user.value, name }'];
  warnOnce(`${who} changed a signal's ${kind} in place, so the page is stale. Assign a new one, as in ${copy}`);
}

export function checkMutations(handlerKey?: string): void {
  const live = [...newTrackers];
  for (const reference of trackers) {
    const tracker = reference.deref();
    if (tracker) live.push(tracker);
    else trackers.delete(reference);
  }
  const stale = live.filter((tracker) => !fresh.has(tracker));
  fresh = new WeakSet();
  for (const signal of signalsBehind(live)) {
    const value = signal.peek() as object;
    const now = snapshotOf(value);
    if (!now) continue;
    const before = snapshots.get(value) ?? now;
    snapshots.set(value, now);
    const isSame = before.length === now.length && before.every((entry, index) => Object.is(entry, now[index]));
    if (!isSame && signalsBehind(stale).includes(signal)) warnOf(value, handlerKey);
  }
}
