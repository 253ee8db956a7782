/** What a renderer leaves on a node, so that the node leads back to its row. */
export interface Origin {
  findRow(): { record?: unknown } | undefined;
}

export const ORIGIN: unique symbol = Symbol();

export type Traced<Kind extends Origin = Origin> = Node & { [ORIGIN]?: Kind };

/**
 * The row of the nearest list that a node belongs to.
 * @example on: { 'click .remove': (e, button) => remove(getRecord(button)) }
 */
export function getRecord<Row = unknown>(node: Node | EventTarget | null | undefined): Row | undefined {
  let each = node as Traced | null | undefined;
  for (; each; each = each.nodeType === 11 ? (each as ShadowRoot).host : each.parentNode) {
    const row = each[ORIGIN]?.findRow();
    if (row) return row.record as Row;
  }
  return undefined;
}
