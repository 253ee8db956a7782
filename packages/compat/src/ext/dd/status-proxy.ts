import { type Raw, raw } from '@quoin/dom';
import { StatusProxy } from '@quoin/dom/drag';
import { type ExtElement, fly } from '../element.ts';
import { unwrap, type Wrapper } from '../wrapper.ts';

/** Ext gives wrappers where `quoin` gives elements. */
export class ExtStatusProxy extends StatusProxy {
  get el(): ExtElement {
    return fly(super.getEl()) as ExtElement;
  }

  get ghost(): ExtElement {
    return fly(super.getGhost()) as ExtElement;
  }

  override getEl(): ExtElement & HTMLElement {
    return this.el as ExtElement & HTMLElement;
  }

  override getGhost(): ExtElement & HTMLElement {
    return this.ghost as ExtElement & HTMLElement;
  }

  override update(content: string | Raw | Node | Wrapper): void {
    super.update(typeof content === 'string' ? raw(content) : unwrap(content));
  }

  // The shadow is drawn by CSS, so it is never out of step.
  sync(): void {}
}
