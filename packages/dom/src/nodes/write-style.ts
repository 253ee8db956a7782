import { unshadowed } from '../support/unshadowed.ts';

/**
 * Swaps the declarations of `previous` for those of `next`, and keeps any that other code set.
 * The CSSOM is used, as a Content Security Policy blocks the attribute.
 */
export function writeStyle(el: Element, next: string, previous: string): void {
  const { style } = unshadowed(el as HTMLElement);
  let kept = style.cssText;
  if (kept && previous) {
    const scratch = document.createElement('i').style;
    scratch.cssText = previous;
    const stale = Array.from(scratch);
    scratch.cssText = kept;
    for (const name of stale) scratch.removeProperty(name);
    kept = scratch.cssText;
  }
  style.cssText = kept + next;
  // Chromium leaves style="" behind unless the attribute is read before it is removed.
  if (!(kept + next) && el.hasAttribute('style')) el.removeAttribute('style');
}
