import { PATH, parsePath } from '@quoin/templates/parse';
import { readPath } from '@quoin/templates/runtime';
import { compileExpression, type Place } from './expressions.ts';
import type { Evaluate } from './frame.ts';

// Strings and numbers are matched so that nothing in them is taken for a path.
const TOKEN = new RegExp(
  String.raw`(?<![\w$\])])(?!-|\.?\d)(${PATH})(\s*\()?|(["'])(?:\\.|(?!\3)[^\\])*\3|\d[\w.]*`,
  'gu',
);
const NOT_JAVASCRIPT = /^\[|^[^[]*(\w-[\p{L}\d_$]|\.\d)/u;

/** A field, inside so many loops. */
export function compileField(path: string, loops: number): Evaluate {
  const read = readPath({}, parsePath(path, loops));
  return (frame) => read(frame.values, frame);
}

/**
 * An expression in which bare names are fields. A field may be `first-name`, `['US Gross']` or `a.0`, which JavaScript would
 * read otherwise. So `n-1` is a field too, unless the data lacks that one and `n` has a value.
 */
export function compileCondition(text: string, place: Place, loops: number): Evaluate {
  const extra = new Map(place.extra);
  const differences: Evaluate<boolean>[] = [];
  const withFields = (keepsHyphens: boolean): string =>
    text.replace(TOKEN, (token, path: string | undefined, call, _, at: number) => {
      if (!path || call || !NOT_JAVASCRIPT.test(path) || text[at - 1] === '.') return token;
      const hyphen = path[0] === '[' ? -1 : path.indexOf('-');
      if (hyphen > 0 && !keepsHyphens) return token;
      const field = compileField(path.replace(/^values\./, ''), loops);
      if (hyphen > 0) {
        const left = compileCondition(path.slice(0, hyphen), place, loops);
        differences.push((frame) => field(frame) === undefined && typeof (left(frame) ?? {}) !== 'object');
      }
      const name = `$field${extra.size}`;
      extra.set(name, field);
      return name;
    });
  const asFields = compileExpression(withFields(true), { ...place, extra });
  if (!differences.length) return asFields;
  const asDifference = compileExpression(withFields(false), { ...place, extra });
  return (frame) => (differences.some((test) => test(frame)) ? asDifference(frame) : asFields(frame));
}
