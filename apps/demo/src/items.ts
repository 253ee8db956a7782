// The focus and the editor of the items of a plain list, as on the board and in TodoMVC.

import { signal, withRow } from 'quoin';

const stopIn = (item?: Element | null) =>
  item?.matches('[tabindex]') ? (item as HTMLElement) : item?.querySelector<HTMLElement>('[tabindex]');

/** A handler for an item's delete button. The focus goes to a neighbour, and not to its button, which a held key would press. */
export function deleting<Row>(remove: (row: Row) => unknown, fallback: string) {
  return withRow((row: Row, e: MouseEvent, button: HTMLElement) => {
    const { nextElementSibling, previousElementSibling } = button.closest('li') as Element;
    const neighbour = [nextElementSibling, previousElementSibling].find((item) => item?.matches(':not([inert])'));
    // On a phone, an input that takes the focus would bring up the keyboard.
    const last = e.detail ? null : button.closest('.panel, .todoapp')?.querySelector<HTMLElement>(fallback);
    remove(row);
    (stopIn(neighbour) ?? last)?.focus({ preventScroll: true });
  });
}

/** The id of the item whose editor is open. */
export const editing = signal<string | null>(null);
export const startEditing = withRow(({ id }: { id: string }) => (editing.value = id));
const close = () => (editing.value = null);

/** By now, Enter has committed the edit, or Escape has dropped it. */
export function stopEditing(_: Event, input: HTMLElement): void {
  const item = input.closest('li');
  close();
  stopIn(item)?.focus();
}

let isPressed = false;
for (const type of ['mousedown', 'mouseup']) addEventListener(type, () => (isPressed = type === 'mousedown'), true);

/** An item changes its height as its editor closes, which would move a button from under a press. So that waits for the release. */
export const leaveEditor = () => (isPressed ? addEventListener('mouseup', close, { once: true }) : close());
