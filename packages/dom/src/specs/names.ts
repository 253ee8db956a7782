import { cached } from '../support/cache.ts';
import { languageIn, NAMESPACES } from './namespaces.ts';
import { parseHtml } from './parse-html.ts';

// SVG and MathML have names with capitals or a namespace, such as viewBox and xlink:href. The parser knows them all.
const parsedRoot = cached((markup: string): Element | null => {
  try {
    return parseHtml(markup).firstElementChild;
  } catch {
    // The page's policy bars parsing, so the name stays as it was written.
    return null;
  }
});

/** Makes an element with the namespace and the name that the parser would give it under `parent`. */
export function createElement(tag: string, parent: Node | undefined, is?: string): Element {
  const language = /^(svg|math)$/i.test(tag) ? tag.toLowerCase() : languageIn(parent);
  if (!language) return document.createElement(tag, is ? { is } : undefined);
  const name = parsedRoot(`<${language}><${tag}>`)?.firstElementChild?.localName;
  return document.createElementNS(NAMESPACES[language], name ?? tag);
}

/** The name and namespace that the parser would give an attribute of `el`. */
export function parsedName(el: Element, name: string): { name: string; namespaceURI?: string | null } {
  const language = el.namespaceURI === NAMESPACES.svg ? 'svg' : el.namespaceURI === NAMESPACES.math && 'math';
  return (language && parsedRoot(`<${language} ${name}="">`)?.attributes[0]) || { name };
}
