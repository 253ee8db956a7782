import { current, toText } from '../support/values.ts';
import { hasEntries } from '../support/views.ts';

/** The text of a `class` attribute, from a string, an array or `{ name: on }`. */
export function classText(classes: unknown): string {
  if (!hasEntries(classes)) return typeof classes === 'boolean' ? '' : toText(classes);
  const names = Array.isArray(classes)
    ? classes.map((entry) => classText(current(entry) || ''))
    : Object.entries(classes).map(([name, on]) => (current(on) ? name : ''));
  return names.filter(Boolean).join(' ');
}
