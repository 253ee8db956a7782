// Warnings about changes of signals that the page will not hear. Call these functions only under `if (DEV)`.

import { Signal } from '@preact/signals-core';
import { setSignalChecks, warnOnce } from '@quoin/dom/support';
import { checkMutations } from './mutations.ts';

export { noteDropped, noteRun, noteSubscribed } from './mutations.ts';

function checkSignal(signal: object): void {
  if (signal instanceof Signal) return;
  warnOnce(
    "A signal comes from a second copy of @preact/signals-core, so its changes will not be heard. Import signal from 'quoin', " +
      'or have one copy: run npm dedupe, or list the package in resolve.dedupe',
  );
}

export function startChecks(): void {
  setSignalChecks({ checkSignal, checkMutations });
}
