import { own } from '@quoin/dom/support';
import { Watcher } from './watcher.ts';

/** The watcher around a view that is rendered once, as by `renderToString` or `append`. */
export class OnceWatcher extends Watcher {
  /** Whether anything will end it later. */
  readonly isOwned: boolean = !!this.parent && (this.parent as Partial<OnceWatcher>).isOwned !== false;

  constructor() {
    super();
    own(() => this.end());
  }
}
