import { findTarget } from '../nodes/find-target.ts';
import { insertNode, removeContent } from '../nodes/mutation.ts';
import { contentNode } from '../nodes/namespaces.ts';
import { placing } from '../nodes/placing.ts';
import type { Child, Target } from '../specs/types.ts';
import { excluded, unexpected } from '../support/errors.ts';
import { toNodes } from './to-nodes.ts';

/** A position beside or inside an element. Case does not matter. */
export type Where = 'beforeBegin' | 'afterBegin' | 'beforeEnd' | 'afterEnd' | InsertPosition;

/** Rows that are put straight into a table belong in a body, as they would be had the table been parsed. */
function addRows(table: Element, rows: DocumentFragment, before: Node | null): void {
  const bodies = (table as HTMLTableElement).tBodies;
  const body = bodies[before ? 0 : bodies.length - 1] ?? document.createElement('tbody');
  insertNode(body, rows, before && body.firstChild);
  if (!body.parentNode) insertNode(table, body, before);
}

function renderAt(where: string | null, target: Target | Node, child: Child): HTMLElement {
  const el = findTarget(target);
  const position = where?.toLowerCase() ?? 'afterbegin';
  if (!/^(before|after)(begin|end)$/.test(position)) {
    throw unexpected('beforeBegin, afterBegin, beforeEnd or afterEnd', where);
  }
  const isInside = position === 'afterbegin' || position === 'beforeend';
  const parent = (isInside ? contentNode(el) : el.parentNode) as Element | null;
  if (!parent) throw new TypeError(`Cannot insert ${where} an element that has no parent`);

  return placing(() => {
    const nodes = toNodes(child, parent);
    const result = position.startsWith('before')
      ? (nodes.lastElementChild ?? nodes.lastChild)
      : (nodes.firstElementChild ?? nodes.firstChild);
    if (where === null) removeContent(parent);
    const following = { beforebegin: el, afterbegin: parent.firstChild, afterend: el.nextSibling }[position] ?? null;
    const isRows = parent.localName === 'table' && [...nodes.children].every((root) => root.localName === 'tr');
    if (isRows && isInside && nodes.firstElementChild) addRows(parent, nodes, following);
    else insertNode(parent, nodes, following);
    return result as HTMLElement;
  });
}

/**
 * Renders `child` once at a position, or in place of the content if `where` is null.
 * Returns the last root for the `before…` positions, and else the first. An element is preferred to text.
 */
export function insert(where: string | null, target: Target | Node, child: Child): HTMLElement {
  return WITHOUT_STRINGS ? excluded('strings', 'Rendering once') : renderAt(where, target, child);
}
