import { effect, signal } from '@preact/signals-core';
import type { Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { isDepthError, runOwned, type StaticRenderer, unexpected, View } from '@quoin/dom/support';
import { onMount } from '../ownership/lifecycle.ts';
import { OnceWatcher } from '../ownership/once.ts';
import { STALE, type Tracker, type Watcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import { LivePiece } from '../render/piece-for.ts';

type Fallback = (error: unknown, retry: () => void) => Child;

interface BoundaryOptions {
  /** Builds the child afresh when a signal changes that the code which threw had read, or its list's rows do. */
  recover?: boolean;
}

/** The state of one attempt to show the child. A new object starts a new attempt. */
interface State {
  hasFailed?: boolean;
  error?: unknown;
  /** The trackers of the code that threw, and of the fragments and lists around that code. `recover` watches these. */
  trackers?: Tracker[];
}

/** For the development build. A fallback may hide the error, which would leave the author with no trace of the error. */
function logCaught(error: unknown): void {
  console.error('[quoin] A boundary caught this error, and shows its fallback:', error);
}

class BoundaryPiece extends Fragment {
  #view: BoundaryView;
  readonly #state = signal<State>({});
  #hasEnded = false;

  constructor(view: BoundaryView) {
    super();
    this.#view = view;
  }

  readonly #retry = (): void => {
    this.#state.value = {};
  };

  override update(next: this): void {
    // Like a fragment or a component that has failed, a boundary tries again when it is given a new child.
    if (this.#state.peek().hasFailed && next.#view.child !== this.#view.child) this.#retry();
    this.#view = next.#view;
    super.update(next);
  }

  protected watch(): void {
    const { child, fallback, options } = this.#view;
    this.showResultOf(() => {
      const state = this.#state.value;
      const { hasFailed } = state;
      const content = new LivePiece(() => (hasFailed ? fallback(state.error, this.#retry) : child));
      content.key = state;
      if (!hasFailed) content.watcher.onError = (error, from) => this.#fail(state, error, from);
      // The trackers become `STALE` only after the child has ended, so they are watched once the fallback is in place.
      else if (options.recover)
        onMount(() => effect(() => void (state.trackers?.some(({ value }) => value === STALE) && this.#retry())));
      return content;
    });
  }

  override showFallback(): void {
    if (this.#state.peek().hasFailed) this.watcher.catchUp();
  }

  /** Only the first error of an attempt counts. Later errors come from parts of the child that are about to be ended. */
  #fail(state: State, error: unknown, from: Watcher): void {
    if (state !== this.#state.peek()) return;
    const trackers: Tracker[] = [];
    for (let each: Watcher | undefined = from; each && each !== this.watcher; each = each.parent) {
      if (each.tracker) trackers.push(each.tracker);
    }
    if (this.#hasEnded) this.watcher.onError?.(error, from);
    else {
      if (DEV) logCaught(error);
      this.#state.value = { hasFailed: true, error, trackers };
    }
  }

  override end(): void {
    this.#hasEnded = true;
    super.end();
  }
}

/**
 * A boundary that is being rendered once. If each level of a cycle caught the error of the depth limit and went on to its next
 * branch, the work would be exponential. So a boundary that starts after such an error catches for all the boundaries inside it.
 */
interface OpenBoundary {
  hasHitLimit: boolean;
  startsAfterLimit: boolean;
}

let innermost: OpenBoundary | undefined;

class BoundaryView extends View {
  readonly child: Child;
  readonly fallback: Fallback;
  readonly options: BoundaryOptions;

  constructor(child: Child, fallback: Fallback, options: BoundaryOptions) {
    super();
    this.child = child;
    this.fallback = fallback;
    this.options = options;
  }

  override piece(): Piece {
    return new BoundaryPiece(this);
  }

  content(_parent: Node | undefined, { walk, checkpoint }: StaticRenderer): Child {
    const watcher = new OnceWatcher();
    const takeBack = checkpoint();
    watcher.onError = undefined;
    const outer = innermost;
    const open: OpenBoundary = (innermost = {
      hasHitLimit: false,
      startsAfterLimit: !!(outer?.hasHitLimit || outer?.startsAfterLimit),
    });
    try {
      runOwned(watcher, () => walk(this.child));
      return null;
    } catch (error) {
      takeBack();
      watcher.end();
      if (isDepthError(error)) {
        open.hasHitLimit = true;
        if (outer?.startsAfterLimit) throw error;
      }
      if (DEV) logCaught(error);
      return this.fallback(error, () => {});
    } finally {
      innermost = outer;
      if (outer) outer.hasHitLimit ||= open.hasHitLimit;
    }
  }
}

/**
 * Shows `child` until a fragment, setup, effect or hook inside it throws, and then the fallback. `retry` builds it afresh.
 * @example boundary(Chart(), (error, retry) => html`<p>${error} <button @click=${retry}>Try again</button></p>`)
 */
export function boundary(child: Child, fallback: Fallback, options: BoundaryOptions = {}): View {
  if (typeof fallback !== 'function') throw unexpected('a function as the fallback', fallback);
  return new BoundaryView(child, fallback, options);
}
