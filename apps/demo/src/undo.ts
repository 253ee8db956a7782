import { batch, type Child, computed, delegate, html, signal } from 'quoin';

/** In milliseconds. */
const DELAY = 6000;

/** Puts removals off, so that they can be undone. Meanwhile the page hides the rows whose keys are `going`. */
export function createUndo<Key>(remove: (key: Key) => unknown) {
  const keys = signal<Key[]>([]);
  const going = computed(() => new Set(keys.value));
  let timer: ReturnType<typeof setTimeout>;

  const undo = () => (keys.value = []);
  const commit = () =>
    batch(() => {
      for (const key of keys.value) remove(key);
      undo();
    });
  function putOff(key: Key): void {
    keys.value = [...keys.value, key];
    clearTimeout(timer);
    timer = setTimeout(commit, DELAY);
  }
  addEventListener('pagehide', commit);
  // In a text field, the key undoes typing.
  delegate(document, { keydown: { keys: ['Mod+z'], handler: (e) => e.getTarget('input:read-write') || undo() } });

  const offer = html`<p class="notice undo">${() => going.value.size} deleted.
    <button class="control" title="Ctrl+Z" @click=${undo}>Undo</button></p>`;
  const view: Child = { role: 'status', children: () => going.value.size > 0 && offer };
  const spare = (key: Key) => (keys.value = keys.value.filter((each) => each !== key));
  return { going, putOff, spare, view };
}
