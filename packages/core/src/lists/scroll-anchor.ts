import { restingBox } from '../motion/shift.ts';
import type { Viewport } from './viewport.ts';

/** Keeps the rows in view still while things above them change, as a browser does for a plain list. */
export class ScrollAnchor {
  readonly #viewport: Viewport;
  readonly #listStart: Element;
  /** The rows in view, each with its distance from the start of the list. */
  #offsets: [row: Element, offset: number][] = [];
  #notedScrollTop: number | undefined;

  constructor(viewport: Viewport, listStart: Element) {
    this.#viewport = viewport;
    this.#listStart = listStart;
  }

  has(row: Element | undefined): boolean {
    return this.#offsets.some(([noted]) => noted === row);
  }

  /** The first row in view. It is known without measuring, unless the list has been scrolled since the rows were noted. */
  topRow(): Element | undefined {
    return this.#viewport.scrollTop === this.#notedScrollTop ? this.#offsets[0]?.[0] : undefined;
  }

  keepOnly(rows: (Element | undefined)[]): void {
    this.#offsets = this.#offsets.filter(([row]) => rows.includes(row));
  }

  get #listTop(): number {
    return this.#listStart.getBoundingClientRect().top / this.#viewport.scale;
  }

  /** Notes the offset of each row that is in view. At the very top no row is noted, so that new rows show there. */
  noteRowsInView(rows: Element[]): void {
    const view = this.#viewport.measure();
    const { scale } = this.#viewport;
    const listTop = this.#listTop;
    this.#offsets = [];
    this.#notedScrollTop = this.#viewport.scrollTop;
    for (const row of view.top > listTop + 0.5 ? rows : []) {
      const { top, bottom } = restingBox(row);
      if (top / scale >= view.bottom) break;
      if (bottom / scale > view.top + 1) this.#offsets.push([row, top / scale - listTop]);
    }
  }

  /**
   * Wraps a change of rows, so that the start of the list stays where it is. The browser may not anchor on the rows, so it anchors
   * on anything in view after the list, and would scroll past the rows that come.
   */
  keepingStart(change: () => void, listEnd: Element): () => void {
    return () => {
      const isInView = this.#viewport.measure().top < listEnd.getBoundingClientRect().bottom / this.#viewport.scale;
      const before = this.#listTop;
      change();
      const moved = this.#listTop - before;
      if (isInView && moved <= -1) this.#viewport.scrollBy(moved);
    };
  }

  /** Scrolls by as much as the first of the marked rows that is left has moved. */
  restore(): void {
    const first = this.#offsets.find(
      ([row]) => row.parentNode === this.#listStart.parentNode && row.getClientRects().length,
    );
    if (!first) return;
    this.#viewport.measure();
    const moved = restingBox(first[0]).top / this.#viewport.scale - this.#listTop - first[1];
    if (!(Math.abs(moved) >= 1)) return;
    this.#viewport.scrollBy(moved);
    this.#offsets = [[first[0], first[1] + moved]];
  }
}
