import { adoption } from '@quoin/dom/nodes';
import { Host, type Parent, type Piece, setAfterArrange } from '@quoin/dom/pieces';
import { inDocumentOrder, unshadowed } from '@quoin/dom/support';
import { isRow, rowOf } from '../data/row-of.ts';
import type { ListPiece } from './list-piece.ts';
import { isOwned, OVERFLOW_ANCHOR, type OwnedAttribute, OwnedAttributes } from './owned-attributes.ts';
import { elementOf } from './row-geometry.ts';

const ROW = 'tr,[role=row]';
const TABLE = 'table,[role=table],[role=grid],[role=treegrid]';
/** The rows on which ARIA allows a position. */
const SET_ITEM =
  'li:not([role]),article:not([role]),option,[role=listitem],[role=option],[role^=menuitem],[role=radio],[role=tab],[role=treeitem],[role=article]';

type Rows = [el: Element, position: number][];

/** Whether an element is a `<div>` to which the app has given no role. */
function needsRole(el: Element | null, role: string): boolean {
  return !!el && (unshadowed(el).matches('div:not([role])') || isOwned(el, 'role', role));
}

/** ARIA counts the header and the footer as rows. */
function tableAttributes(rows: Rows, count: number): OwnedAttribute[] {
  const [[first]] = rows;
  const table = unshadowed(first).closest(TABLE);
  const own = new Set(rows.map(([el]) => el));
  const others = [...(table?.querySelectorAll(ROW) ?? [])].filter(
    (el) => !own.has(el) && (!labelsOf.has((rowOf(el) as Piece)?.parent) || rowOf(el) === rowOf(table)),
  );
  const counted = others.filter((el) => el.closest(TABLE) === table && !el.matches('[aria-hidden=true],[inert]'));
  const headers = counted.filter((el) => inDocumentOrder(el, first) < 0).length;
  const entries = rows.map(([el, position]): OwnedAttribute => [el, 'aria-rowindex', headers + position + 1]);
  return table ? [...entries, [table, 'aria-rowcount', counted.length + count]] : entries;
}

function listAttributes(rows: Rows, count: number): OwnedAttribute[] {
  const parent = unshadowed(rows[0][0]).parentElement as HTMLOListElement | null;
  const entries: OwnedAttribute[] = [];
  // A list may hold nothing but its items.
  const isItem = (el: Element): boolean => needsRole(el, 'listitem') || el.role === 'listitem';
  const becomesList = parent && needsRole(parent, 'list') && [...parent.children].every(isItem);
  if (becomesList) entries.push([parent, 'role', 'list']);
  for (const [el, position] of rows) {
    const isPlain = needsRole(el, 'listitem');
    const becomesItem = isPlain && (becomesList || (parent?.role === 'list' && !needsRole(parent, 'list')));
    if (becomesItem) entries.push([el, 'role', 'listitem']);
    if (becomesItem || (!isPlain && unshadowed(el).matches(SET_ITEM)))
      entries.push([el, 'aria-posinset', position + 1], [el, 'aria-setsize', count]);
    if (
      parent?.localName === 'ol' &&
      (!el.hasAttribute('value') || isOwned(el, 'value', `${el.getAttribute('value')}`))
    ) {
      const start = parent.reversed && !parent.hasAttribute('start') ? count : parent.start;
      entries.push([el, 'value', start + (parent.reversed ? -position : position)]);
    }
  }
  return entries;
}

/** The attributes that tell where rows stand among `count`, as most of the others are not in the page. */
function positionAttributes(rows: Rows, count: number): OwnedAttribute[] {
  if (!rows.length) return [];
  return (unshadowed(rows[0][0]).matches(ROW) ? tableAttributes : listAttributes)(rows, count);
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
    const entries = positionAttributes(rows, list.rows.length);
    const container = list.host.container as Element;
    // The browser's own anchoring would correct the same shifts a second time.
    if (list.rows.length && container.nodeType === 1) entries.push([container, OVERFLOW_ANCHOR, 'none']);
    this.#attributes.set(entries);
  }

  end(): void {
    this.#attributes.set([]);
  }
}
