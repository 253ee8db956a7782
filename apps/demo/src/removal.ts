import { withRow } from 'quoin';

/** The longest pause within a double click or tap, in milliseconds, and how far the pointer may stray, in pixels. */
const PAUSE = 500;
const STRAY = 24;

let last: MouseEvent | undefined;

/**
 * A handler for the button that removes its row. The next row takes that place at once, so the second half of a double click
 * must not count. The focus goes to the neighbour's button, or else to what `fallback` finds near the list.
 */
export function removing<Row>(remove: (row: Row) => unknown, fallback: string) {
  return withRow((record: Row, e: MouseEvent, button: HTMLElement) => {
    const before = last;
    // A key gives a click with no count.
    if (e.detail) last = e;
    const isNear = before && Math.hypot(e.screenX - before.screenX, e.screenY - before.screenY) < STRAY;
    if (e.detail && isNear && e.timeStamp - before.timeStamp < PAUSE) return;
    const row = button.closest('li, tr') as Element;
    const rows = [...(row.parentElement as Element).children].filter((each) => !each.matches('[inert]'));
    const neighbour = rows[rows.indexOf(row) + 1] ?? rows[rows.indexOf(row) - 1];
    const around = row.closest('.panel, .todoapp') as Element;
    remove(record);
    // A button that shows only in a focused row cannot take the focus first.
    neighbour?.querySelector<HTMLElement>('label[tabindex]')?.focus({ preventScroll: true });
    const heir = neighbour?.querySelector<HTMLElement>(`.${button.classList[0]}`);
    // On a phone, an input that takes the focus would bring up the keyboard.
    (heir ?? (e.detail ? undefined : around.querySelector<HTMLElement>(fallback)))?.focus({ preventScroll: true });
  });
}
