import { batch } from '@preact/signals-core';
import { DRAGGED } from '@quoin/dom/drag';
import { adoption, placing, withoutMotion } from '@quoin/dom/nodes';
import { NodePiece, type Piece } from '@quoin/dom/pieces';
import { focusedIn, unshadowed } from '@quoin/dom/support';
import { positionsOf } from '../data/positions.ts';
import { keyOfRow } from '../data/row-key.ts';
import type { RowChanges, Rows } from '../data/rows.ts';
import { childAround } from './focused-row.ts';
import { Filler, ListPiece } from './list-piece.ts';
import { boxOf, elementOf } from './row-geometry.ts';
import { RowLabels } from './row-labels.ts';
import { anchorCandidates, commonShift } from './row-shifts.ts';
import { ScrollAnchor } from './scroll-anchor.ts';
import { Spacer } from './spacer.ts';
import { Viewport, type VisibleRange } from './viewport.ts';

/** Rows this far beyond each edge are rendered too, in pixels. */
const OVERSCAN = 300;

/** Browsers cap an element's height: near 17 million px in Firefox, and 33 million device pixels in Chromium. */
const MAX_HEIGHT = 6e6;

const DEFAULT_ROW_HEIGHT = 32;

/** Rows that are lower than this on average count as this high, so that hidden rows do not fill the window without end. */
const MIN_ROW_HEIGHT = 4;

/** Chromium holds a height of millions of pixels only to half of one, so finer spacers would not always add up to the same. */
const toHalves = (height: number): number => Math.round(height * 2) / 2;

/** A point of a row, or the end of the list if `position` is past the last row, and the `y` on the screen that the point must have. */
interface RowPoint {
  position: number;
  y: number;
  /** How far down the row that point is: 0 at its top, and 1 at its bottom. */
  down?: number;
}

/**
 * A list that renders the rows in view, between two spacers.
 *
 * No height is kept for any row. Each step picks an anchor row, renders around the anchor, and sizes the upper spacer so that
 * the anchor has not moved. When that spacer drifts too far from its share of the scrollbar, the spacer and the scroll
 * position are both reset. So a step costs the same for any number of rows.
 *
 * The lower spacer takes what is left of the list's height, as Chromium loses a move of the thumb whenever that height changes.
 */
export class WindowPiece extends ListPiece {
  #upper!: Spacer;
  #lower!: Spacer;
  /** Stands between the rows in view and a row that is kept out of view. */
  #between!: Spacer;
  #viewport: Viewport | undefined;
  #scrollAnchor: ScrollAnchor | undefined;
  #start = 0;
  #end = 0;
  /** The height of all that is above the row at `#start`. */
  #above = 0;
  /** How much higher than `#unit` a row is in the lower spacer. */
  #stretch = 1;
  /** The mean height of the rows that were measured first. The value is never updated, so that the scrollbar does not shake. */
  #typicalHeight: number | undefined;
  /** The position of each child; -1 for a spacer. */
  #positions: readonly number[] = [];
  /**
   * Where the rows that were rendered stand in a new array, if they are near the range. Until the new rows have been measured, those
   * outside the range wait after the lower spacer, since they may turn out to be in view.
   */
  #parked: number[] = [];
  #goal: { position: number; block: ScrollLogicalPosition } | undefined;
  /** The element that last had the focus. While Tab commits an edit no element has the focus, but the row must stay for its next control. */
  #focused: Element | null | undefined;
  #labels: RowLabels | undefined;

  /** The height that a row which is not rendered has in a spacer. */
  get #unit(): number {
    return Math.min(this.#rowHeight, MAX_HEIGHT / this.rows.length);
  }

  /** The height of all that is below the range. */
  get #below(): number {
    return (this.rows.length - this.#end) * this.#unit * this.#stretch;
  }

