/** How `hydrate` gives pieces the nodes that a server wrote, in place of new ones. */
export interface Adoption {
  /** The containers whose children it puts in place itself. */
  frames: WeakMap<Node, unknown>;
  /** Stands in for the `create` of a piece, and says whether it did. */
  create(piece: never): boolean;
  /** Says whether an attribute need not be written or, for `null`, removed. */
  has(el: Element, name: string, text: string | null): boolean;
}

/** Set while `hydrate` runs. */
export let adoption: Adoption | undefined;

export function setAdoption(next: Adoption | undefined): void {
  adoption = next;
}
