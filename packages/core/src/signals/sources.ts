// signals-core has no public way to ask which signals a computed has read. This file finds its links by trial, so it knows
// no private field by name. No other file may know the inside of that library.

import { computed, type ReadonlySignal, signal } from '@preact/signals-core';

/** A computed, or one of the links that lead from a computed to its sources. */
interface Linked {
  [field: string]: Linked | undefined;
}

/** The names of the private fields. */
interface Fields {
  /** From a computed to a link: the latest link while the computed runs, and the first link afterwards. */
  links: string;
  /** From a link to its signal. */
  source: string;
  /** From a link to the next link. */
  next: string;
}

/** `false` if the trial has failed. */
let fields: Fields | false | undefined;

function findFields(): Fields | false {
  const [first, second] = [signal(), signal()];
  const fieldOf = (holder: unknown, test: (value: unknown) => boolean): string =>
    Object.entries(holder ?? {}).find(([, value]) => test(value))?.[0] ?? '';
  const linksToSecond = (link: unknown): boolean => !!fieldOf(link, (value) => value === second);
  let links = '';
  const trial = computed(() => {
    first.value;
    second.value;
    links = fieldOf(trial, linksToSecond);
  });
  trial.peek();
  const firstLink = (trial as object as Linked)[links];
  const source = fieldOf(firstLink, (value) => value === first);
  const next = fieldOf(firstLink, linksToSecond);
  return !!(source && next) && { links, source, next };
}

/**
 * A token for what a computed has read. It is `undefined` if that is nothing, and changes each time that the first run of the
 * computed reads another signal. If the trial has failed, the token is always new, which is right and only costs memory.
 */
export function readToken(reader: ReadonlySignal): object | undefined {
  fields ??= findFields();
  return fields ? (reader as object as Linked)[fields.links] : {};
}

/** The signals that a computed read in its last run; `undefined` if the trial has failed. */
export function sourcesOf(reader: ReadonlySignal): ReadonlySignal[] | undefined {
  let link = readToken(reader) as Linked | undefined;
  if (!fields) return undefined;
  const sources: unknown[] = [];
  for (; link; link = link[fields.next]) sources.push(link[fields.source]);
  return sources as ReadonlySignal[];
}
