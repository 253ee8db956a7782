import { undoFilling } from '@quoin/dom/controls';
import type { UsualKeys } from '@quoin/dom/events';
import { adoption, setAdoption } from '@quoin/dom/nodes';
import type { Child, ExactChild, TagName, Target } from '@quoin/dom/specs';
import type { Stop } from '@quoin/dom/support';
import { type MountOptions, mountWith } from '../render/root.ts';
import { restoreBlockedStyles } from './attributes.ts';
import { compareBoundStates, holdEdits, judgeEdits, mayBeRestored } from './early-edits.ts';
import { findLoads } from './early-loads.ts';
import { Hydration } from './hydration.ts';

/**
 * `mount`, for a host that holds what `renderToString(child)` wrote. It keeps those nodes, and what the user has done to them.
 * @example hydrate(App({ rows }), 'app');
 */
export function hydrate<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  child: ExactChild<Tag, Keys>,
  target: Target,
  options: MountOptions = {},
): Stop {
  const replays: (() => void)[] = [];
  const unmount = mountWith(child as Child, target, options, (host) => {
    const { node } = host;
    const edits = holdEdits(node);
    const replayLoads = findLoads(node);
    if (!WITHOUT_CONTROLS && mayBeRestored()) replays.push(() => undoFilling(node as Element));
    // A setup may hydrate another host.
    const outer = adoption;
    const hydration = new Hydration(node);
    setAdoption(hydration);
    try {
      restoreBlockedStyles(node);
      hydration.adoptContent(host, () => host.create(null));
      hydration.attributes.removeExtras();
      if (!WITHOUT_CONTROLS && (DEV || edits.size)) compareBoundStates(hydration.differences);
    } finally {
      setAdoption(outer);
      replays.push(judgeEdits(edits, hydration.differences), replayLoads);
    }
  });
  for (const replay of replays.splice(0)) replay();
  return unmount;
}
