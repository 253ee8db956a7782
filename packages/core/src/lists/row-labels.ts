import { unshadowed } from '@quoin/dom/support';
import { type Entry, isOwned } from './owned-attributes.ts';

/** Whether an element is a `<div>` to which the app has given no role. */
function needsRole(el: Element | null, role: string): el is Element {
  return !!el && (unshadowed(el).matches('div:not([role])') || isOwned(el, 'role', role));
}

/** The attributes that tell screen readers where rows stand among `count`, as most of the others are not in the page. */
export function positionAttributes(rows: [el: Element, position: number][], count: number): Entry[] {
  const first = rows[0]?.[0];
  const entries: Entry[] = [];
  if (!first) return entries;
  if (unshadowed(first).matches('tr,[role=row]')) {
    const table = unshadowed(first).closest<HTMLTableElement>('table,[role=table],[role=grid],[role=treegrid]');
    // ARIA counts the header and the footer as rows.
    const headers = table?.tHead?.rows.length ?? 0;
    if (table) entries.push([table, 'aria-rowcount', headers + count + (table.tFoot?.rows.length ?? 0)]);
    for (const [el, position] of rows) entries.push([el, 'aria-rowindex', headers + position + 1]);
    return entries;
  }
  let hasListItems = false;
  for (const [el, position] of rows) {
    // A position means nothing on an element with no role.
    if (needsRole(el, 'listitem')) {
      entries.push([el, 'role', 'listitem']);
      hasListItems = true;
    }
    entries.push([el, 'aria-posinset', position + 1], [el, 'aria-setsize', count]);
  }
  const { parentElement } = unshadowed(first);
  if (hasListItems && needsRole(parentElement, 'list')) entries.push([parentElement, 'role', 'list']);
  return entries;
}
