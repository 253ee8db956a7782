import { unshadowed } from '../support/unshadowed.ts';

/** Narrows the elements found so far. `argument` is the text in the brackets, without its quotes. */
export type Pseudo = (nodes: Element[], argument: string) => Iterable<Element>;

/** Compares an attribute or style, which is `null` when absent, with the value in the selector. */
export type Operator = (actual: string | null, wanted: string) => boolean;

/** New syntax: where `re` matches the start of the rest of a selector, `select` narrows the elements. */
export interface Matcher {
  re: RegExp;
  select(nodes: Element[], ...captures: string[]): Iterable<Element>;
}

/** What a selector may say beyond CSS. */
export interface Dialect {
  pseudos: Record<string, Pseudo>;
  operators: Record<string, Operator>;
  matchers: Matcher[];
}

/** The text and CDATA at the start of a node. */
export function leadingText(node: Node): string {
  let text = '';
  for (let child = node.firstChild; child?.nodeType === 3 || child?.nodeType === 4; child = child.nextSibling) {
    text += child.nodeValue;
  }
  return text;
}

export const PSEUDOS: Record<string, (nodes: Element[], argument: string) => Element[]> = {
  first: (nodes) => nodes.slice(0, 1),
  last: (nodes) => nodes.slice(-1),
  nth: (nodes, place) => (+place ? nodes.slice(+place - 1, +place) : []),
  odd: (nodes) => nodes.filter((node) => unshadowed(node).matches(':nth-child(odd)')),
  even: (nodes) => nodes.filter((node) => unshadowed(node).matches(':nth-child(even)')),
  contains: (nodes, text) => nodes.filter((node) => node.textContent.includes(text)),
  nodeValue: (nodes, text) => nodes.filter((node) => node.firstChild && leadingText(node) === text),
};

export const OPERATORS: Record<string, Operator> = {
  '=': (actual, wanted) => actual === wanted,
  '!=': (actual, wanted) => actual !== wanted,
  '^=': (actual, wanted) => !!wanted && !!actual?.startsWith(wanted),
  '$=': (actual, wanted) => !!wanted && !!actual?.endsWith(wanted),
  '*=': (actual, wanted) => !!wanted && !!actual?.includes(wanted),
  '~=': (actual, wanted) => !!wanted && !!actual?.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => actual !== null && `${actual}-`.startsWith(`${wanted}-`),
  '%=': (actual, wanted) => !!actual?.trim() && +actual % +wanted === 0,
};
