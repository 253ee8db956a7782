// What changes the controls of a mount, or their meaning, with no write to their data.

import { navigationType, restoreControls, undoFilling } from '@quoin/dom/controls';
import { own, timeZone } from '@quoin/dom/support';
import { formatSettings } from './format-tracker.ts';

/** Keeps the controls in a host in step with their data, until the running owner ends. */
export function followOutsideChanges(host: Node): void {
  if (navigationType() === 'back_forward') {
    // Chromium fills the controls after scripts have run, and fires no event on them. A page that was kept whole is as it was left.
    const undo = ({ persisted }: PageTransitionEvent): unknown =>
      persisted || undoFilling(host.getRootNode() as Element);
    addEventListener('pageshow', undo);
    own(() => removeEventListener('pageshow', undo));
  }
  if (timeZone) {
    own(
      formatSettings.subscribe(() => restoreControls((host as Element).querySelectorAll('[type^=date],[type=time]'))),
    );
  }
}
