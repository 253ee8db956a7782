import { current, toText } from '../support/values.ts';
import { hasEntries } from '../support/views.ts';
import { escapeCss } from './escape-css.ts';

function propertyName(name: string): string {
  if (name.startsWith('--')) return name;
  return name
    .replace(/[A-Z]/g, '-$&')
    .replace(/^webkit-/, '-$&')
    .toLowerCase();
}

/** The text of a `style` attribute, from a string or an object. */
export function styleText(styles: unknown, contain: (css: string) => string = escapeCss): string {
  if (!hasEntries(styles)) return toText(styles || '');
  const declarations: string[] = [];
  for (const [name, entry] of Object.entries(styles)) {
    const value = current(entry);
    if (value || value === 0) declarations.push(`${contain(propertyName(name))}:${contain(toText(value))}`);
  }
  return declarations.join(';');
}
