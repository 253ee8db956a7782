import { type Child, html, signal } from 'quoin';

/** In milliseconds. */
const DELAY = 6000;

/** Puts removals off, so that they can be undone. Meanwhile the page hides the rows whose keys are in `going`. */
export function createUndo<Key>(remove: (key: Key) => unknown) {
  const going = signal<Key[]>([]);
  let timer: ReturnType<typeof setTimeout>;

  function commit(): void {
    for (const key of going.value) remove(key);
    going.value = [];
  }
  function putOff(...keys: Key[]): void {
    going.value = [...going.value, ...keys];
    clearTimeout(timer);
    timer = setTimeout(commit, DELAY);
  }
  addEventListener('pagehide', commit);

  const offer = html`<p class="notice undo">${() => going.value.length} deleted.
    <button class="control" @click=${() => (going.value = [])}>Undo</button></p>`;
  const view: Child = { role: 'status', children: () => going.value.length > 0 && offer };
  return { going, putOff, view };
}
