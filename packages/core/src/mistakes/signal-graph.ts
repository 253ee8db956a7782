// signals-core does not say which signals a computed has read, so this looks for them among what it refers to. It knows no
// field by name, and only one warning depends on it: if it finds nothing, that warning is not given.

import { type ReadonlySignal, Signal } from '@preact/signals-core';
import { isWritable } from '@quoin/dom/support';

/** The signals that the links of a computed lead to. A link that belongs to another computed or effect is passed over. */
function sourcesOf(tracker: ReadonlySignal): ReadonlySignal[] {
  const isOwnLink = (value: unknown): value is object =>
    value?.constructor === Object && Object.values(value as object).includes(tracker);
  const links = new Set(Object.values(tracker).filter(isOwnLink));
  const found: ReadonlySignal[] = [];
  for (const link of links) {
    const parts = Object.values(link);
    // A link has a source and a reader, in that order.
    const [source] = parts.filter((part) => part instanceof Signal);
    if (source === tracker) continue;
    found.push(source);
    for (const part of parts) if (isOwnLink(part)) links.add(part);
  }
  return found;
}

/** The writable signals on which some computeds depend, directly or through others. */
export function signalsBehind(computeds: ReadonlySignal[]): ReadonlySignal[] {
  const found = new Set(computeds);
  for (const each of found) if (!isWritable(each)) for (const source of sourcesOf(each)) found.add(source);
  return [...found].filter((each) => isWritable(each));
}
