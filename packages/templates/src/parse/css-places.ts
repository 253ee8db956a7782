import { type CssPlace, decodeForRules } from '@quoin/dom/rules';
import type { Part } from './tree.ts';

/** Where CSS stands after some text: a quote stands for its string. */
type State = Exclude<CssPlace, 'string' | 'escape'> | '"' | "'" | 'comment';

function stateAfter(state: State, token: string): State {
  const isQuote = token === '"' || token === "'";
  switch (state) {
    case 'tokens':
      return isQuote ? token : token === '/*' ? 'comment' : /^url/i.test(token) ? 'url start' : state;
    case 'url start':
      return isQuote ? token : token === ')' ? 'tokens' : 'url';
    case 'url':
      return token === ')' ? 'tokens' : state;
    case 'comment':
      return token === '*/' ? 'tokens' : state;
    default:
      return token === state || (token === '\n' && state !== 'other') ? 'tokens' : state;
  }
}

/** Tells each field of a `style` value where it lands among the author's quotes and brackets. */
export function placeInCss(parts: Part[], start: State = 'tokens'): State {
  let state = start;
  let followsBackslash = false;
  for (const part of parts) {
    if (typeof part === 'string') {
      for (const [token] of decodeForRules(part).matchAll(/\\.|\burl\(\s*|\/\*|\*\/|./gis)) {
        state = stateAfter(state, token);
        followsBackslash = token === '\\';
      }
    } else if (part.kind === 'field') {
      const isString = state === '"' || state === "'";
      part.inCss = followsBackslash
        ? 'escape'
        : isString
          ? 'string'
          : state === 'comment'
            ? 'other'
            : (state as CssPlace);
      followsBackslash = false;
      if (state === 'url start') state = 'url';
    } else if (part.kind === 'choice') {
      const before = followsBackslash ? 'other' : state;
      const ends = new Set(part.branches.map(({ body }) => placeInCss(body, before)));
      if (part.branches.at(-1)?.test) ends.add(before);
      state = join(ends);
    } else if (part.kind === 'loop') {
      // A body that leaves something open starts its next turn in another place.
      if (state === 'url start') state = 'url';
      if (followsBackslash || state === 'other' || placeInCss(part.body, state) !== state) {
        state = placeInCss(part.body, 'other');
      }
    }
  }
  return followsBackslash ? 'other' : state;
}

function join(ends: Set<State>): State {
  if (ends.has('url')) ends.delete('url start');
  return ends.size > 1 ? 'other' : [...ends][0];
}
