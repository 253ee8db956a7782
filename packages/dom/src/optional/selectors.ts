import type { Hint } from '../selectors/parse.ts';
import { engine, isFound, selectAll } from '../selectors/query.ts';

/** What events and targets ask of a selector. Each throws for one that is not valid. */
export interface Selectors {
  /** For each of its comma-separated groups, a word that a match must have, if there is one. */
  hints(selector: string): (Hint | undefined)[];
  /** Whether it finds `el` inside `root`. With `mayLeave`, the ancestors that it names may be anywhere. */
  finds(selector: string, el: Element, root: ParentNode, mayLeave?: boolean): boolean;
  first(selector: string): Element | null | undefined;
}

export const selectors: Selectors = {
  hints: (selector) => engine.compile(selector).hints,
  finds: (selector, el, root, mayLeave) => isFound(engine.compile(selector), el, root, mayLeave),
  first: (selector) => selectAll(engine.compile(selector), document)[0],
};
