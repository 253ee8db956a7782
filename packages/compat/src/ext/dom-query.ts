import { DomQuery, type Pseudo } from '@quoin/dom';
import { findTarget } from '@quoin/dom/nodes';
import { engine, selectByChains, styleOf } from '@quoin/dom/selectors';
import { isNode } from '@quoin/dom/support';
import { type El, unwrap, type Wrapper } from './wrapper.ts';

type Root = ParentNode | string | Wrapper | null;
type Els = El | ArrayLike<Element | Wrapper>;

function rootOf(root: Root | undefined): ParentNode {
  return root ? (findTarget(unwrap(root)) as ParentNode) : document;
}

function elementsOf(els: Els): Element[] {
  const given = unwrap(els);
  return (typeof given === 'string' || 'nodeType' in given ? [given] : Array.from(given, unwrap)).map(
    findTarget,
  ) as Element[];
}

function jsSelect(selector: string, root?: Root): HTMLElement[] {
  const from = rootOf(root);
  // Unlike in `quoin`, a leading + or ~ may leave the root.
  const { chains } = engine.compile(selector);
  const outward = chains.filter(({ anchor, links }) => anchor && /[+~]/.test(links[1]?.combinator));
  return selectByChains(chains, from, from.parentNode ?? from, outward) as HTMLElement[];
}

export function select(selector: string, root?: Root): HTMLElement[] {
  return /(^|,)\s*[+~]/.test(selector) ? jsSelect(selector, root) : DomQuery.select(selector, rootOf(root));
}

/** A pseudo of Ext's may return one node, or nothing, in place of a list. */
type ExtPseudo = (...values: Parameters<Pseudo>) => ReturnType<Pseudo> | Element | null | undefined;

const pseudos = new Proxy<Record<string, ExtPseudo>>(DomQuery.pseudos, {
  set: (table, name, pseudo: ExtPseudo) =>
    Reflect.set(
      table,
      name,
      typeof pseudo !== 'function'
        ? pseudo
        : (...values: Parameters<Pseudo>) => {
            const found = pseudo(...values);
            return isNode(found) ? [found] : (found ?? []);
          },
    ),
});

export interface ExtDomQuery extends Pick<typeof DomQuery, 'operators' | 'matchers'> {
  pseudos: Record<string, ExtPseudo>;
  select: typeof select;
  jsSelect: typeof select;
  selectNode(selector: string, root?: Root): HTMLElement | null;
  selectValue<Fallback = undefined>(selector: string, root?: Root, fallback?: Fallback): string | Fallback;
  selectNumber(selector: string, root?: Root, fallback?: number): number;
  is(els: Els, selector: string): boolean;
  filter(els: Els, selector: string, nonMatches?: boolean): Element[];
  compile(selector: string, type?: 'select' | 'simple'): (input?: Root | Els) => Element[];
  isXml(node: Node | Wrapper): boolean;
  getStyle(el: El, name: string): string | null;
}

export const ExtDomQuery: ExtDomQuery = {
  select,
  jsSelect,
  selectNode: (selector, root) => select(selector, root)[0] ?? null,
  selectValue: (selector, root, fallback) => DomQuery.selectValue(selector, rootOf(root), fallback),
  selectNumber: (selector, root, fallback) => DomQuery.selectNumber(selector, rootOf(root), fallback),
  is: (els, selector) => DomQuery.is(elementsOf(els), selector),
  filter: (els, selector, nonMatches) => DomQuery.filter(elementsOf(els), selector, !!nonMatches),
  compile(selector, type) {
    engine.compile(selector);
    return (input) =>
      type === 'simple' ? ExtDomQuery.filter(input as Els, selector) : select(selector, input as Root);
  },
  isXml: (node) => DomQuery.isXml(unwrap(node)),
  getStyle: (el, name) => styleOf(elementsOf(el)[0], name),
  pseudos,
  operators: DomQuery.operators,
  matchers: DomQuery.matchers,
};
