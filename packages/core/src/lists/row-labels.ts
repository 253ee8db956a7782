import { adoption } from '@quoin/dom/nodes';
import { Host, type Parent, setAfterArrange } from '@quoin/dom/pieces';
import { unshadowed } from '@quoin/dom/support';
import { isRow, type ListPiece } from './list-piece.ts';
import { type Entry, isOwned, OVERFLOW_ANCHOR, OwnedAttributes } from './owned-attributes.ts';
import { elementOf } from './row-geometry.ts';

/** Whether an element is a `<div>` to which the app has given no role. */
function needsRole(el: Element | null, role: string): el is Element {
  return !!el && (unshadowed(el).matches('div:not([role])') || isOwned(el, 'role', role));
}

/** The attributes that tell screen readers where rows stand among `count`, as most of the others are not in the page. */
function positionAttributes(rows: [el: Element, position: number][], count: number): Entry[] {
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

const labelsOf = new WeakMap<Parent, RowLabels>();

/** Any fragment in a row may give the row another element, so each window around the group must label its rows again. */
function relabelAround(group: Parent): void {
  for (let each = group; !(each instanceof Host); each = each.parent) labelsOf.get(each)?.updateWhenPlaced();
}

/** Keeps a window's attributes on whatever elements its rows have now, and on their container. */
export class RowLabels {
  readonly #list: ListPiece;
  readonly #onChange: () => void;
  readonly #attributes = new OwnedAttributes();
  #isDue = false;

  /** `onChange` is called whenever the rows may have other elements. */
  constructor(list: ListPiece, onChange: () => void) {
    this.#list = list;
    this.#onChange = onChange;
    labelsOf.set(list, this);
    setAfterArrange(relabelAround);
  }

  /** Hydration writes nothing that is right already, so the server's rows get their labels with the next update. */
  updateWhenPlaced(): void {
    if (adoption || this.#isDue) return;
    this.#isDue = true;
    this.#list.watcher.whenPlaced(() => {
      this.#isDue = false;
      this.#update();
      this.#onChange();
    });
  }

  #update(): void {
    const list = this.#list;
    const rows = list.children.flatMap((piece): [Element, number][] => {
      const el = isRow(piece) && elementOf(piece);
      return el ? [[el, list.positionOf(piece.index)]] : [];
    });
    const entries = positionAttributes(rows, list.records.length);
    const container = list.host.container as Element;
    // The browser's own anchoring would correct the same shifts a second time.
    if (list.records.length && container.nodeType === 1) entries.push([container, OVERFLOW_ANCHOR, 'none']);
    this.#attributes.set(entries);
  }

  end(): void {
    this.#attributes.set([]);
  }
}
