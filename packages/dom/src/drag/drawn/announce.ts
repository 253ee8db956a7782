import { unshadowed } from '../../support/unshadowed.ts';

/** What a live region is told about the item, and about where it is. */
export interface DragNews {
  /** The item's `aria-label`, or else its text. */
  item: string;
  /** The label of the target or list. */
  target: string;
  /** Counts from 1. */
  position: number;
  count: number;
}

/** The words for each step of a keyboard drag. */
export type DragMessages = Record<'pickedUp' | 'moved' | 'dropped' | 'cancelled', (news: DragNews) => string> & {
  /** Said in place of `moved`, where `canDrop` refuses the row. */
  refused?(news: DragNews): string;
};

export const MESSAGES: Required<DragMessages> = {
  pickedUp: ({ item }) => `Picked up ${item}. Arrow keys move it, Space drops it, Escape cancels.`,
  moved: ({ target, position, count }) => `${target ? `${target}, position` : 'Position'} ${position} of ${count}.`,
  refused: (news) => `${MESSAGES.moved(news)} It cannot be dropped here.`,
  dropped: ({ item, target, position, count }) =>
    `Dropped ${item}${target ? ` in ${target}` : ''}, position ${position} of ${count}.`,
  cancelled: ({ item }) => `Cancelled. ${item} was not moved.`,
};

export function labelOf(el: Element | undefined): string {
  // biome-ignore lint/performance/useDomNodeTextContent: it leaves out hidden text, and parts the cells of a row
  const text = el?.getAttribute('aria-label') ?? (el as HTMLElement | undefined)?.innerText ?? el?.textContent;
  return (text ?? '').trim().replace(/\s+/g, ' ').slice(0, 80);
}

let region: HTMLElement | undefined;
const users = new Set<object>();

/** Puts the live region in place. Screen readers may miss words that arrive with the region itself. */
export function prepareRegion(user: { el: Element }): HTMLElement {
  if (!region) {
    region = document.createElement('div');
    region.setAttribute('aria-live', 'assertive');
    region.setAttribute('aria-atomic', 'true');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  }
  users.add(user);
  // Outside an open modal dialog, the region would be inert.
  const parent = unshadowed(user.el).closest('dialog') ?? user.el.ownerDocument.body;
  if (region.parentNode !== parent) parent.append(region);
  return region;
}

export function releaseRegion(user: object): void {
  if (!users.delete(user) || users.size) return;
  region?.remove();
  region = undefined;
}
