export const NAMESPACES: Record<string, string> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

/** The children of these are HTML again. */
const HOLDS_HTML = /^(foreignObject|desc|title|m[ions]|mtext|annotation-xml)$/;

/** The language of the children of `parent`: `svg`, `math`, or nothing for HTML. */
export function languageIn(parent: Node | null | undefined): string {
  const namespace = (parent as Element | undefined)?.namespaceURI;
  const language = namespace === NAMESPACES.svg ? 'svg' : namespace === NAMESPACES.math ? 'math' : '';
  return language && HOLDS_HTML.test((parent as Element).localName) ? '' : language;
}

/** Where the children of `el` go. */
export function contentNode<Parent extends Node>(el: Parent): Parent | DocumentFragment {
  return el.nodeName === 'TEMPLATE' ? (el as unknown as HTMLTemplateElement).content : el;
}
