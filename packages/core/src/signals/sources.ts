// signals-core has no public way to ask which signals a computed has read. This file finds its links by trial, so it knows
// no private field by name. No other file may know the inside of that library.

import { computed, type ReadonlySignal, signal } from '@preact/signals-core';

/** A computed, or one of the links that lead from a computed to its sources. */
interface Linked {
  [field: string]: Linked | undefined;
}

/** The field of a computed that has its latest link while it runs, and its first link afterwards; `''` if there is none. */
let linksField: string | undefined;

/** The fields of a link that have its signal and the next link. */
let linkFields: [source?: string, next?: string] | undefined;

/** The name of the field of `holder` that has a link to `source`. */
function fieldLinkingTo(source: ReadonlySignal, holder: Linked): string | undefined {
  return Object.keys(holder).find((name) => Object.values(holder[name] ?? {}).includes(source as never));
}

function findLinksField(): string {
  const [first, second] = [signal(), signal()];
  const trial: ReadonlySignal<string | undefined> = computed(() => {
    first.value;
    second.value;
    return fieldLinkingTo(second, trial as never);
  });
  return trial.peek() ?? '';
}

function findLinkFields(): [source?: string, next?: string] {
  const [first, second] = [signal(), signal()];
  const trial = computed(() => {
    first.value;
    second.value;
  });
  trial.peek();
  const link = (readToken(trial) ?? {}) as Linked;
  return [Object.keys(link).find((name) => link[name] === (first as never)), fieldLinkingTo(second, link)];
}

/**
 * A token for what a computed has read. It is `undefined` if that is nothing, and changes each time that the first run of the
 * computed reads another signal. If the trial has failed, the token is always new, which is right and only costs memory.
 */
export function readToken(reader: ReadonlySignal): object | undefined {
  linksField ??= findLinksField();
  return linksField ? (reader as object as Linked)[linksField] : {};
}

/** The signals that a computed read in its last run; `undefined` if the trial has failed. */
export function sourcesOf(reader: ReadonlySignal): ReadonlySignal[] | undefined {
  const [source, next] = (linkFields ??= findLinkFields());
  if (!source || !next) return undefined;
  const sources: unknown[] = [];
  for (let link = readToken(reader) as Linked | undefined; link; link = link[next]) sources.push(link[source]);
  return sources as ReadonlySignal[];
}
