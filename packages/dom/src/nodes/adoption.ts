/** How `hydrate` gives pieces the nodes that a server wrote, in place of new ones. */
export interface Adoption {
  /** The containers that are being adopted. Hydration puts their children in place, so the pieces must not. */
  containers: Map<Node, unknown>;
  /** Stands in for the `create` of a piece. Returns false if the piece must create itself. */
  create(piece: never): boolean;
  /** Returns true if an attribute need not be written or, for `null`, removed. */
  has(el: Element, name: string, text: string | null): boolean;
}

/** Set while `hydrate` runs. */
export let adoption: Adoption | undefined;

export function setAdoption(next: Adoption | undefined): void {
  adoption = next;
}
