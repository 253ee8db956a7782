import { cached } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { compileGroup } from './compile.ts';
import { type Dialect, OPERATORS, PSEUDOS } from './dialect.ts';
import { type Chain, looksBeside, matchChain, queryAll } from './match.ts';
import { cssOf, type Hint, parseSelector } from './parse.ts';

/** A selector, ready to run. */
export interface Selector {
  chains: Chain[];
  /** One for each chain. */
  hints: (Hint | undefined)[];
  /** The whole of it as CSS, if the browser can match it alone: from a document, and from an element. */
  css?: string;
  scopedCss?: string;
}

/** A dialect, and the selectors compiled in it. */
export interface Engine extends Dialect {
  compile(selector: string): Selector;
}

export function createEngine({ pseudos, operators }: Omit<Dialect, 'matchers'>): Engine {
  const cache = new Map<string, Selector>();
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
    compile: cached((selector: string): Selector => {
      if (typeof selector !== 'string') throw unexpected('a selector', selector);
      const groups = parseSelector(selector, created);
      const chains = groups.map(compileGroup);
      const hints = groups.map(({ steps }) => steps.at(-1)?.hint);
      const parts = groups.map(cssOf);
      if (!parts.every(Boolean) || chains.some((chain) => chain.anchor)) return { chains, hints };
      const scoped = parts.map((css, index) => (chains[index].links.length > 1 ? `:scope ${css}` : css));
      return { chains, hints, css: parts.join(), scopedCss: scoped.join() };
    }, cache),
  };
  return created;
}

/** The engine behind `DomQuery`, events and drag zones. */
export const engine: Engine = createEngine({ pseudos: PSEUDOS, operators: OPERATORS });

export function cssFrom(selector: Selector, root: Node): string | undefined {
  return root.nodeType === 1 ? selector.scopedCss : selector.css;
}

/** Selects with closures, after the browser has narrowed the candidates. A leading `+` or `~` looks in `area`. */
export function selectByChains({ chains }: Selector, root: ParentNode, area: ParentNode = root): Element[] {
  const results = chains
    .map((chain) => matchChain(chain, root, looksBeside(chain) ? area : root))
    .filter((nodes) => nodes.length);
  if (results.length < 2) return results[0] ?? [];
  // One more query puts the groups in document order.
  const found = new Set(results.flat());
  const wider = chains.map(({ links }) => links.at(-1)?.css ?? '*');
  return [root as Element, ...queryAll(area, wider.join())].filter((node) => found.has(node));
}

export function selectAll(selector: Selector, root: ParentNode): Element[] {
  const css = cssFrom(selector, root);
  return css ? queryAll(root, css) : selectByChains(selector, root);
}

/**
 * Whether `selectAll` would find `el`, which is inside `root`. With `mayLeave`, `el` and its ancestors may be
 * anywhere, and `root` serves only the selectors that count or that start from it.
 */
export function isFound(
  { chains, css, scopedCss }: Selector,
  el: Element,
  root: ParentNode,
  mayLeave?: boolean,
): boolean {
  if (css && !chains.some((chain) => chain.counts)) {
    if (!unshadowed(el).matches(css)) return false;
    if (mayLeave || css === scopedCss) return true;
  }
  return chains.some((chain) => {
    const last = chain.links.at(-1);
    if (last?.counts) return unshadowed(el).matches(last.css) && matchChain(chain, root, root).includes(el);
    const needsRoot = !mayLeave || chain.anchor || chain.counts;
    return matchChain(chain, needsRoot ? root : undefined, root, [el]).length > 0;
  });
}
