// signals-core has no public way to ask which signals a computed has read. This file finds its links by trial, so it knows
// no private field by name. No other file may know the inside of that library.

import { computed, type ReadonlySignal, signal } from '@preact/signals-core';

/** A computed, or one of the links that lead from a computed to its sources. */
interface Linked {
  [field: string]: Linked | undefined;
}

/** The field of a computed that has its latest link while it runs, and its first link afterwards; `''` if there is none. */
let linksField: string | undefined;

/** The fields of a link that have its signal and the next link; each is `''` if there is none. */
let linkFields: [source: string, next: string] | undefined;

/** The field of `holder` that has a link to `source`, or `''`. */
function fieldLinkingTo(source: ReadonlySignal, holder: object): string {
  return (
    Object.keys(holder).find((name) => Object.values((holder as Linked)[name] ?? {}).includes(source as never)) ?? ''
  );
}

function findLinksField(): string {
  const second = signal();
  const trial: ReadonlySignal<string> = computed(() => {
    signal().value;
    second.value;
    return fieldLinkingTo(second, trial);
  });
  return trial.peek();
}

function findLinkFields(): [source: string, next: string] {
  const [first, second] = [signal(), signal()];
  const trial = computed(() => [first.value, second.value]);
  trial.peek();
  const link = readToken(trial) ?? {};
  return [Object.entries(link).find(([, value]) => value === first)?.[0] ?? '', fieldLinkingTo(second, link)];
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
