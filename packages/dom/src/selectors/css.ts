// Selectors that are plain CSS, which the browser matches. The dialect hands over each selector that it can express as CSS.

import { unshadowed } from '../support/unshadowed.ts';
import { leftOf } from './relations.ts';

/** An attribute, or `''` for the tag, and a word that a matching element must have there. Event handlers are indexed by hints. */
export type Hint = [attribute: string, word: string];

/** A selector, ready to run. */
export interface Selector {
  /** One for each comma-separated group. */
  hints: (Hint | undefined)[];
  /** The CSS that finds the selector's matches from `root`. Only a selector that is plain CSS has this method. */
  cssFrom?(root: Node): string;
  select(root: ParentNode): Element[];
  /**
   * Whether `select` would find `el`, which is inside `root`. With `mayLeave`, `el` and its ancestors may be
   * anywhere, and `root` serves only the selectors that count or that start from it.
   */
  finds(el: Element, root: ParentNode, mayLeave?: boolean): boolean;
}

/** A compound selector, and what joins it to the one before. */
type CssStep = [combinator: string, css: string];

/** An escape, a string, or one character. */
export const CSS_UNIT: RegExp = /\\(?:[\da-f]{1,6}\s?|.)|(["'])(?:\\.|(?!\1)[^\\])*\1|./gis;
const HINTED = /^([\w-]*)((?:[.#][\w-]+)*)(?:\[([\w-]+)=["']?([\w-]+)["']?\]|(?=$|[:[]))/;

function groupsOf(css: string): CssStep[][] {
  let steps: CssStep[] = [];
  const groups = [steps];
  let combinator = ' ';
  let depth = 0;
  for (const [unit] of css.matchAll(CSS_UNIT)) {
    if (depth || !/^[\t-\r >+~,]$/.test(unit)) {
      if (combinator) steps.push([combinator, '']);
      steps[steps.length - 1][1] += unit;
      combinator = '';
      if (/^[[(]/.test(unit)) depth++;
      if (/^[\])]/.test(unit)) depth--;
    } else if (unit === ',') {
      groups.push((steps = []));
      combinator = ' ';
    } else combinator = unit.trim() || combinator || ' ';
  }
  return groups;
}

function hintOf(steps: CssStep[]): Hint | undefined {
  const [, tag, names, attribute, word] = HINTED.exec(steps[steps.length - 1][1]) ?? [];
  const [, mark, name] = /([.#])([\w-]+)$/.exec(names) ?? [];
  return name ? [mark === '#' ? 'id' : 'class', name] : word ? [attribute, word] : tag ? ['', tag] : undefined;
}

/** Whether the earlier steps match inside `root`, given that `el` matches the last. */
function staysInside(steps: CssStep[], el: Element, root: Node): boolean {
  let nodes = [el];
  for (let index = steps.length - 1; index > 0; index--) {
    nodes = leftOf(nodes, steps[index][0], root).filter((node) => unshadowed(node).matches(steps[index - 1][1]));
  }
  return nodes.length > 0;
}

export function queryAll(root: ParentNode, css: string): Element[] {
  const found = root.querySelectorAll(css);
  // By index, to spare the NodeList's iterator.
  const { length } = found;
  const nodes: Element[] = new Array(length);
  for (let index = 0; index < length; index++) nodes[index] = found[index];
  return nodes;
}

/** Whether the browser knows this selector. */
export function isCss(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector);
    return true;
  } catch {
    return false;
  }
}

export function cssSelector(css: string): Selector {
  const groups = groupsOf(css);
  const parts = groups.map((steps) => steps.flat().slice(1).join(''));
  const scoped = parts.map((part, index) => (groups[index][1] ? `:scope ${part}` : part)).join();
  const cssFrom = (root: Node): string => (root.nodeType === 1 ? scoped : css);
  return {
    hints: groups.map(hintOf),
    cssFrom,
    select: (root) => queryAll(root, cssFrom(root)),
    finds: (el, root, mayLeave) =>
      groups.some((steps, index) => unshadowed(el).matches(parts[index]) && (mayLeave || staysInside(steps, el, root))),
  };
}
