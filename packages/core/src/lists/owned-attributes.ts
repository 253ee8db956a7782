import { entryOf, unshadowed } from '@quoin/dom/support';

/** The one name here that is a CSS property, and not an attribute. */
export const OVERFLOW_ANCHOR = 'overflow-anchor';

export type OwnedAttribute = [el: Element, name: string, value: string | number];

/** An attribute that lists have written. Two lists may share a container or a table. */
interface Claim {
  el: Element;
  name: string;
  original: string | null;
  written?: string;
  owners: Set<OwnedAttributes>;
}

const claims = new WeakMap<Element, Map<string, Claim>>();

function read(el: Element, name: string): string | null {
  if (name !== OVERFLOW_ANCHOR) return el.getAttribute(name);
  return unshadowed(el as HTMLElement).style.getPropertyValue(name) || null;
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

function claimOf(el: Element, name: string): Claim {
  const byName = entryOf(claims, el, () => new Map());
  return entryOf(byName, name, () => ({ el, name, original: read(el, name), owners: new Set() }));
}

/** The attributes that one list puts on elements which the app has made, and takes off again. */
export class OwnedAttributes {
  #claims: Claim[] = [];

  /** Writes these attributes. An attribute that was written before, and is no longer wanted, gets its original value back. */
  set(entries: OwnedAttribute[]): void {
    const earlier = this.#claims;
    for (const { owners } of earlier) owners.delete(this);
    this.#claims = entries.map(([el, name, value]) => {
      const claim = claimOf(el, name);
      claim.owners.add(this);
      claim.written = `${value}`;
      if (read(el, name) !== claim.written) write(el, name, claim.written);
      return claim;
    });
    for (const { el, name, owners, original, written } of earlier) {
      if (owners.size) continue;
      claims.get(el)?.delete(name);
      // The app may have written a value of its own since.
      if (read(el, name) === written) write(el, name, original);
    }
  }
}
