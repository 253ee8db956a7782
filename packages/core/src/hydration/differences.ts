import { warn } from '@quoin/dom/support';

const MAX_WARNINGS = 10;

type Shown = Node | string | null | undefined;

function describe(shown: Shown): string {
  if (shown == null) return 'nothing';
  const text = typeof shown === 'string' ? shown : ((shown as Element).outerHTML ?? shown.nodeValue);
  const start = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  return (shown as Element).outerHTML ? start : JSON.stringify(start);
}

/** A selector for the element that a node is, or is in. */
function pathTo(node: Node, host: Node): string {
  const el = (node.nodeType === 1 ? node : node.parentElement) as Element | null;
  if (!el) return 'the host';
  const id = el.getAttribute('id');
  if (id || el === host) return el.localName + (id ? `#${id}` : '');
  const siblings = [...(el.parentNode?.childNodes ?? [])].filter(({ nodeType }) => nodeType === 1);
  const place = siblings[1] ? `:nth-child(${siblings.indexOf(el) + 1})` : '';
  return `${pathTo(el.parentNode as Node, host)} > ${el.localName}${place}`;
}

const withoutSpace = (shown: Shown): Shown => (typeof shown === 'string' ? shown.replace(/\s/g, '') : (shown ?? ''));

/** The places in one host where the server's markup is not what the view shows. */
export class Differences {
  declare readonly host: Node;
  /** The nodes that hydration has changed, and their ancestors. */
  readonly changed: Set<Node> = new Set();
  /** The elements that have gained or lost a child, and the text nodes that were changed. */
  readonly resized: Set<Node> = new Set();
  /** The elements that have been given another `id`, `data-id` or `name`. */
  readonly renamed: Set<Node> = new Set();
  #warningCount = 0;

  constructor(host: Node) {
    this.host = host;
  }

  /** Notes that `node`, or one of its attributes, has `server` where the view has `view`. */
  note(node: Node, server: Shown, view: Shown, attribute?: string): void {
    if (attribute || withoutSpace(server) !== withoutSpace(view)) {
      for (let each: Node | null = node; each; each = each.parentNode) this.changed.add(each);
      if (!attribute) this.resized.add(node);
    }
    if (/^((data-)?id|name)$/.test(attribute ?? '')) this.renamed.add(node);
    // A node outside the host is a new one, so the server cannot have got it wrong.
    if (DEV && this.host.contains(node) && ++this.#warningCount <= MAX_WARNINGS) {
      const place = (attribute ? `the ${attribute} of ` : '') + pathTo(node, this.host);
      const end = this.#warningCount === MAX_WARNINGS ? '. Any further differences are not listed' : '';
      warn(
        `The markup differs in ${place}: the server wrote ${describe(server)}, and the view has ${describe(view)}${end}`,
      );
    }
  }
}
