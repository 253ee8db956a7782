// Plain CSS only, which the browser matches.

import { BEYOND_CSS, isCss } from '../selectors/syntax.ts';
import { cached } from '../support/cache.ts';
import { leftOut } from '../support/left-out.ts';
import { unshadowed } from '../support/unshadowed.ts';
import type { Selectors } from './selectors.ts';

const ENCLOSED = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|([[(])|([\])])|./gs;

/** Each comma-separated group, and its steps without what is in brackets. */
const groupsOf = cached((selector: string) => {
  if (!isCss(selector) || BEYOND_CSS.test(selector)) leftOut('selectors', `"${selector}" is not plain CSS, and so`)();
  const groups = [{ css: '', outline: '' }];
  let depth = 0;
  for (const [token, opens, closes] of selector.matchAll(ENCLOSED)) {
    const group = groups[groups.length - 1];
    if (token === ',' && !depth) groups.push({ css: '', outline: '' });
    else {
      group.css += token;
      if (!depth) group.outline += token;
    }
    depth += opens ? 1 : closes ? -1 : 0;
  }
  return groups.map(({ css, outline }) => ({
    css,
    words: outline
      .trim()
      .split(/[\s>+~]+/)
      .map((step) => /[.#][\w-]+(?=$|[.#:[])/.exec(step)?.[0]),
  }));
});

export const selectors: Selectors = {
  hints: (selector) =>
    groupsOf(selector).map(({ words }) => {
      const word = words.at(-1);
      return word ? [word[0] === '#' ? 'id' : 'class', word.slice(1)] : undefined;
    }),
  finds: (selector, el, root, mayLeave) =>
    groupsOf(selector).some(({ css, words }) => {
      if (!unshadowed(el).matches(css)) return false;
      if (mayLeave || words.length < 2 || root.nodeType !== 1) return true;
      // Every step must match inside the root. A search settles it, if one might have matched further out.
      const mayBeOutside = words.slice(0, -1).some((word) => !word || unshadowed(root as Element).closest(word));
      return !mayBeOutside || [...root.querySelectorAll(`:scope ${css}`)].includes(el);
    }),
  first: (selector) => groupsOf(selector) && document.querySelector(selector),
};
