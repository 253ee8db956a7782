import { entryOf, unshadowed } from '@quoin/dom/support';

/** The one name here that is a CSS property, and not an attribute. */
export const OVERFLOW_ANCHOR = 'overflow-anchor';

export type OwnedAttribute = [el: Element, name: string, value: string | number];

/** An attribute that lists have written. Two lists may share a container or a table. */
interface Claim {
  original: string | null;
  written?: string;
  owners: Set<OwnedAttributes>;
}

const claims = new WeakMap<Element, Map<string, Claim>>();

function read(el: Element, name: string): string | null {
  const { style } = unshadowed(el as HTMLElement);
  return name === OVERFLOW_ANCHOR ? style.getPropertyValue(name) || null : el.getAttribute(name);
}

function write(el: Element, name: string, value: string | null): void {
  if (name === OVERFLOW_ANCHOR) {
    unshadowed(el as HTMLElement).style.setProperty(name, value ?? '');
    if (!el.getAttribute('style')) el.removeAttribute('style');
  } else if (value === null) el.removeAttribute(name);
  else el.setAttribute(name, value);
}

/** Whether an attribute has this value because a list wrote it. */
export function isOwned(el: Element, name: string, value: string): boolean {
  return claims.get(el)?.get(name)?.written === value && read(el, name) === value;
}

/** The attributes that one list puts on elements which the app has made, and takes off again. */
export class OwnedAttributes {
  #entries: OwnedAttribute[] = [];

  /** Writes these attributes. An attribute that was written before, and is no longer wanted, gets its original value back. */
  set(entries: OwnedAttribute[]): void {
    const claimOf = (el: Element, name: string): Claim =>
      entryOf(
        entryOf(claims, el, () => new Map()),
        name,
        () => ({ original: read(el, name), owners: new Set() }),
      );
    for (const [el, name] of this.#entries) claimOf(el, name).owners.delete(this);
    for (const [el, name, value] of entries) {
      const claim = claimOf(el, name);
      claim.owners.add(this);
      claim.written = `${value}`;
      if (read(el, name) !== claim.written) write(el, name, claim.written);
    }
    for (const [el, name] of this.#entries) {
      const { owners, original, written } = claimOf(el, name);
      if (owners.size) continue;
      claims.get(el)?.delete(name);
      // The app may have written a value of its own since.
      if (read(el, name) === written) write(el, name, original);
    }
    this.#entries = entries;
  }
}
