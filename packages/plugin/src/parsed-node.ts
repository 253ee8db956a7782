// As much of the DOM as the template compiler uses, on the tree of parse5.

import { defaultTreeAdapter as adapter, type DefaultTreeAdapterTypes, parseFragment, serializeOuter } from 'parse5';

type Raw = DefaultTreeAdapterTypes.Element & { value?: string; data?: string };

export class ParsedNode {
  readonly #raw: Raw;
  readonly parentNode: ParsedNode | undefined;
  childNodes: ParsedNode[];

  constructor(raw: DefaultTreeAdapterTypes.Node, parent?: ParsedNode) {
    this.#raw = raw as Raw;
    this.parentNode = parent;
    this.childNodes = this.#raw.childNodes?.map((child) => new ParsedNode(child, this)) ?? [];
  }

  get nodeType(): number {
    return { '#text': 3, '#comment': 8 }[this.#raw.nodeName] ?? 1;
  }

  get nodeValue(): string | null {
    return this.#raw.value ?? this.#raw.data ?? null;
  }

  get localName(): string {
    return this.#raw.tagName;
  }

  get nodeName(): string {
    return this.namespaceURI?.endsWith('xhtml') ? this.localName.toUpperCase() : this.#raw.nodeName;
  }

  get namespaceURI(): string | undefined {
    return this.#raw.namespaceURI;
  }

  get firstChild(): ParsedNode | undefined {
    return this.childNodes[0];
  }

  get previousSibling(): ParsedNode | undefined {
    return this.parentNode?.childNodes[this.parentNode.childNodes.indexOf(this) - 1];
  }

  get outerHTML(): string {
    return serializeOuter(this.#raw);
  }

  getAttributeNames(): string[] {
    return this.#raw.attrs?.map(({ name }) => name) ?? [];
  }

  getAttribute(name: string): string | null {
    return this.#raw.attrs.find((each) => each.name === name)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  setAttribute(name: string, value: string): void {
    const known = this.#raw.attrs.find((each) => each.name === name);
    if (known) known.value = value;
    else this.#raw.attrs.push({ name, value });
  }

  removeAttribute(name: string): void {
    this.#raw.attrs = this.#raw.attrs.filter((each) => each.name !== name);
  }

  removeChild(child: ParsedNode): void {
    adapter.detachNode(child.#raw);
    this.childNodes = this.childNodes.filter((each) => each !== child);
  }
}

/** Parses markup in a language, as the runtime's `parseIn` does. */
export function parseNodes(language: string, markup: string): ParsedNode {
  const fragment = parseFragment(language ? `<${language}>${markup}</${language}>` : markup);
  if (language) {
    const outer = fragment.childNodes[0] as Raw;
    for (const child of outer.childNodes.splice(0)) adapter.insertBefore(fragment, child, outer);
    adapter.detachNode(outer);
  }
  return new ParsedNode(fragment);
}
