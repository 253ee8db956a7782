// The one way in which a binding, a field, a subset or a drop writes data. A write replaces the value of a root with a changed copy.

import { batch, type Signal, untracked } from '@preact/signals-core';
import { type Address, locate, partAt, peek, warnOfLostRow, withPartAt } from './address.ts';
import { partOf, withPart } from './parts.ts';
import { RowStep } from './row-step.ts';

export type AddressedChange = [address: Address, change: (value: never) => unknown];

/** A change, with the names and indexes that its steps stand for just now. */
type Located = [keys: PropertyKey[], ...AddressedChange];

/** Makes some writes one update, and subscribes to nothing that they read. */
export const inOneWrite = <Result>(writes: () => Result): Result => untracked(() => batch(writes));

/** A copy of a root's value, with one change. A signal at the end of the way is a value like any other, and is replaced. */
function changed(value: unknown, [keys, , change]: Located): unknown {
  if (!keys.length) return change(value as never);
  const [outer, key] = [keys.slice(0, -1), keys[keys.length - 1]];
  const holder = partAt(value, outer);
  return withPartAt(value, outer, withPart(holder, key, change(partOf(holder, key) as never)));
}

/** Has the steps to rows stand for the copies in a root's new value. */
function followCopies(value: unknown, [keys, { steps }]: Located): void {
  steps.forEach((step, depth) => {
    if (step instanceof RowStep) step.moveTo(partAt(value, keys.slice(0, depth)) as unknown[], keys[depth] as number);
  });
}

/** Returns the function that writes the roots. A collection may refuse its rows, and must do so before any root is written. */
function planWrites(changes: Located[]): () => void {
  const values = new Map<unknown, [value: unknown, Address]>();
  // The deepest change goes first, since a change to an array moves the rows inside that array, and nothing outside.
  for (const located of changes.sort(([a], [b]) => b.length - a.length)) {
    const [, address] = located;
    const value = changed(values.get(address.root)?.[0] ?? peek(address.root), located);
    values.set(address.root, [value, address]);
    followCopies(value, located);
  }
  const writes = [...values.values()].map(
    ([value, { root, plan }]) => plan?.(value as never) ?? (() => ((root as Signal).value = value)),
  );
  return () => {
    for (const write of writes) write();
  };
}

/** Makes several changes as one write. Returns false, and changes nothing, if a row is gone. */
export function update(...changes: AddressedChange[]): boolean {
  const located = changes.map((each) => [locate(each[0].root, each[0].steps), ...each] as Located);
  const isFound = located.every(([keys]) => keys);
  if (isFound) inOneWrite(() => planWrites(located)());
  else if (DEV) warnOfLostRow();
  return isFound;
}
