import { cached } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { compileGroup } from './compile.ts';
import { cssSelector, queryAll, type Selector } from './css.ts';
import { OPERATORS, PSEUDOS } from './dialect.ts';
import { type Chain, matchChain } from './match.ts';
import { cssOf, type Grammar, parseSelector } from './parse.ts';

/** A selector that has been read by the dialect. */
export interface CompiledSelector extends Selector {
  chains: Chain[];
}

/** A dialect, and the selectors compiled in it. */
export interface Engine extends Grammar {
  cache: Map<string, CompiledSelector>;
  compile(selector: string): CompiledSelector;
}

export function createEngine({ pseudos, operators }: Grammar): Engine {
  const cache = new Map<string, CompiledSelector>();
  const created: Engine = {
    pseudos: { ...pseudos },
    operators: { ...operators },
    cache,
    compile: cached((selector: string): CompiledSelector => {
      if (typeof selector !== 'string') throw unexpected('a selector', selector);
      const groups = parseSelector(selector, created);
      const chains = groups.map(compileGroup);
      const parts = groups.map(cssOf);
      if (parts.every(Boolean) && !chains.some((chain) => chain.anchor || chain.counts)) {
        return { ...cssSelector(parts.join()), chains };
      }
      return {
        chains,
        hints: groups.map(({ steps }) => steps.at(-1)?.hint),
        select: (root) => selectByChains(chains, root),
        finds: (el, root, mayLeave) => chains.some((chain) => isFound(chain, el, root, mayLeave)),
      };
    }, cache),
  };
  return created;
}

/** The engine behind `DomQuery`, events and drag zones. */
export const engine: Engine = /* @__PURE__ */ createEngine({ pseudos: PSEUDOS, operators: OPERATORS });

/** Selects with closures, after the browser has narrowed the candidates. Those chains that are `outward` look in all of `area`. */
export function selectByChains(
  chains: Chain[],
  root: ParentNode,
  area: ParentNode = root,
  outward?: Chain[],
): Element[] {
  const results = chains
    .map((chain) => matchChain(chain, root, outward?.includes(chain) ? area : root))
    .filter((nodes) => nodes.length);
  if (results.length < 2) return results[0] ?? [];
  // One more query puts the groups in document order.
  const found = new Set(results.flat());
  const wider = chains.map(({ links }) => links.at(-1)?.css ?? '*');
  return [root as Element, ...queryAll(area, wider.join())].filter((node) => found.has(node));
}

function isFound(chain: Chain, el: Element, root: ParentNode, mayLeave?: boolean): boolean {
  const last = chain.links.at(-1);
  if (last?.counts) return unshadowed(el).matches(last.css) && matchChain(chain, root, root).includes(el);
  const needsRoot = !mayLeave || chain.anchor || chain.counts;
  return matchChain(chain, needsRoot ? root : undefined, root, [el]).length > 0;
}
