// The rows of a selection in the page. They may be spread over several lists, as the groups of a listbox are.

import { elementsOf, type Piece } from '@quoin/dom/pieces';
import { warnOnce } from '@quoin/dom/support';
import { keyOfRow } from '../data/row-key.ts';
import { isRow, rowOf } from '../data/row-of.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import type { SelectionModel } from './model.ts';

export class PageRows {
  readonly #el: Element;
  readonly #model: SelectionModel;

  constructor(el: Element, model: SelectionModel) {
    this.#el = el;
    this.#model = model;
  }

  /** Whether a list's row shows one of the selection's rows. A header may have a list of its own, and so may the groups. */
  #isSelectable(row: Piece): boolean {
    const list = row.parent as ListPiece;
    const shown = this.#model.shown.peek();
    const [key, position] = [shown.keyOf(row.record), list.positionOf(row.index)];
    const isCopy = list.rows.length === shown.rows.length && shown.keyAt(position) === key;
    if (isCopy || list.source === this.#model.source) return true;
    const found = shown.positionOf(key, position);
    return found >= 0 && (shown.rows.at(found) === row.record || elementsOf(row)[0]?.role === 'option');
  }

  /** The lists that show the rows, in the page's order. */
  lists(): ListPiece[] {
    const el = this.#el;
    const shown = this.#model.shown.peek();
    const [seen, lists] = [new Set<unknown>([rowOf(el)?.parent, undefined]), [] as ListPiece[]];
    const walker = el.ownerDocument.createTreeWalker(el, 1);
    for (let count = 0; (count < shown.rows.length || !lists[0]) && walker.nextNode(); ) {
      const row = rowOf(walker.currentNode) as Piece;
      const list = row?.parent as ListPiece;
      if (seen.size === seen.add(list).size || !this.#isSelectable(row)) continue;
      if (DEV && keyOfRow(list.keyOption, row.record) !== shown.keyOf(row.record))
        warnOnce(
          'A selection and its list have different keys, so no row can show as selected. Give both the same key',
        );
      lists.push(list);
      count += list.rows.length;
    }
    return lists;
  }

  /** The row that holds a node. */
  rowAround(node: Node | undefined): Piece | undefined {
    const lists = this.lists();
    let row = rowOf(node);
    while (row?.parent && !lists.includes(row.parent as ListPiece)) row = row.parent;
    return row?.parent && row;
  }

  /** Where a row stands among the selection's, or -1. */
  positionOf(row: Piece): number {
    const near = (row.parent as ListPiece).positionOf(row.index);
    return this.#model.positionOf(this.#model.shown.peek().keyOf(row.record), near);
  }

  /** The rows that are rendered, in the page's order. */
  rendered(): Piece[] {
    return this.lists().flatMap(({ children }) => children.filter(isRow));
  }

  /** The row that has the cursor, if it is rendered. */
  cursorRow(lists: ListPiece[] = this.lists()): Piece | undefined {
    const [key] = this.#model.cursor.peek();
    return lists.flatMap((list) => list.children[list.keys.indexOf(key)] ?? [])[0];
  }

  /** The positions of the rows in the page's order, if there are several lists. One list has the selection's own order. */
  order(): number[] | undefined {
    const lists = this.lists();
    const shown = this.#model.shown.peek();
    if (!lists[1]) return undefined;
    return shown.positionsOf(lists.flatMap((list) => list.rows.keys(shown.by))).filter((position) => position >= 0);
  }
}
