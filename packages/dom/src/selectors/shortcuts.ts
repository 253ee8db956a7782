// Quicker ways to the candidates of a link than a search of the whole root. Only `query` brings them into an app.

import { unshadowed } from '../support/unshadowed.ts';
import { queryAll } from './css.ts';
import { PSEUDOS } from './dialect.ts';
import { type Chain, type Link, matchChain } from './match.ts';

/** With up to this many elements, testing each is quicker than searching the page. */
const FEW = 100;

/** How many candidates a link needs. */
function limitOf({ firstFilter }: Link): number {
  const { pseudo, argument } = (firstFilter ?? {}) as { pseudo?: unknown; argument?: string };
  return pseudo === PSEUDOS.first ? 1 : pseudo === PSEUDOS.nth ? Number(argument) : Infinity;
}

/** The matches in `area` of some CSS that ends with that of `link`: at least as many as the link needs. */
function search(area: ParentNode, css: string, link: Link): Element[] {
  const limit = limitOf(link);
  const tag = /^[a-z\d]+(?=$|[.#:[])/.exec(link.css)?.[0];
  // The browser keeps the elements of a tag until the tree changes, and finds no more of them than are asked for.
  const live = tag && !/:scope/i.test(css) && (area as Element).getElementsByTagNameNS?.('*', tag);
  if (!live || (css !== tag && live[FEW]))
    return limit === 1 ? [area.querySelector(css) ?? []].flat() : queryAll(area, css);
  const nodes: Element[] = [];
  for (let index = 0, node: Element; nodes.length < limit && (node = live[index]); index++) {
    if (css === tag || unshadowed(node).matches(css)) nodes.push(node);
  }
  return nodes;
}

export function findByShortcut(chain: Chain, last: number, root: ParentNode, path: string): Element[] | undefined {
  const link = chain.links[last];
  if (link.isPathExact) return search(root, path, link);
  const before = chain.links[last - 1];
  // After `:first` or `:nth` there is one element at most, and only that need be searched.
  if (link.combinator !== ' ' || limitOf(before) === Infinity) return undefined;
  const [holder] = matchChain(chain, root, root, undefined, last - 1);
  return holder ? search(holder, link.css, link) : [];
}
