import { ancestry, clientBox, overflowOf, pageOf, scaleOf } from '@quoin/dom/support';
import { EndKeys } from './end-keys.ts';

/** What is shown, from the top of the screen, in the list's own pixels. */
export interface VisibleRange {
  top: number;
  bottom: number;
}

/** No observer hears of the end of a dialog's opening, which changes only a transform. */
const WINDOW_EVENTS = ['scroll', 'resize', 'animationend', 'transitionend'];

const scrolls = (el: Element): boolean =>
  el.scrollHeight > el.clientHeight + 1 && /auto|scroll/.test(overflowOf(el)[1]);

/** The part of a list that its nearest scrolling ancestor shows. Calls `onChange` when that part may have changed. */
export class Viewport {
  /** The pixels of the screen that one of the list's own takes, as last measured. */
  scale = 1;
  #scroller: Element | undefined;
  #stopListening: (() => void) | undefined;
  #frame = 0;
  #observed = new Set<Element>();
  readonly #endKeys = new EndKeys();
  readonly #spacers: HTMLElement[];
  readonly #onChange: () => void;
  readonly #sizes: ResizeObserver | undefined;

  /** `onResize` is called before the new sizes are painted, and must change none. */
  constructor(spacers: HTMLElement[], onChange: () => void, onResize: () => void) {
    this.#spacers = spacers;
    this.#onChange = onChange;
    // The observer must come from the list's own window, which may be an iframe's. jsdom has no observer.
    const Observer = spacers[0].ownerDocument.defaultView?.ResizeObserver;
    this.#sizes =
      Observer &&
      new Observer(() => {
        onResize();
        cancelAnimationFrame(this.#frame);
        this.#frame = requestAnimationFrame(onChange);
      });
  }

  /** Watches the sizes of these rows, in place of the last ones, and of what is around them. */
  observe(rows: Element[]): void {
    const wanted = new Set([...rows, this.#spacers[0].parentElement ?? this.#spacers[0]]);
    for (const el of this.#observed) if (!wanted.has(el) && el !== this.#scroller) this.#sizes?.unobserve(el);
    for (const el of wanted) if (!this.#observed.has(el)) this.#sizes?.observe(el, { box: 'border-box' });
    this.#observed = wanted;
  }

  /** Measures the visible range. The scroller and the scale are found anew each time, as layout can change both. */
  measure(): VisibleRange {
    const [inside] = this.#spacers;
    const page = pageOf(inside);
    const scroller = ancestry(inside).find((el) => el !== page && scrolls(el)) ?? page;
    if (scroller !== this.#scroller) this.#listenTo(scroller);
    // An error in the scale grows with the length of the list, so the scale is measured on the tallest element.
    const candidates = [...this.#spacers, inside.parentElement ?? inside];
    this.scale = scaleOf(candidates.reduce((a, b) => (b.offsetHeight > a.offsetHeight ? b : a)))[1];
    const { top, bottom } =
      scroller === page ? { top: 0, bottom: inside.ownerDocument.defaultView?.innerHeight ?? 0 } : clientBox(scroller);
    return { top: top / this.scale, bottom: bottom / this.scale };
  }

  #listenTo(scroller: Element): void {
    this.#stopListening?.();
    this.#scroller = scroller;
    const view = scroller.ownerDocument.defaultView;
    const sources: [EventTarget | null, string, EventListenerOrEventListenerObject?][] = [
      [view, 'keydown', this.#endKeys],
      [scroller === pageOf(scroller) ? view : scroller, 'scroll', this.#endKeys],
      ...WINDOW_EVENTS.map((type): [Window | null, string] => [view, type]),
      [scroller, 'scroll'],
      [scroller, 'focusin'],
    ];
    for (const [source, type, listener = this.#onChange] of sources) source?.addEventListener(type, listener);
    this.#sizes?.observe(scroller);
    this.#stopListening = () => {
      for (const [source, type, listener = this.#onChange] of sources) source?.removeEventListener(type, listener);
    };
  }

  /** The scroller's pixels in one of the list's. */
  get #ratio(): number {
    const scroller = this.#scroller as Element;
    const ratio = this.scale / (scroller === pageOf(scroller) ? 1 : scaleOf(scroller)[1]);
    // The scroller is too short to be measured as finely as the list.
    return Math.abs(ratio - 1) < 0.005 ? 1 : ratio;
  }

  /** A view, less the room that the scroller keeps clear, as for a sticky header. */
  padded({ top, bottom }: VisibleRange): VisibleRange {
    const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(this.#scroller as Element);
    const sizeOf = (padding: string): number => (Number.parseFloat(padding) || 0) / this.#ratio;
    return { top: top + sizeOf(scrollPaddingTop), bottom: bottom - sizeOf(scrollPaddingBottom) };
  }

  get scrollTop(): number | undefined {
    return this.#scroller?.scrollTop;
  }

  scrollBy(distance: number): void {
    const scroller = this.#scroller as Element;
    this.#endKeys.forget();
    const goal = scroller.scrollTop + distance * this.#ratio;
    scroller.scrollBy({ top: distance * this.#ratio, behavior: 'instant' });
    // WebKit drops the fraction, which would move the rows the same way at each correction.
    const rest = goal - scroller.scrollTop;
    if (Math.abs(rest) > 0.5 && Math.abs(rest) < 1) scroller.scrollBy({ top: Math.sign(rest), behavior: 'instant' });
  }

  end(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#sizes?.disconnect();
    this.#stopListening?.();
  }
}
