// Tells the kinds of control apart, and reads what each holds.

import { isDateInput } from './dates.ts';

export const isCustom = (el: Element): boolean => el.localName.includes('-');

export const isEditable = (el: Element): boolean => el.hasAttribute('contenteditable');

const isNativeControl = (el: Element): boolean => /^(input|select|textarea)$/.test(el.localName) || isEditable(el);

/** Whether an element is a control, or may become one when its class is defined. */
export const mayBeControl = (el: Element): boolean => isNativeControl(el) || isCustom(el);

/** Whether an element holds state that its user gives it. */
export function isControl(el: Element): boolean {
  return (
    isNativeControl(el) ||
    !!(customElements.get(el.localName) as { formAssociated?: boolean } | undefined)?.formAssociated
  );
}

/** The name of the property that says whether a control is ticked; `undefined` for a control that cannot be ticked. */
export function flagOf(el: HTMLInputElement): 'checked' | undefined {
  if (!isCustom(el)) return /^(checkbox|radio)$/.test(el.type) ? 'checked' : undefined;
  return ['checked', 'selected'].find((name) => typeof Reflect.get(el, name) === 'boolean') as 'checked' | undefined;
}

/** While the focus moves between the parts of a date, Chromium and Firefox give the body as the active element. */
export const hasFocus = (el: Element): boolean => el.matches(':focus-within');

/** Whether an entry is only on its way to a value, as `3e` is, and a year before its fourth digit. */
export function isIncomplete(el: HTMLInputElement): boolean {
  return el.validity?.badInput || (isDateInput(el) && /^(0\d{3}|\d{5,})-/.test(el.value) && el.min?.[0] !== '0');
}

/** Throws for the type of input that cannot be bound. */
export function checkBindable(type: unknown): void {
  if (type === 'file')
    throw new TypeError(`A file input cannot be bound${DEV ? ': read its files in a change handler' : ''}`);
}

function linesIn(parent: Node): string {
  let text = '';
  for (const node of parent.childNodes) {
    // A browser makes a block of each new line, and holds an empty last line open with a <br>.
    if (node.nodeName === 'BR' ? node.nextSibling : /^(DIV|P)$/.test(node.nodeName) && node.previousSibling)
      text += '\n';
    text += node.nodeType === 3 ? node.nodeValue : linesIn(node);
  }
  return text;
}

/** The text of an editable element. A browser types a no-break space where a plain one would not show. */
export function textIn(el: Element): string {
  return linesIn(el).replace(/(?<!\S)\xa0|\xa0(?!\S)/g, ' ');
}

/** What a control holds now, in a form that can be compared with what it held before. */
export function contentOf(el: HTMLInputElement): unknown {
  const flag = flagOf(el);
  if (flag) return el[flag];
  if (el.localName !== 'select') return !WITHOUT_CONTROLS && isEditable(el) ? textIn(el) : el.value;
  return Array.from((el as Element as HTMLSelectElement).options, (option) => +option.selected).join('');
}
