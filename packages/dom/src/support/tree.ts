/** The element that holds `el` on the screen, across slots and shadow roots. */
export function parentOf(el: Element): Element | undefined {
  const parent = el.parentNode;
  return el.assignedSlot ?? el.parentElement ?? (parent?.nodeType === 11 ? (parent as ShadowRoot).host : undefined);
}

/** `el` and all that hold it, the innermost first. */
export function ancestry(el: Element | null | undefined): Element[] {
  const elements: Element[] = [];
  for (let each = el; each; each = parentOf(each)) elements.push(each);
  return elements;
}

export function inDocumentOrder(a: Node, b: Node): number {
  return a === b ? 0 : a.compareDocumentPosition(b) & 4 ? -1 : 1;
}

/** The position of an element on the page. */
export function pageXY(el: Element): [x: number, y: number] {
  const { left, top } = el.getBoundingClientRect();
  const { scrollX, scrollY } = el.ownerDocument.defaultView ?? window;
  return [left + scrollX, top + scrollY];
}

/** The element that has focus in the document or shadow tree of `node`. */
export function focusedIn(node: Node): HTMLElement | null | undefined {
  return (node.getRootNode() as Document).activeElement as HTMLElement | null | undefined;
}
