import { cached } from '../support/cache.ts';
import { languageIn, NAMESPACES } from './namespaces.ts';
import { parseIn } from './parse-html.ts';

// SVG and MathML have names with capitals or a namespace, such as viewBox and xlink:href. The parser knows them all.
const parsedRoot = cached((markup: string): Element | null => {
  try {
    return parseIn('', markup).firstElementChild;
  } catch {
    // The page's policy bars parsing, so the name stays as it was written.
    return null;
  }
});

/** Makes an element with the namespace and the name that the parser would give it under `parent`. */
export function createElement(
  { name, lowerName }: { name: string; lowerName: string },
  is: unknown,
  parent: Node,
): Element {
  const language = lowerName === 'svg' || lowerName === 'math' ? lowerName : languageIn(parent);
  if (!language) return document.createElement(name, is ? { is: `${is}` } : undefined);
  const parsed = parsedRoot(`<${language}><${name}>`)?.firstElementChild?.localName;
  return document.createElementNS(NAMESPACES[language], parsed ?? name);
}

/** The name and namespace that the parser would give an attribute of `el`. */
export function parsedName(el: Element, name: string): { name: string; namespaceURI?: string | null } {
  const language = el.namespaceURI === NAMESPACES.svg ? 'svg' : el.namespaceURI === NAMESPACES.math && 'math';
  return (language && parsedRoot(`<${language} ${name}="">`)?.attributes[0]) || { name };
}
