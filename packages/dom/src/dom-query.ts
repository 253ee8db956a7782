import { findTarget } from './nodes/find-target.ts';
import { isXml } from './selectors/compile.ts';
import { type Dialect, leadingText } from './selectors/dialect.ts';
import { type Chain, filterByChains, matchChain, setFindShortcut } from './selectors/match.ts';
import { engine, selectByChains } from './selectors/query.ts';
import { compileSelector } from './selectors/selector.ts';
import { findByShortcut } from './selectors/shortcuts.ts';
import { tablesOf } from './selectors/tables.ts';
import { isNode } from './support/values.ts';

/** Where a search starts: a document, element, fragment or shadow root, or an element's id. */
export type Root = ParentNode | string;

type Elements = Iterable<Element> | ArrayLike<Element>;

function rootOf(root: Root | undefined): ParentNode {
  return root === undefined ? document : (findTarget(root) as ParentNode);
}

/**
 * All matches inside `root`, in document order. The same as `DomQuery.select`.
 * @example query('tr:contains(Peru) > td:first', table)
 */
export function query<Found extends Element = HTMLElement>(selector: string, root?: Root): Found[] {
  if (!WITHOUT_SELECTORS) setFindShortcut(findByShortcut);
  return compileSelector(selector).select(rootOf(root)) as Found[];
}

function jsSelect<Found extends Element = HTMLElement>(selector: string, root?: Root): Found[] {
  if (WITHOUT_SELECTORS) return query(selector, root);
  return selectByChains(engine.compile(selector).chains, rootOf(root)) as Found[];
}

function selectNode<Found extends Element = HTMLElement>(selector: string, root?: Root): Found | null {
  const from = rootOf(root);
  const css = compileSelector(selector).cssFrom?.(from);
  return css ? from.querySelector<Found>(css) : (query<Found>(selector, from)[0] ?? null);
}

/** The `@attribute` of the group that found a node. */
function attributeOf(chains: Chain[], node: Element, root: ParentNode): string | undefined {
  return (chains[1] ? chains.find((each) => matchChain(each, root, root).includes(node)) : chains[0])?.attribute;
}

function selectValue<Fallback = undefined>(selector: string, root?: Root, fallback?: Fallback): string | Fallback {
  const from = rootOf(root);
  const node = selectNode(selector, from);
  if (!node) return fallback as Fallback;
  const attribute = !WITHOUT_SELECTORS && attributeOf(engine.compile(selector).chains, node, from);
  return (attribute ? node.getAttribute(attribute) : leadingText(node)) || (fallback as Fallback);
}

function selectNumber(selector: string, root?: Root, fallback = 0): number {
  const number = Number.parseFloat(selectValue(selector, root, ''));
  return Number.isNaN(number) ? fallback : number;
}

function filter(elements: Elements, selector: string, nonMatches = false): Element[] {
  const nodes = [...new Set(Array.from(elements))];
  const candidates = nodes.filter((node) => node.nodeType === 1);
  const found = new Set(
    WITHOUT_SELECTORS
      ? candidates.filter((node) => compileSelector(selector).finds(node, document, true))
      : filterByChains(engine.compile(selector).chains, candidates),
  );
  return nodes.filter((node) => found.has(node) !== nonMatches);
}

function is(elements: Element | string | Elements, selector: string): boolean {
  const isOne = typeof elements === 'string' || isNode(elements);
  const nodes = isOne ? [findTarget(elements) as Element] : Array.from(elements);
  return !filter(nodes, selector, true).length;
}

function compile(selector: string, type?: 'select'): (root?: Root) => Element[];
function compile(selector: string, type: 'simple'): (elements: Elements) => Element[];
function compile(selector: string, type = 'select'): (input: never) => Element[] {
  compileSelector(selector);
  return type === 'simple' ? (elements) => filter(elements, selector) : (root) => query(selector, root);
}

function tables(): Dialect {
  return WITHOUT_SELECTORS ? { pseudos: {}, operators: {}, matchers: [] } : tablesOf(engine);
}

export interface DomQueryApi extends Readonly<Dialect> {
  select: typeof query;
  /** As `select`, but always through the engine's own matcher. */
  jsSelect: typeof jsSelect;
  /** The first match, or `null`. */
  selectNode: typeof selectNode;
  /** The first match's leading text, or its attribute if the selector ends in `@name`. */
  selectValue: typeof selectValue;
  selectNumber: typeof selectNumber;
  /** Whether every element passed matches. */
  is: typeof is;
  /** The elements that match or, with `nonMatches`, the others. */
  filter: typeof filter;
  /** Checks a selector now, and gives a function that runs it. */
  compile: typeof compile;
  isXml: typeof isXml;
}

/**
 * The selector engine: all of CSS, and Ext's dialect.
 * @example DomQuery.selectValue('item:first/@id', xml)
 */
export const DomQuery: DomQueryApi = /* @__PURE__ */ Object.assign(/* @__PURE__ */ tables(), {
  select: query,
  jsSelect,
  selectNode,
  selectValue,
  selectNumber,
  is,
  filter,
  compile,
  isXml,
});
