import { unshadowed } from '../support/unshadowed.ts';
import { queryAll } from './css.ts';
import type { Filter } from './parse.ts';
import { leftOf, rightOf } from './relations.ts';

/** Narrows the elements found so far. */
export type Narrow = (nodes: Element[], root: ParentNode | undefined) => Element[];

/** A step, compiled. */
export interface Link {
  combinator: string;
  /** The part that the browser matches first. */
  css: string;
  /** The `css` of all steps up to this one, joined. */
  path: string;
  /** Whether `path` leaves out nothing that the earlier steps ask. */
  isPathExact: boolean;
  narrows: Narrow[];
  /** Whether the link's answer for one element depends on the other elements found, as with `:first`. */
  counts: boolean;
  /** The first of the filters that `narrows` stand for. */
  firstFilter: Filter | undefined;
}

/** A group, compiled. */
export interface Chain {
  links: Link[];
  /** Set if the first link stands for the root: by `:scope`, or by a leading combinator. */
  anchor?: 'scope' | 'combinator';
  attribute?: string;
  /** Whether any link counts. */
  counts: boolean;
}

/** The socket for `query`. It may find the elements in `root` that match up to the `css` of link `last` faster than a search would. */
let findShortcut: ((chain: Chain, last: number, root: ParentNode, path: string) => Element[] | undefined) | undefined;

export function setFindShortcut(find: typeof findShortcut): void {
  findShortcut = find;
}

/** The `nodes` that match `css`. */
export function matching(nodes: Element[], css: string): Element[] {
  // `matches` counts siblings afresh for each element, where one query counts them once.
  const top = nodes.length > 100 && css.includes('nth-') ? (nodes[0].getRootNode() as ParentNode) : undefined;
  const found = top && new Set(queryAll(top, css));
  return nodes.filter((node) =>
    found && node !== top && unshadowed(top).contains(node) ? found.has(node) : unshadowed(node).matches(css),
  );
}

/** The CSS that finds link `last` from `root`, if there is any. In fragments, `:scope` finds nothing. */
function scopedPath({ links, anchor }: Chain, last: number, root: Node): string | undefined {
  const { path } = links[last];
  if (root.nodeType === 1) return anchor || !last ? path : `:scope ${path}`;
  return !anchor || (anchor === 'scope' && root.nodeType === 9) ? path : undefined;
}

/**
 * The elements that match a chain up to link `last`: those among `given`, or else all in `area`.
 * With a `root`, every link must match inside it. Each link works on whole sets, so nothing backtracks.
 */
export function matchChain(
  chain: Chain,
  root: ParentNode | undefined,
  area: ParentNode,
  given?: Element[],
  last: number = chain.links.length - 1,
): Element[] {
  const { links, anchor } = chain;
  const link = links[last];
  let nodes: Element[];
  let isSettled = !last;
  if (!link || (anchor && !last)) {
    // The root itself is never a result, but `@attribute` alone reads it.
    if (link && links.length === 1 && area.nodeType !== 9) return [];
    const start = root ?? area;
    const node = (anchor !== 'combinator' && (start as Document).documentElement) || start;
    if (!link) return given ? [] : [node as Element];
    nodes = node.nodeType !== 1 || unshadowed(node as Element).matches(link.css) ? [node as Element] : [];
    if (given) nodes = nodes.filter((found) => given.includes(found));
  } else if (given) {
    nodes = matching(given, link.css);
  } else {
    const path = root === area ? scopedPath(chain, last, area) : undefined;
    isSettled ||= !!path && link.isPathExact;
    const found = path && findShortcut?.(chain, last, area, path);
    if (found) isSettled = true;
    nodes = found || queryAll(area, path ?? link.css);
    // With no root, the top of a detached tree counts too.
    if (!root && unshadowed(area as Element).matches?.(link.css)) nodes.unshift(area as Element);
  }
  if (!isSettled && nodes.length) {
    const before = links[last - 1];
    const needsAll = before.counts || (anchor && last === 1);
    const candidates = needsAll ? undefined : leftOf(nodes, link.combinator, root);
    nodes = rightOf(matchChain(chain, root, area, candidates, last - 1), link.combinator, nodes);
  }
  for (const narrow of link.narrows) nodes = narrow(nodes, root);
  return nodes;
}

/** Those of `nodes` that match any chain, in their order. */
export function filterByChains(chains: Chain[], nodes: Element[]): Element[] {
  if (!nodes.length) return [];
  const area = nodes[0].getRootNode() as ParentNode;
  const found = new Set(chains.flatMap((chain) => matchChain(chain, undefined, area, nodes)));
  return nodes.filter((node) => found.has(node));
}
