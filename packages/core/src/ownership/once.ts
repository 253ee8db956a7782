import { own } from '@quoin/dom/support';
import { currentWatcher, Watcher } from './watcher.ts';

/** The watcher around a view that is rendered once, as by `renderToString` or `append`. */
export class OnceWatcher extends Watcher {
  /** Whether an owner will end this watcher later. */
  readonly isOwned: boolean = this.parent instanceof OnceWatcher ? this.parent.isOwned : !!this.parent;

  constructor() {
    super();
    own(() => this.end());
  }
}

/** The root watcher of a `renderToString`. All that the watcher owns ends before `renderToString` returns. */
export class StringWatcher extends Watcher {}

export function isRenderingString(): boolean {
  let watcher = currentWatcher();
  while (watcher && !(watcher instanceof StringWatcher)) watcher = watcher.parent;
  return !!watcher;
}
