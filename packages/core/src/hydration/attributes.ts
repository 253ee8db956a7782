import { isDriven } from '@quoin/dom/controls';
import { unshadowed } from '@quoin/dom/support';
import type { Differences } from './differences.ts';

/** The user opens and closes a `<details>`, and a `<dialog>` by a button's `command`. A browser hides a `nonce`. */
const isLeftAlone = (el: Element, name: string): boolean =>
  name === 'nonce' ||
  (name === 'open' && (el.localName === 'details' || (el.localName === 'dialog' && el.matches(':modal'))));

/** Gives an element just this style, unless the element has the style in some spelling. Returns true if it wrote. */
function setStyle(el: Element, css: string): boolean {
  const { style } = unshadowed(el as HTMLElement);
  const scratch = document.createElement('i').style;
  scratch.cssText = css;
  if (scratch.cssText === style.cssText) return false;
  style.cssText = css;
  return true;
}

/** A Content Security Policy leaves a parsed style attribute without effect, which is no fault of the markup. */
export function restoreBlockedStyles(host: Node): void {
  for (const el of (host as Element).querySelectorAll<HTMLElement>('[style]'))
    if (!unshadowed(el).style.length) setStyle(el, el.getAttribute('style') as string);
}

/** Brings the attributes of a server's elements into line, and writes none that is right already. */
export class ServerAttributes {
  readonly #differences: Differences;
  /** For each element that is being adopted, the attributes that the view has given the element so far. */
  readonly #given = new Map<Element, string[]>();
  /** The attributes that only the server wrote. Some are the state of a control, which shows only once all controls are bound. */
  readonly #extras: [el: Element, name: string][] = [];

  constructor(differences: Differences) {
    this.#differences = differences;
  }

  /** Returns true if the view need not write an attribute. */
  has(el: Element, name: string, text: string | null): boolean {
    if (!this.#given.get(el)?.push(name, name.toLowerCase())) return false;
    const shown = el.getAttribute(name);
    // The text may be a trusted type.
    const wanted = text && `${text}`;
    const isStyle = name === 'style';
    if (shown === wanted || isLeftAlone(el, name) || (isStyle && !setStyle(el, wanted as string))) return true;
    // Firefox empties a style attribute that a Content Security Policy blocks.
    if (!isStyle || shown !== '') this.#differences.note(el, shown, wanted, name);
    return isStyle;
  }

  /** Runs the code that writes an element's attributes, adds the attributes of its model, and notes any others. */
  adopt(el: Element, write: () => void, model?: Element): void {
    const names: string[] = [];
    // Read first, since a property that the view sets may add the attribute that the property reflects.
    const served = el.getAttributeNames();
    this.#given.set(el, names);
    write();
    for (const { name, value, namespaceURI } of model?.attributes ?? []) {
      if (!names.includes(name) && !this.has(el, name, value)) el.setAttributeNS(namespaceURI, name, value);
    }
    this.#given.delete(el);
    // A custom element may have given itself attributes.
    if (customElements.get(el.localName)) return;
    for (const name of served) {
      if (!names.includes(name) && !isLeftAlone(el, name)) this.#extras.push([el, name]);
    }
  }

  removeExtras(): void {
    for (const [el, name] of this.#extras) {
      // Markup has no other way to give the state of a control.
      if (!WITHOUT_CONTROLS && /^(value|checked|selected)$/.test(name) && isDriven(el)) continue;
      this.#differences.note(el, el.getAttribute(name), null, name);
      el.removeAttribute(name);
    }
  }
}
