// Has the page follow the settings of `Format`, with one subscription for all the rows of a list.

import { type Signal, signal } from '@preact/signals-core';
import type { Piece } from '@quoin/dom/pieces';
import { runOwned, setFormatTracker } from '@quoin/dom/support';
import { afterOtherEffects, currentWatcher, Watcher } from '../ownership/watcher.ts';
import type { Fragment } from './fragment.ts';

/** What is needed of a list. */
interface List extends Fragment {
  follower?: Follower;
  refresh(): void;
}

/** Any piece. What is inside a template instance is among its `extras`. */
type Walked = Piece & {
  children?: Walked[];
  extras?: Walked[];
  /** For a fragment in a list, the settings with which it was rendered. */
  formattedWith?: string;
};

/** The settings as the page was last told of them, and as they are. */
const announced = /* @__PURE__ */ signal('');
let latest = '';

/** Runs the fragments inside a piece that have read other settings, the outer ones first. */
function updateInside({ children, extras }: Walked): void {
  (children ?? extras)?.forEach((piece) => {
    if (piece.formattedWith !== undefined && piece.formattedWith !== announced.peek()) {
      piece.formattedWith = undefined;
      piece.update(piece);
    }
    updateInside(piece);
  });
}

/** Renders a list's rows again when the settings change. */
export class Follower {
  readonly #watcher: Watcher;
  /**
   * The rows read this signal, for the sake of any computed that they read the settings through. It is held weakly,
   * so without such a computed it is collected, and the rows' effects with it.
   */
  #standIn: WeakRef<Signal> | undefined;
  /** Whether rows have read the settings that have no fragment, as those of a template mostly have not. */
  #hasBareRows = false;

  constructor(list: List) {
    let runs = 0;
    this.#watcher = runOwned(list.watcher, () => new Watcher());
    this.#watcher.watch(
      () => announced.value,
      () => {
        if (!runs++) return;
        this.#expire();
        if (this.#hasBareRows) list.refresh();
        updateInside(list);
      },
    );
  }

  read(fragment: Walked | undefined): void {
    if (fragment) fragment.formattedWith = announced.peek();
    else this.#hasBareRows = true;
    let standIn = this.#standIn?.deref();
    if (!standIn) this.#standIn = new WeakRef((standIn = signal()));
    standIn.value;
  }

  #expire(): void {
    const standIn = this.#standIn?.deref();
    this.#standIn = undefined;
    if (standIn) standIn.value = true;
  }

  end(): void {
    this.#watcher.end();
    this.#expire();
  }
}

/** The list that can run a watcher again: the nearest around a fragment, or else the one whose own watcher made it. */
function listAround({ parent, fragment }: Watcher): List | undefined {
  for (let each = parent; each; each = fragment && each.parent) {
    if (each.fragment && 'refresh' in each.fragment) return each.fragment as List;
  }
  return undefined;
}

export function trackFormat(): void {
  setFormatTracker({
    read() {
      const watcher = currentWatcher();
      const list = watcher && listAround(watcher);
      if (list) (list.follower ??= new Follower(list)).read(watcher.fragment);
      else announced.value;
    },
    changed(state) {
      latest = state;
      const announce = (): unknown => (announced.value = latest);
      // A renderer may borrow another locale for a moment, which must not start it again.
      if (currentWatcher()) afterOtherEffects(announce);
      else announce();
    },
  });
}
