// Brings the attributes of a server's element into line, and writes none that is right already.

import { isDriven } from '@quoin/dom/controls';
import { unshadowed } from '@quoin/dom/support';
import { differs } from './differences.ts';

/** The user opens and closes a `<details>`, and a `<dialog>` by a button's `command`. A browser hides a `nonce`. */
const isLeftAlone = (el: Element, name: string): boolean =>
  name === 'nonce' ||
  (name === 'open' && (el.localName === 'details' || (el.localName === 'dialog' && el.matches(':modal'))));

/** For each element that is being adopted, the attributes that the view has given it so far. */
const given = new WeakMap<Element, string[]>();

/** The attributes that only the server wrote. Whether they are the state of a control shows once all is bound. */
const extras: [el: Element, name: string][] = [];

/** Gives an element just this style, unless it has that in any spelling. Says whether it had to. */
function setStyle(el: Element, css: string): boolean {
  const { style } = unshadowed(el as HTMLElement);
  const scratch = document.createElement('i').style;
  scratch.cssText = css;
  if (scratch.cssText === style.cssText) return false;
  style.cssText = css;
  return true;
}

/** A Content Security Policy leaves a parsed style attribute without effect, which is no fault of the markup. */
export function applyStyles(host: Node): void {
  for (const el of (host as Element).querySelectorAll<HTMLElement>('[style]'))
    if (!unshadowed(el).style.length) setStyle(el, el.getAttribute('style') as string);
}

/** Says whether the writing of an attribute can be left out. */
export function hasAttribute(el: Element, name: string, text: string | null): boolean {
  if (!given.get(el)?.push(name, name.toLowerCase())) return false;
  const shown = el.getAttribute(name);
  // It may be a trusted type.
  const wanted = text && `${text}`;
  const isStyle = name === 'style';
  if (shown === wanted || isLeftAlone(el, name) || (isStyle && !setStyle(el, wanted as string))) return true;
  // Firefox empties a style attribute that a Content Security Policy blocks.
  if (!isStyle || shown !== '') differs(el, shown, wanted, name);
  return isStyle;
}

/** Runs the code that writes an element's attributes, adds those that its model has, and notes any others. */
export function adoptAttributes(el: Element, write: () => void, model?: Element): void {
  const names: string[] = [];
  // Read first, since a property that the view sets may add the attribute that it reflects.
  const served = el.getAttributeNames();
  given.set(el, names);
  write();
  for (const { name, value, namespaceURI } of model?.attributes ?? []) {
    if (!names.includes(name) && !hasAttribute(el, name, value)) el.setAttributeNS(namespaceURI, name, value);
  }
  given.delete(el);
  // A custom element may have given itself some.
  if (customElements.get(el.localName)) return;
  for (const name of served) {
    if (!names.includes(name) && !isLeftAlone(el, name)) extras.push([el, name]);
  }
}

export function removeExtraAttributes(): void {
  for (const [el, name] of extras.splice(0)) {
    // Markup has no other way to give the state of a control.
    if (!WITHOUT_CONTROLS && /^(value|checked|selected)$/.test(name) && isDriven(el)) continue;
    differs(el, el.getAttribute(name), null, name);
    el.removeAttribute(name);
  }
}
