import { unshadowed } from '../support/unshadowed.ts';
import { current, toText } from '../support/values.ts';
import { escapeCss } from './escape-css.ts';
import { isCollection } from './views.ts';

function propertyName(name: string): string {
  if (name.startsWith('--')) return name;
  return name
    .replace(/[A-Z]/g, '-$&')
    .replace(/^webkit-/, '-$&')
    .toLowerCase();
}

/** The text of a `style` attribute, from a string or an object. */
export function styleText(styles: unknown, contain: (css: string) => string = escapeCss): string {
  if (!isCollection(styles)) return toText(styles || '');
  const declarations: string[] = [];
  for (const [name, entry] of Object.entries(styles)) {
    const value = current(entry);
    if (value || value === 0) declarations.push(`${contain(propertyName(name))}:${contain(toText(value))}`);
  }
  return declarations.join(';');
}

/**
 * Swaps the declarations of `previous` for those of `next`, and keeps any that other code set.
 * It goes through the CSSOM, as a Content Security Policy blocks the attribute.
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
