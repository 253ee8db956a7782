import { unshadowed } from '@quoin/dom/support';

function set(el: Element, name: string, value: string | number): void {
  if (el.getAttribute(name) !== `${value}`) el.setAttribute(name, `${value}`);
}

/** Tells screen readers where rows stand among `count`, as most of the others are not in the page. */
export function labelPositions(rows: [el: Element, position: number][], count: number): void {
  const first = rows[0]?.[0];
  if (!first) return;
  if (unshadowed(first).matches('tr,[role=row]')) {
    const table = unshadowed(first).closest<HTMLTableElement>('table,[role=table],[role=grid],[role=treegrid]');
    // ARIA counts the header and the footer as rows.
    const headers = table?.tHead?.rows.length ?? 0;
    if (table) set(table, 'aria-rowcount', headers + count + (table.tFoot?.rows.length ?? 0));
    for (const [el, position] of rows) set(el, 'aria-rowindex', headers + position + 1);
    return;
  }
  for (const [el, position] of rows) {
    // A position means nothing on an element with no role.
    if (unshadowed(el).matches('div:not([role])')) {
      set(el, 'role', 'listitem');
      const parent = unshadowed(el.parentElement);
      if (parent?.matches('div:not([role])')) set(parent, 'role', 'list');
    }
    set(el, 'aria-posinset', position + 1);
    set(el, 'aria-setsize', count);
  }
}
