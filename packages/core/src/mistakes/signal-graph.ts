import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { FIELD } from '../ownership/sources.ts';

type Link = Record<string, unknown> | undefined;

/** signals-core keeps a computed's sources in a linked list. A trial finds the fields of a link. */
function findFields(): { source: string; next: string } {
  const [first, second] = [signal(0), signal(0)];
  const trial = computed(() => first.value + second.value);
  trial.peek();
  const entries = Object.entries(linksOf(trial) ?? {});
  const source = entries.find(([, value]) => value === first)?.[0] ?? '';
  return { source, next: entries.find(([, value]) => (value as Link)?.[source] === second)?.[0] ?? '' };
}

const linksOf = (each: ReadonlySignal): Link => (each as unknown as Link)?.[FIELD ?? ''] as Link;

let fields: ReturnType<typeof findFields> | undefined;

/** The writable signals on which some computeds depend, directly or through others. */
export function signalsBehind(computeds: ReadonlySignal[]): ReadonlySignal[] {
  const { source, next } = (fields ??= findFields());
  const found = new Set(computeds);
  for (const each of found) {
    for (let link = linksOf(each); link?.[source]; link = link[next] as Link) found.add(link[source] as ReadonlySignal);
  }
  return [...found].filter((each) => !((FIELD ?? '') in each));
}
