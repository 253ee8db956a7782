// After Back, a browser fills a page's controls with what stood in their places before, which may now be another record's.

import { controlRecords } from './record.ts';
import { restoreControls, unbindControl } from './state.ts';

/** How the page was reached: `navigate`, `reload` or `back_forward`. */
export function navigationType(): string | undefined {
  return (performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined)?.type;
}

/** Has controls show what their view gives them. One that is given no state is left alone, as other code may have filled it. */
export function undoFilling(root: ParentNode): void {
  for (const el of root.querySelectorAll('input,select,textarea')) {
    const { data, supplied, isChecked } = controlRecords.get(el) ?? {};
    const isGiven = supplied !== undefined || isChecked !== undefined;
    // The user may have begun to type before the page had loaded.
    if (isGiven && data === undefined && !el.matches(':focus')) unbindControl(el);
  }
  restoreControls(root.querySelectorAll('*'));
}
