// Has the page follow the settings of `Format`.

import { type Signal, signal } from '@preact/signals-core';
import { setFormatTracker } from '@quoin/dom/support';
import { afterOtherEffects } from '../ownership/schedule.ts';
import { currentWatcher } from '../ownership/watcher.ts';

/** The settings, as text. Whatever reads a setting subscribes to this signal. */
export const formatSettings: Signal<string> = /* @__PURE__ */ signal('');

export function trackFormat(): void {
  setFormatTracker({
    read: () => formatSettings.value,
    changed(settings) {
      const publish = (): unknown => (formatSettings.value = JSON.stringify(settings));
      // A renderer may borrow another locale for a moment, which must not run the renderer again.
      if (currentWatcher()) afterOtherEffects(publish);
      else publish();
    },
  });
}
