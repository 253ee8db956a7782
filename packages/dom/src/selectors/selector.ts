import { cached } from '../support/cache.ts';
import { excluded } from '../support/errors.ts';
import { CSS_UNIT, cssSelector, isCss, type Selector } from './css.ts';
import { engine } from './query.ts';

/** These marks are valid CSS, but mean something else in the dialect, or need the root. */
const NEEDS_DIALECT = /[/&]|:scope/i;

const compilePlain = /* @__PURE__ */ cached((selector: string): Selector => {
  const bare = selector.replace(CSS_UNIT, (unit) => (unit[1] ? 'x' : unit));
  // :is() and :where() forgive what the browser does not know, and :not() does not.
  const isPlain = !NEEDS_DIALECT.test(bare) && isCss(selector.replace(/:(is|where)\(/gi, ':not('));
  return isPlain ? cssSelector(selector) : excluded('selectors', `"${selector}" is not plain CSS, and so`);
});

/** Throws for a selector that is not valid. */
export function compileSelector(selector: string): Selector {
  return WITHOUT_SELECTORS ? compilePlain(selector) : engine.compile(selector);
}
