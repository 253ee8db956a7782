import type { UsualKeys } from './events/types.ts';
import { insert, type Where } from './insertion/insert.ts';
import { toNodes } from './insertion/to-nodes.ts';
import { toMarkup } from './markup/to-markup.ts';
import { findTarget } from './nodes/find-target.ts';
import { placing } from './nodes/placing.ts';
import { writeStyle } from './nodes/write-style.ts';
import { styleText } from './rules/styles.ts';
import type { Child, ExactChild, Spec, Styles, TagName, Target } from './specs/types.ts';
import { excluded } from './support/errors.ts';
import { current, type Live } from './support/values.ts';
import { raw } from './support/views.ts';

/** A whole spec that is a string is markup, or text under `useDom`. */
function whole(spec: Child): Child {
  return typeof spec === 'string' && !DomHelper.useDom ? raw(spec) : spec;
}

/**
 * A spec as a string of markup. It needs no DOM.
 * @example markup({ tag: 'b', text: '1 < 2' }) // '<b>1 &lt; 2</b>'
 */
export function markup(spec: Child): string {
  return toMarkup(whole(spec));
}

/**
 * A spec as a detached node. An array, or a spec with several roots, gives a fragment.
 * @example const item = createDom({ tag: 'li', text: 'One' });
 */
export function createDom(spec: readonly Child[]): DocumentFragment;
export function createDom(spec: Spec): HTMLElement;
export function createDom(spec: Child): Node;
export function createDom(spec: Child): Node {
  const nodes = WITHOUT_STRINGS ? excluded('strings', 'createDom') : placing(() => toNodes(whole(spec), document));
  return Array.isArray(spec) || nodes.childNodes.length !== 1 ? nodes : nodes.removeChild(nodes.childNodes[0]);
}

/**
 * Renders a spec at the end of an element, and gives its last root.
 * @example append('list', { tag: 'li', text: 'Last' })
 */
export function append<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  target: Target,
  spec: ExactChild<Tag, Keys>,
): HTMLElement {
  return insert('beforeEnd', target, whole(spec as Child));
}

/**
 * Renders a spec at the start of an element, and gives its first root.
 * @example insertFirst('list', { tag: 'li', text: 'First' })
 */
export function insertFirst<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  target: Target,
  spec: ExactChild<Tag, Keys>,
): HTMLElement {
  return insert('afterBegin', target, whole(spec as Child));
}

/**
 * Renders a spec before an element, and gives its last root.
 * @example insertBefore('list', { tag: 'h2', text: 'Title' })
 */
export function insertBefore<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  target: Target,
  spec: ExactChild<Tag, Keys>,
): HTMLElement {
  return insert('beforeBegin', target, whole(spec as Child));
}

/**
 * Renders a spec after an element, and gives its first root.
 * @example insertAfter('list', { tag: 'p', text: 'The end' })
 */
export function insertAfter<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  target: Target,
  spec: ExactChild<Tag, Keys>,
): HTMLElement {
  return insert('afterEnd', target, whole(spec as Child));
}

/**
 * Renders a spec in place of an element's content, and gives its first root.
 * @example overwrite('status', { tag: 'em', text: 'Saved' })
 */
export function overwrite<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  target: Target,
  spec: ExactChild<Tag, Keys>,
): HTMLElement {
  return insert(null, target, whole(spec as Child));
}

/**
 * Inserts trusted markup, or nodes, at a position.
 * @example insertHtml('beforeEnd', tbody, '<tr><td>One</td></tr>')
 */
export function insertHtml(where: Where, target: Target | Node, html: string | Node): HTMLElement {
  return insert(String(where), target, typeof html === 'string' ? raw(html) : html);
}

/**
 * Adds inline styles to an element. In an object, `null` or `''` removes one.
 * @example applyStyles('box', { fontSize: '2em' })
 */
export function applyStyles(target: Target, styles: Live<Styles>): void {
  const value = current(styles) as Styles;
  const named = typeof value === 'object' ? Object.keys(value ?? {}).map((name) => [name, 'inherit']) : [];
  writeStyle(findTarget(target) as Element, styleText(value), styleText(Object.fromEntries(named)));
}

export interface DomHelperApi {
  /** Whether a whole spec that is a string is text. By default it is markup. */
  useDom: boolean;
  markup: typeof markup;
  createDom: typeof createDom;
  append: typeof append;
  insertFirst: typeof insertFirst;
  insertBefore: typeof insertBefore;
  insertAfter: typeof insertAfter;
  overwrite: typeof overwrite;
  insertHtml: typeof insertHtml;
  applyStyles: typeof applyStyles;
}

/**
 * The functions that render a spec once.
 * @example DomHelper.append('list', { tag: 'li', text: 'One' })
 */
export const DomHelper: DomHelperApi = {
  useDom: false,
  markup,
  createDom,
  append,
  insertFirst,
  insertBefore,
  insertAfter,
  overwrite,
  insertHtml,
  applyStyles,
};
