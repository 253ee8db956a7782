import { unshadowed } from '../support/unshadowed.ts';
import { queryAll } from './css.ts';
import { PSEUDOS } from './dialect.ts';
import { having } from './has.ts';
import { type Chain, filterByChains, type Link, matching, type Narrow } from './match.ts';
import type { Filter, SelectorGroup } from './parse.ts';

/**
 * Whether a node is in an XML document.
 * @example DomQuery.isXml(response.responseXML)
 */
export function isXml(node: Node): boolean {
  const { documentElement, contentType } = node.ownerDocument ?? (node as Document);
  return contentType !== 'text/html' && documentElement?.nodeName !== 'HTML';
}

/** The inline style, else the computed one. In XML, the attribute. */
export function styleOf(el: Element, name: string): string | null {
  if (isXml(el)) return el.getAttribute(name);
  const read = (style?: CSSStyleDeclaration): string | undefined =>
    style?.getPropertyValue(name) || (style as Record<string, string> | undefined)?.[name];
  return read(unshadowed(el as HTMLElement).style) || read(getComputedStyle(el)) || null;
}

function keeping(nodes: Element[], kept: Iterable<Element>, wanted = true): Element[] {
  const set = new Set(kept);
  return nodes.filter((node) => set.has(node) === wanted);
}

function compileNested(name: string, chains: Chain[]): Narrow {
  if (name === 'has') return (nodes) => having(chains, nodes);
  if (name === 'next' || name === 'prev') {
    const side = name === 'next' ? 'nextElementSibling' : 'previousElementSibling';
    return (nodes) => {
      const neighbours = nodes.flatMap((node) => node[side] ?? []);
      const found = new Set<Element | null>(filterByChains(chains, neighbours));
      return nodes.filter((node) => found.has(node[side]));
    };
  }
  return (nodes) => keeping(nodes, filterByChains(chains, nodes), name !== 'not');
}

function compileFilter(filter: Filter): Narrow {
  if (typeof filter === 'string') {
    // To `matches`, :scope is the element itself.
    return (nodes, root) => (root && counts(filter) ? keeping(nodes, queryAll(root, filter)) : matching(nodes, filter));
  }
  switch (filter.kind) {
    case 'nested':
      return compileNested(filter.name, filter.groups.map(compileGroup));
    case 'prefix':
      return (nodes) => nodes.filter((node) => unshadowed(node).prefix === filter.prefix);
    case 'pseudo': {
      const { pseudo, argument } = filter;
      if (Object.values<unknown>(PSEUDOS).includes(pseudo)) return (nodes) => pseudo(nodes, argument) as Element[];
      return (nodes) => keeping(nodes, pseudo([...nodes], argument));
    }
    default: {
      const { kind, name, operator, value } = filter;
      return (nodes) =>
        nodes.filter((node) => operator(kind === 'style' ? styleOf(node, name) : node.getAttribute(name), value));
    }
  }
}

/** Whether a filter needs the whole set, or the root. An app's own pseudo is assumed to. */
function counts(filter: Filter): boolean {
  if (typeof filter === 'string') return /^[^(]*\(.*:scope/is.test(filter);
  if (filter.kind === 'pseudo') return filter.pseudo !== PSEUDOS.contains && filter.pseudo !== PSEUDOS.nodeValue;
  if (filter.kind !== 'nested' || filter.name === 'has') return false;
  return filter.groups.some(({ steps }) => steps.some((step) => step.filters.some(counts)));
}

/** Turns a parsed group into closures, and gathers what the browser can match ahead of them. */
export function compileGroup({ steps, attribute }: SelectorGroup): Chain {
  const first = steps[0]?.filters;
  const isScope = first?.some((filter) => /^:scope$/i.test(filter as string));
  const anchor = isScope ? 'scope' : first?.length === 0 ? 'combinator' : undefined;
  let path = '';
  let isPathExact = true;
  const links = steps.map(({ combinator, filters }): Link => {
    // Filters that look at one element can run in any order, so CSS moves ahead of them.
    const firstCount = filters.findIndex(counts);
    const goesFirst = (filter: Filter, index: number): boolean =>
      typeof filter === 'string' && (firstCount < 0 || index < firstCount);
    const rest = filters.filter((filter, index) => !goesFirst(filter, index));
    const css = filters.filter(goesFirst).join('') || (filters.length ? '*' : ':scope');
    const link = {
      combinator,
      css,
      path: (path += combinator + css),
      isPathExact,
      narrows: rest.map(compileFilter),
      counts: firstCount >= 0,
      firstFilter: rest[0],
    };
    isPathExact &&= !rest.length;
    return link;
  });
  return { links, anchor, attribute, counts: links.some((link) => link.counts) };
}
