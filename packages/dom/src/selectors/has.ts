import { entryOf } from '../support/cache.ts';
import { inDocumentOrder } from '../support/tree.ts';
import { queryAll } from './css.ts';
import { type Chain, type Link, matching } from './match.ts';
import { leftOf, rightOf } from './relations.ts';

/** The elements that a link leads to from any of `nodes`, before its own filters. No node is walked twice. */
function reach(nodes: Element[], { combinator, css }: Link): Element[] {
  // A leading step with no combinator looks among descendants.
  if (!combinator.trim()) {
    const inner = new Set(rightOf(nodes, ' ', nodes));
    return nodes.flatMap((node) => (inner.has(node) ? [] : queryAll(node, css)));
  }
  const found = new Set<Element>();
  for (const node of nodes) {
    let next = combinator === '>' ? node.firstElementChild : node.nextElementSibling;
    for (; next && !found.has(next); next = combinator === '+' ? null : next.nextElementSibling) found.add(next);
  }
  return matching([...found], css);
}

/** The `nodes` from which a chain finds anything. A forward pass gathers each link's matches, and a backward pass keeps the successful paths. */
function leadingTo({ links, anchor }: Chain, nodes: Element[], root?: Element): Element[] {
  const steps = anchor ? links.slice(1) : links;
  if (!steps.length) return [];
  const sets = [anchor ? matching(nodes, links[0].css) : nodes];
  if (anchor) for (const narrow of links[0].narrows) sets[0] = narrow(sets[0], root);
  for (const link of steps) {
    let found = reach(sets[sets.length - 1], link);
    if (link.counts && sets[sets.length - 1][1]) found.sort(inDocumentOrder);
    for (const narrow of link.narrows) found = narrow(found, root);
    sets.push(found);
  }
  return steps.reduceRight((found, { combinator }, index) => {
    const left = new Set(leftOf(found, combinator || ' ', undefined));
    return sets[index].filter((node) => left.has(node));
  }, sets[steps.length]);
}

// Answers are kept while the outermost :has() runs, or each nested one would multiply the work.
let answers: Map<Chain, Map<Element, boolean>> | undefined;

/** The `nodes` that pass `:has()` with these chains. */
export function having(chains: Chain[], nodes: Element[]): Element[] {
  const outer = answers;
  const known = (answers ??= new Map());
  const passing = (chain: Chain): Element[] => {
    if (!chain.counts) return leadingTo(chain, nodes);
    // A pseudo such as :first counts afresh from each element.
    const holds = entryOf(known, chain, () => new Map());
    return nodes.filter((node) => entryOf(holds, node, () => leadingTo(chain, [node], node).length > 0));
  };
  try {
    const found = new Set(chains.flatMap(passing));
    return nodes.filter((node) => found.has(node));
  } finally {
    answers = outer;
  }
}
