import { parentOf } from '@quoin/dom/support';

/** What the nearest scrolling ancestor of a list shows. It calls back when that may have changed. */
export class Viewport {
  /** None for the page. */
  #scroller: Element | undefined;
  #frame = 0;
  readonly #inside: Element;
  readonly #onChange: () => void;
  // jsdom has no ResizeObserver. Changing a size inside the observer's own callback is reported as an error.
  readonly #sizes: ResizeObserver | undefined =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(this.#onChange);
    });

  /** `inside` is an element among the rows that is always there. */
  constructor(inside: Element, onChange: () => void) {
    this.#inside = inside;
    this.#onChange = onChange;
    this.#sizes?.observe(inside.parentElement ?? inside);
    addEventListener('scroll', onChange);
    addEventListener('resize', onChange);
  }

  /** The top and bottom of what is shown. It finds the scroller each time, as layout can change which it is. */
  measure(): { top: number; bottom: number } {
    let scroller = parentOf(this.#inside);
    const { body, documentElement } = document;
    const scrolls = (el: Element): boolean =>
      el.scrollHeight > el.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(el).overflowY) &&
      // The body's overflow belongs to the page, unless the root has its own.
      el !== documentElement &&
      (el !== body || getComputedStyle(documentElement).overflowY !== 'visible');
    while (scroller && !scrolls(scroller)) scroller = parentOf(scroller);
    if (scroller !== this.#scroller) {
      this.#scroller?.removeEventListener('scroll', this.#onChange);
      this.#scroller = scroller;
      scroller?.addEventListener('scroll', this.#onChange);
      if (scroller) this.#sizes?.observe(scroller);
    }
    const top = scroller ? scroller.getBoundingClientRect().top + scroller.clientTop : 0;
    return { top, bottom: top + (scroller?.clientHeight ?? innerHeight) };
  }

  /** The room that the scroller keeps clear at its top, as for a sticky header. */
  get paddingTop(): number {
    return Number.parseFloat(getComputedStyle(this.#scroller ?? document.documentElement).scrollPaddingTop) || 0;
  }

  scrollBy(top: number): void {
    (this.#scroller ?? window).scrollBy({ top, behavior: 'instant' });
  }

  end(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#sizes?.disconnect();
    this.#scroller?.removeEventListener('scroll', this.#onChange);
    removeEventListener('scroll', this.#onChange);
    removeEventListener('resize', this.#onChange);
  }
}
