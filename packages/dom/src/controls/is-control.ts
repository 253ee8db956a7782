/** Whether an element holds state that its user gives it. */
export function isControl(el: Element): boolean {
  const tag = el.localName;
  if (/^(input|select|textarea)$/.test(tag) || el.hasAttribute('contenteditable')) return true;
  return tag.includes('-') && !!(customElements.get(tag) as { formAssociated?: boolean } | undefined)?.formAssociated;
}
