// Notes where the server's markup is not what the view shows.

import { warn } from '@quoin/dom/support';

const MAX_WARNINGS = 10;

/** The nodes that have been changed, or in which something has. */
export const changed: WeakSet<Node> = new WeakSet();
/** The elements that have gained or lost a child, and the texts that were changed. */
export const resized: WeakSet<Node> = new WeakSet();
/** The elements that have been given another `id`, `data-id` or `name`. */
export const renamed: WeakSet<Node> = new WeakSet();

/** Only for the warnings. */
let host: Node;
let warningCount = 0;

export function startWarnings(next: Node): void {
  host = next;
  warningCount = 0;
}

type Shown = Node | string | null | undefined;

function describe(shown: Shown): string {
  if (shown == null) return 'nothing';
  const text = typeof shown === 'string' ? shown : ((shown as Element).outerHTML ?? shown.nodeValue);
  const start = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  return (shown as Element).outerHTML ? start : JSON.stringify(start);
}

/** A selector for the element that a node is, or is in. */
function pathTo(node: Node): string {
  const el = (node.nodeType === 1 ? node : node.parentElement) as Element | null;
  if (!el) return 'the host';
  const id = el.getAttribute('id');
  if (id || el === host) return el.localName + (id ? `#${id}` : '');
  const siblings = [...(el.parentNode?.childNodes ?? [])].filter(({ nodeType }) => nodeType === 1);
  const place = siblings[1] ? `:nth-child(${siblings.indexOf(el) + 1})` : '';
  return `${pathTo(el.parentNode as Node)} > ${el.localName}${place}`;
}

const withoutSpace = (shown: Shown): Shown => (typeof shown === 'string' ? shown.replace(/\s/g, '') : (shown ?? ''));

/** Notes that `node`, or one of its attributes, has `server` where the view has `view`. */
export function differs(node: Node, server: Shown, view: Shown, attribute?: string): void {
  if (attribute || withoutSpace(server) !== withoutSpace(view)) {
    for (let each: Node | null = node; each; each = each.parentNode) changed.add(each);
    if (!attribute) resized.add(node);
  }
  if (/^((data-)?id|name)$/.test(attribute ?? '')) renamed.add(node);
  // What is outside the host has only just been made.
  if (DEV && host.contains(node) && ++warningCount <= MAX_WARNINGS) {
    const place = (attribute ? `the ${attribute} of ` : '') + pathTo(node);
    const end = warningCount === MAX_WARNINGS ? '. Any further differences are not listed' : '';
    warn(
      `The markup differs in ${place}: the server wrote ${describe(server)}, and the view has ${describe(view)}${end}`,
    );
  }
}
