import { batch, untracked } from '@preact/signals-core';
import type { UsualKeys } from '@quoin/dom/events';
import { findTarget, placing, removeContent } from '@quoin/dom/nodes';
import { Host, spread } from '@quoin/dom/pieces';
import type { Child, ExactChild, Target } from '@quoin/dom/specs';
import { own, report, runOwned, type Stop } from '@quoin/dom/support';
import { Watcher } from './ownership/watcher.ts';
import { pieceFor } from './render/piece-for.ts';

export interface MountOptions {
  /** Gets what a fragment, effect or hook throws. By default that goes to `reportError`. */
  onError?(error: unknown): void;
}

const mounted = new WeakMap<Node, Stop>();

/**
 * Shows a child in place of the host's content, keeps it up to date, and returns its undo.
 * @example const unmount = mount({ tag: 'p', text: () => `${count.value} items` }, 'app');
 */
export function mount<Tag extends string = string, Keys extends PropertyKey = UsualKeys>(
  child: ExactChild<Tag, Keys>,
  target: Target,
  { onError }: MountOptions = {},
): Stop {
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
  const host = new Host(spread(untracked(() => runOwned(root, () => pieceFor(child as Child)))));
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
  batch(() =>
    placing(() =>
      root.attempt(() => {
        removeContent(node);
        host.create(null);
      }),
    ),
  );
  return unmount;
}
