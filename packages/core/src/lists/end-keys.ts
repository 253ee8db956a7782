/** A scroll counts as the answer to a key for this many milliseconds after the key. */
const WAIT = 300;

/**
 * Home and End scroll smoothly to where the ends were when the key was pressed. A window changes its height on the way, and its
 * corrections stop the scroll. So once the browser has chosen the window's scroller for such a key, this jumps the rest of the way.
 */
export class EndKeys {
  #pressed: KeyboardEvent | undefined;

  /** Takes the window's key events, and the scroller's scroll events. */
  handleEvent(event: Event): void {
    const pressed = this.#pressed;
    this.#pressed = undefined;
    if (event.type === 'keydown') {
      const target = event.composedPath()[0] as Element;
      if (/^(End|Home)$/.test((event as KeyboardEvent).key) && !target.matches?.('input,textarea,select,:read-write'))
        this.#pressed = event as KeyboardEvent;
    } else if (pressed && !pressed.defaultPrevented && event.timeStamp - pressed.timeStamp < WAIT) {
      const scroller = (event.target as Document).scrollingElement ?? (event.target as Element);
      scroller.scrollTo({ top: pressed.key === 'End' ? scroller.scrollHeight : 0, behavior: 'instant' });
    }
  }

  /** Call this when the windowed list scrolls by itself, so that the scroll is not taken for the answer to a key. */
  forget(): void {
    this.#pressed = undefined;
  }
}
