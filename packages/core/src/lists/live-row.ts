import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Piece } from '@quoin/dom/pieces';
import { formatSettings } from '../render/format-tracker.ts';
import { Fragment } from '../render/fragment.ts';
import { sourcesOf } from '../signals/sources.ts';

/** Works out what a live row shows. */
export interface RowRenderer {
  render(row: LiveRow): Piece;
}

/** The result of a run that the list made before the row had its place. */
interface EarlyRun {
  content?: Piece;
  mounts?: (() => void)[];
}

/**
 * A row with a watcher of its own: any row of a function, and a template's row that reads a signal, starts something or throws.
 * It keeps an effect only if it has read a signal that its list does not follow.
 */
export class LiveRow extends Fragment {
  readonly renderer: RowRenderer;
  override record: unknown = undefined;
  override key: unknown = undefined;
  /** The function or the template's source that the row last ran. */
  view: unknown;
  /** Where the row stands among all rows. Only a function's row needs this, or the three fields below. */
  position = 0;
  /** The list writes these two signals, which are made when `index()` or a mark is first read. */
  positionSignal: Signal<number> | undefined;
  marksSignal: Signal<number> | undefined;
  /** Set while the content is an instance of the list's spec model, or `html` with no fragment around it. */
  bare: 'spec' | 'html' | undefined;
  /** The signals that the row has read, if the list follows them all. The list then runs the row, in place of an effect. */
  #listSources: ReadonlySignal[] | undefined;
  #earlyRun: EarlyRun | undefined;

  constructor(renderer: RowRenderer) {
    super();
    this.renderer = renderer;
  }

  /** Whether the list must run the row again when it sees this signal change. */
  waitsFor(source: ReadonlySignal | undefined): boolean {
    return !!source && !!this.#listSources?.includes(source);
  }

  /** Makes `read` the first run of the row. What it gives, if anything, is shown once the row is created or updated. */
  runEarly(read: () => Piece | undefined): void {
    this.#earlyRun = {};
    this.#run(read);
  }

  override fits(next: this): boolean {
    return next === this;
  }

  protected watch(): void {
    const earlyRun = this.#earlyRun;
    this.#earlyRun = undefined;
    if (!earlyRun) {
      this.#run();
      return;
    }
    this.watcher.attempt(() => earlyRun.content && this.showPiece(earlyRun.content));
    this.watcher.queueMounts(earlyRun.mounts);
  }

  #run(firstRead?: () => Piece | undefined): void {
    const { watcher } = this;
    watcher.watch(
      () => {
        const read = firstRead;
        firstRead = undefined;
        return read ? read() : this.renderer.render(this);
      },
      (content) => {
        if (this.#earlyRun) {
          this.#earlyRun = { content, mounts: watcher.mounts };
          watcher.mounts = undefined;
        } else this.showPiece(content as Piece);
      },
    );
    const sources = watcher.tracker && sourcesOf(watcher.tracker);
    const isFromList = (source: ReadonlySignal): boolean =>
      source === this.marksSignal || source === this.positionSignal || source === formatSettings;
    // A copy has no spare room, which would be kept for each row.
    this.#listSources = sources?.every(isFromList) ? sources.slice() : undefined;
    if (this.#listSources) watcher.unwatch();
  }
}
