import { MAX_DEPTH } from '../support/errors.ts';
import { Raw, View } from '../support/views.ts';
import { warnOnce } from '../support/warnings.ts';

/** What a view prints has been checked in that view. */
const isMarkup = (value: unknown, depth = 0): boolean =>
  Array.isArray(value)
    ? depth < MAX_DEPTH && value.every((each) => typeof each !== 'object' || isMarkup(each, depth + 1))
    : value instanceof View || value instanceof Raw;

function describe(value: object): string {
  if (Array.isArray(value)) return 'an array with objects in it';
  const keys = Object.keys(value).slice(0, 5).join(', ');
  return keys ? `an object with the keys ${keys}` : 'an object';
}

/** Warns if `value` has come out as "[object …]", and gives `result` back. */
export function checkPrinted<Result>(value: unknown, result: Result, place: string, fix: string): Result {
  if (typeof value !== 'object' || !value || isMarkup(value)) return result;
  for (const text of [result].flat(9)) {
    const [printed, kind] = (typeof text === 'string' && /\[object (\w+)\]/.exec(text)) || [];
    if (!printed) continue;
    if (kind === 'Template') warnOnce(`${place} is a template, which prints as ${printed}. Call its .render(data)`);
    else if (kind === 'Promise') warnOnce(`${place} is a promise, which prints as ${printed}. Load it with resource`);
    else warnOnce(`${place} is ${describe(value)}, which prints as ${printed}. ${fix}`);
    break;
  }
  return result;
}