  get #rowHeight(): number {
    return this.#typicalHeight ?? (this.listView.options as { rowHeight?: number }).rowHeight ?? DEFAULT_ROW_HEIGHT;
  }

  /** False while the list is hidden, and under jsdom. happy-dom gives every element an empty box. */
  get #hasLayout(): boolean {
    return this.#upper.el.getClientRects().length > 0 && document.documentElement.clientWidth > 0;
  }

  override create(before: Node | null): void {
    [this.#upper, this.#lower, this.#between] = [0, 1, 2].map(() => new Spacer(this.host.container));
    this.#labels = new RowLabels(this, () => this.#viewport?.observe(this.#elements));
    super.create(before);
  }

  override reveal(position: number, block?: ScrollLogicalPosition): void {
    if (position < this.#start || position >= this.#end) this.scrollTo(position, block);
    else this.#step();
  }

  scrollTo(position: number, block: ScrollLogicalPosition = 'start'): void {
    this.#goal = { position, block };
    if (!this.#viewport || this.#hasLayout) this.#step();
    else {
      // Nothing can scroll, but a test can still find the row.
      this.#end += position - this.#start;
      this.#start = position;
      batch(() => this.watcher.attempt(() => placing(this.prepare(this.rows))));
    }
  }

  override positionOf(index: number): number {
    return this.#positions[index];
  }

  /** Settles the range for a new array, as far as that can be done before its rows are measured. */
  protected override prepare(records: Rows, changes?: RowChanges): () => void {
    if (adoption) {
      // The server wrote every row. Those out of view go once the page is alive.
      this.#positions = Array.from({ length: records.length }, (_, index) => index);
      this.#end = records.length;
      requestAnimationFrame(() => batch(() => this.update(this)));
      return super.prepare(records);
    }
    const wasAtEnd = this.#end >= this.rows.length;
    const [before, startBefore] = [this.#positions, this.#start];
    const found = positionsOf(records, this.keyOption, this.keys, before);
    const showInPlace = changes && this.#keepRows(records, found);
    if (showInPlace) return showInPlace;
    const isViewUntouched = changes && this.#isViewUntouched(before, found);
    if (!isViewUntouched) this.#keepViewOnItsRows(found);
    this.rows = records;
    this.#positions = found;
    const screenful = Math.min(Math.ceil(innerHeight / this.#rowHeight), 100);
    const count = this.#end - this.#start || screenful;
    const start = Math.max(Math.min(this.#start, records.length - count), 0);
    if (start !== this.#start) this.#above = start * this.#unit;
    this.#start = start;
    // A window that showed the last row may have had room for more.
    this.#end = Math.min(start + Math.max(count, wasAtEnd ? screenful : 0), records.length);
    if (!records.length) return super.prepare(records);
    const keepingStart = (show: () => void): (() => void) =>
      wasAtEnd && this.#scrollAnchor && this.#hasLayout ? this.#scrollAnchor.keepingStart(show, this.#lower.el) : show;
    if (isViewUntouched && start === startBefore) return keepingStart(this.#prepareRange());
    const reach = Math.ceil((innerHeight + OVERSCAN) / MIN_ROW_HEIGHT);
    this.#parked = found.filter((position) => position >= Math.max(start - reach, 0) && position < this.#end + reach);
    const showRange = keepingStart(this.#prepareRange());
    return () => {
      showRange();
      this.watcher.whenPlaced(() => this.#fitToView());
    };
  }

  /**
   * If the same rows are to be rendered, in the same order and among as many, returns the function that updates them. That measures
   * nothing, and leaves the spacers as they are even if rows have passed from one to the other.
   */
  #keepRows(records: Rows, found: readonly number[]): (() => void) | undefined {
    const before = this.#positions;
    const shift =
      records.length === this.rows.length
        ? commonShift(before, found, this.#start, this.#end, records.length)
        : undefined;
    if (shift === undefined) return undefined;
    this.#start += shift;
    this.#end += shift;
    this.#positions = found;
    const hasMoved = found.some((position, index) => position !== before[index]);
    return () => this.updateInPlace(records, hasMoved);
  }

  /**
   * Whether new rows cannot move the view, as all is the same down to its first row, and at most one rendered row leaves the
   * range. Their sizes can then wait until the browser has laid them out.
   */
  #isViewUntouched(before: readonly number[], found: readonly number[]): boolean {
    const { keys, changedKeys } = this;
    const top = this.#scrollAnchor?.topRow();
    const first = childAround(this, top)?.index ?? -1;
    const isSame = (position: number, index: number): boolean =>
      index > first || (found[index] === position && !changedKeys.has(keys[index]));
    const leaving = found.filter(
      (position, index) => before[index] >= 0 && (position < this.#start || position >= this.#end),
    );
    return first >= 0 && before.every(isSame) && leaving.length < 2;
  }

  /** Measures the rows of a new array, and corrects the range. */
  #fitToView(): void {
    if (!this.#viewport) {
      const restore = (): unknown => this.#hasLayout && this.#scrollAnchor?.restore();
      const onChange = (): void => {
        this.#focused = focusedIn(this.host.container);
        this.#step();
      };
      this.#viewport = new Viewport([this.#upper.el, this.#lower.el], onChange, restore);
      this.#scrollAnchor = new ScrollAnchor(this.#viewport, this.#upper.el);
    }
    this.#viewport.observe(this.#elements);
    this.#step();
    this.#parked = [];
    if (this.rows.length && this.#positions.at(-1) !== -1) this.#render();
  }

  /** The rows from `#start` to `#end`. */
  get #window(): Piece[] {
    const first = this.#positions.indexOf(this.#start);
    return this.rows.length && first >= 0 ? this.children.slice(first, first + this.#end - this.#start) : [];
  }

  get #elements(): Element[] {
    return this.#window.flatMap((row) => elementOf(row) ?? []);
  }

  /** Before new data is shown, moves the window to where the rows in view have gone, unless they were reordered. */
  #keepViewOnItsRows(found: readonly number[]): void {
    const scrollAnchor = this.#scrollAnchor;
    if (!scrollAnchor || !this.#hasLayout) return;
    scrollAnchor.restore();
    scrollAnchor.noteRowsInView(this.#elements);
    const rows = this.#window;
    const positions = rows.map(({ index }) => found[index]);
    const inView = anchorCandidates(positions).filter((index) => scrollAnchor.has(elementOf(rows[index])));
    // A row that has left both its neighbours may be the row that moved, even if it is still in order.
    const hasNeighbour = (index: number): boolean =>
      positions[index - 1] === positions[index] - 1 || positions[index + 1] === positions[index] + 1;
    const anchor = inView.find(hasNeighbour) ?? inView[0];
    scrollAnchor.keepOnly(inView.filter((index) => index >= anchor).map((index) => elementOf(rows[index])));
    if (!inView.length) return;
    const start = Math.max(positions[anchor] - anchor, 0) & ~1;
    this.#above = start && Math.max(this.#above + (start - this.#start) * this.#unit, 0);
    this.#end = positions[anchor] + rows.length - anchor;
    this.#start = start;
  }

  /** The position of the row that is being dragged or has focus, which must keep its nodes; else -1. */
  #heldPosition(): number {
    const container = this.host.container as Element;
    const dragged = unshadowed(container).querySelector(`[${DRAGGED}]`);
    const row =
      childAround(this, dragged ?? focusedIn(container)) ??
      childAround(this, this.#focused) ??
      childAround(this, this.cursorElement);
    return row ? this.#positions[row.index] : -1;
  }

  /** Decides which children show the range as it is now, and returns the function that arranges them. */
  #prepareRange(): () => void {
    const held = this.#heldPosition();
    const range = Array.from({ length: this.#end - this.#start }, (_, index) => this.#start + index);
    const children: (number | Spacer)[] = [this.#upper, ...range, this.#lower];
    if (held >= this.#end) children.splice(-1, 0, this.#between, held);
    else if (held >= 0 && held < this.#start) children.splice(1, 0, held, this.#between);
    for (const position of this.#parked) if (!children.includes(position)) children.push(position);
    const positions = children.map((child) => (child instanceof Spacer ? -1 : child));
    const records = positions.map((position) => (position < 0 ? undefined : this.rows.at(position)));
    const keys = children.map((child, index) =>
      child instanceof Spacer ? child : keyOfRow(this.keyOption, records[index]),
    );
    return () => {
      this.#positions = positions;
      this.#sizeSpacers();
      const fillers = children.map((child) =>
        child instanceof Spacer ? new Filler([new NodePiece(child.el)]) : undefined,
      );
      this.showChildren(records, keys, fillers);
    };
  }

  #render(): void {
    placing(this.#prepareRange());
  }

  #sizeSpacers(): void {
    const positions = this.#positions;
    const first = positions[1];
    const last = positions[positions.lastIndexOf(-1) - 1];
    const upper = first < this.#start ? (this.#above * first) / this.#start : this.#above;
    const lower = (this.rows.length - 1 - last) * this.#unit * this.#stretch;
    this.#upper.height = upper;
    this.#between.height = (first < this.#start ? this.#above - upper : this.#below - lower) - this.#rowHeight;
    this.#lower.height = lower;
  }

  /** Where the top of a rendered row is, or a point further `down` it; for `#end`, the bottom of the last one. */
  #topOf(position: number, down = 0, isEnd = position === this.#end): number | undefined {
    const box = boxOf(this.children[this.#positions.indexOf(isEnd ? position - 1 : position)]);
    return box && (box.top + box.height * (isEnd ? 1 : down)) / (this.#viewport as Viewport).scale;
  }

  /** Where the list starts or ends. Like all that is measured here, it is in the list's own pixels. */
  #edge(side: 'top' | 'bottom'): number {
    return (
      (side === 'top' ? this.#upper : this.#lower).el.getBoundingClientRect()[side] / (this.#viewport as Viewport).scale
    );
  }

  /** The height of the rendered rows, apart from what the spacers' sums allow for a row that is held out of the range. */
  #renderedHeight(): number {
    const held = this.#positions.findIndex((each) => each >= this.#end || (each >= 0 && each < this.#start));
    const heldHeight = (boxOf(this.children[held])?.height ?? Number.NaN) / (this.#viewport as Viewport).scale;
    const [top, bottom] = [this.#start, this.#end].map((position) => this.#topOf(position) ?? 0);
    return bottom - top + (heldHeight - this.#rowHeight || 0);
  }

  /**
   * Divides `room` between the spacers, unless it is far from what their rows need. The upper gets `above`, if that is near its
   * share. Setting the scroll position stops a smooth scroll, so some drift is tolerated.
   */
  #divide(room: number, above: number): void {
    const after = this.rows.length - this.#end;
    const needed = (this.#start + after) * this.#unit;
    const total = room > needed / 2 && room < needed * 2 ? room : toHalves(needed);
    const share = this.#start && (total * this.#start) / (this.#start + after);
    const slack = Math.min(share / 2, (total - share) / 2, Math.max(total / 100, 2000));
    this.#above = toHalves(Math.abs(above - share) <= slack ? above : share);
    this.#stretch = after ? (total - this.#above) / (after * this.#unit) : 1;
    this.#sizeSpacers();
  }

  #step(): void {
    const viewport = this.#viewport;
    if (!viewport || !this.rows.length || !this.#hasLayout) return;
    const run = (): void => {
      this.#scrollAnchor?.restore();
      // Rows may be shorter than was thought, and leave room for another pass.
      for (let pass = 0; pass < 5 && this.#pass(viewport); pass++);
      viewport.observe(this.#elements);
      this.#scrollAnchor?.noteRowsInView(this.#elements);
    };
    // Rows that scrolling renders are not new to the user, so they get no animation.
    withoutMotion(() => batch(() => this.watcher.attempt(run)));
  }

  /** Renders the rows that the viewport lacks. Returns false if none were lacking. */
  #pass(viewport: Viewport): boolean {
    const view = viewport.measure();
    if (!viewport.scale) return false;
    const count = this.rows.length;
    const listTop = this.#edge('top');
    const top = this.#topOf(this.#start) ?? listTop + this.#above;
    const bottom = this.#topOf(this.#end) ?? top + (this.#end - this.#start) * this.#rowHeight;
    const mean = Math.max((bottom - top) / (this.#end - this.#start), MIN_ROW_HEIGHT);
    const isFirst = this.#typicalHeight === undefined;
    this.#typicalHeight ??= mean;
    const isCovered =
      (!this.#start || top <= view.top - OVERSCAN / 2) && (this.#end === count || bottom >= view.bottom + OVERSCAN / 2);
    const goal = this.#goal && this.#anchorFor(this.#goal.position, this.#goal.block, viewport.padded(view));
    this.#goal = undefined;
    if (isCovered && !isFirst && goal === undefined) return false;

    const anchor = goal ?? this.#anchorIn(view, listTop, top, bottom, mean);
    const listHeight = isFirst ? 0 : this.#above + this.#renderedHeight() + this.#below;
    const rowsIn = (height: number): number => Math.max(Math.ceil(height / mean), 1);
    // An even start keeps :nth-child stripes still.
    this.#start = Math.max(anchor.position - rowsIn(anchor.y - view.top + OVERSCAN), 0) & ~1;
    this.#end = Math.min(anchor.position + rowsIn(view.bottom + OVERSCAN - anchor.y), count);
    const share = this.#start * this.#unit;
    this.#above = goal === undefined ? Math.max(anchor.y - listTop - (anchor.position - this.#start) * mean, 0) : share;
    this.#render();

    const offset = (): number => (this.#topOf(anchor.position, anchor.down) ?? anchor.y) - anchor.y;
    const above = this.#above - (offset() - (this.#edge('top') - listTop));
    this.#divide(listHeight - this.#renderedHeight(), goal === undefined ? above : Infinity);
    const rest = offset();
    if (Math.abs(rest) >= 0.5) viewport.scrollBy(rest);
    return true;
  }

  /** Where `scrollTo` is to put a row. Gives nothing if the row may stay where it is. */
  #anchorFor(wanted: number, block: ScrollLogicalPosition, { top, bottom }: VisibleRange): RowPoint | undefined {
    const position = Math.max(Math.min(wanted, this.rows.length - 1), 0);
    const isAbove = position < this.#start || (position < this.#end && (this.#topOf(position) ?? top) < top - 0.5);
    const isBelow = position >= this.#end || (this.#topOf(position, 1) ?? bottom) > bottom + 0.5;
    const down = { start: 0, center: 0.5, end: 1, nearest: isAbove ? 0 : isBelow ? 1 : undefined }[block];
    return down === undefined ? undefined : { position, y: top + (bottom - top) * down, down };
  }

  /** A row that is on or near the screen if there is one; else the row that the scrollbar points at. */
  #anchorIn(view: VisibleRange, listTop: number, top: number, bottom: number, mean: number): RowPoint {
    const count = this.rows.length;
    const listBottom = this.#edge('bottom');
    const height = view.bottom - view.top;
    // The browser may have scrolled to a row that is held out of the range, and has the focus.
    const held = this.#heldPosition();
    const heldTop = held >= 0 && (held < this.#start || held >= this.#end) && this.#topOf(held, 0, false);
    if (heldTop && heldTop > view.top - mean && heldTop < view.bottom) return { position: held, y: heldTop };
    if (view.top <= listTop) return { position: 0, y: listTop };
    if (view.bottom >= listBottom - 1 && this.#end < count) return { position: count, y: listBottom };
    if (view.top < bottom + height && view.bottom > top - height) {
      let position = this.#start;
      while (position < this.#end - 1 && (this.#topOf(position + 1) ?? -Infinity) <= view.top) position++;
      return { position, y: this.#topOf(position) ?? top + (position - this.#start) * mean };
    }
    const exact = ((view.top - listTop) / (listBottom - listTop - height)) * (count - height / mean);
    const position = Math.max(Math.min(Math.floor(exact + 1e-6), count - 1), 0);
    return { position, y: view.top - (exact - position) * mean };
  }

  override end(): void {
    this.#viewport?.end();
    this.#viewport = this.#scrollAnchor = undefined;
    this.#labels?.end();
    super.end();
  }
}
