import { batch, untracked } from '@preact/signals-core';
import { findTarget, placing } from '@quoin/dom/nodes';
import { Host, spread } from '@quoin/dom/pieces';
import type { Child, Target } from '@quoin/dom/specs';
import { own, report, runOwned, type Stop } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { trackFormat } from './format-tracker.ts';
import { followOutsideChanges } from './outside-changes.ts';
import { pieceFor } from './piece-for.ts';

export interface MountOptions {
  /** Gets what a fragment, effect or hook throws. By default that goes to `reportError`. */
  onError?(error: unknown): void;
}

trackFormat();

const mounted = new WeakMap<Node, Stop>();

/** Keeps a child up to date in a target, and returns its undo. `create` gives the host its first nodes. */
export function mountWith(child: Child, target: Target, { onError }: MountOptions, create: (host: Host) => void): Stop {
  const node = findTarget(target);
  const root = new Watcher();
  const outer = root.onError ?? report;
  root.onError = (error, from) => {
    try {
      if (onError) onError(error);
      else outer(error, from);
    } catch (failure) {
      report(failure);
    }
  };
  const host = new Host(spread(untracked(() => runOwned(root, () => pieceFor(child)))));
  host.node = node;
  mounted.get(node)?.();
  const unmount = own(() =>
    batch(() => {
      mounted.delete(node);
      root.attempt(() => host.show([]));
      root.end();
    }),
  );
  mounted.set(node, unmount);
  if (!WITHOUT_CONTROLS) runOwned(root, () => followOutsideChanges(node));
  batch(() => placing(() => root.attempt(() => create(host))));
  return unmount;
}
