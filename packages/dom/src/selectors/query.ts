import { cached } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { compileGroup } from './compile.ts';
import { cssSelector, queryAll, type Selector } from './css.ts';
import { type Dialect, OPERATORS, PSEUDOS } from './dialect.ts';
import { type Chain, looksBeside, matchChain } from './match.ts';
import { cssOf, parseSelector } from './parse.ts';

/** A selector that has been read by the dialect. */
export interface Compiled extends Selector {
  chains: Chain[];
}

/** A dialect, and the selectors compiled in it. */
export interface Engine extends Dialect {
  compile(selector: string): Compiled;
}

export function createEngine({ pseudos, operators }: Omit<Dialect, 'matchers'>): Engine {
  const cache = new Map<string, Compiled>();
  // A change to a table may change what a cached selector means.
  const watched = <Table extends object>(table: Table): Table =>
    new Proxy(table, {
      defineProperty(...change) {
        cache.clear();
        return Reflect.defineProperty(...change);
      },
      deleteProperty(...change) {
        cache.clear();
        return Reflect.deleteProperty(...change);
      },
    });
  const created: Engine = {
    pseudos: watched({ ...pseudos }),
    operators: watched({ ...operators }),
    matchers: watched([]),
    compile: cached((selector: string): Compiled => {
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

/** Selects with closures, after the browser has narrowed the candidates. A leading `+` or `~` looks in `area`. */
export function selectByChains(chains: Chain[], root: ParentNode, area: ParentNode = root): Element[] {
  const results = chains
    .map((chain) => matchChain(chain, root, looksBeside(chain) ? area : root))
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
