/** The piece that made a node. Only its way back to the row of a list is known here. */
export interface Origin {
  findRow(): { record?: unknown } | undefined;
}

/** Filled in by the renderer. */
export const origins: WeakMap<Node, Origin> = new WeakMap();

/** What shows the row of the nearest list that a node belongs to. */
export function rowOf(node: Node | EventTarget | null | undefined): { record?: unknown } | undefined {
  let each = node as Node | null | undefined;
  for (; each; each = each.nodeType === 11 ? (each as ShadowRoot).host : each.parentNode) {
    const row = origins.get(each)?.findRow();
    if (row) return row;
  }
  return undefined;
}

/**
 * The row of the nearest list that a node belongs to.
 * @example on: { 'click .remove': (e, button) => remove(getRecord(button)) }
 */
export function getRecord<Row = unknown>(node: Node | EventTarget | null | undefined): Row | undefined {
  return rowOf(node)?.record as Row | undefined;
}
