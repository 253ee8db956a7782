import { current, toText } from '../support/values.ts';
import { isCollection } from './views.ts';

/** The text of a `class` attribute, from a string, an array or `{ name: on }`. */
export function classText(classes: unknown): string {
  if (!isCollection(classes)) return typeof classes === 'boolean' ? '' : toText(classes);
  const names = Array.isArray(classes)
    ? classes.map((entry) => classText(current(entry) || ''))
    : Object.entries(classes).map(([name, on]) => (current(on) ? name : ''));
  return names.filter(Boolean).join(' ');
}

/** `next`, followed by the classes that other code added since `previous` was written. */
export function keepOtherClasses(el: Element, next: string, previous: string): string {
  if ((el.getAttribute('class') ?? '') === previous) return next;
  const ours = `${previous} ${next}`.split(/\s+/);
  return classText([next, [...el.classList].filter((name) => !ours.includes(name))]);
}
