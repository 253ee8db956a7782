import type { UsualKeys } from '@quoin/dom/events';
import { type Adoption, adoption, setAdoption } from '@quoin/dom/nodes';
import type { Child, ExactChild, TagName, Target } from '@quoin/dom/specs';
import type { Stop } from '@quoin/dom/support';
import { type MountOptions, mountWith } from '../render/root.ts';
import { adoptContent, createAdopted, frames } from './adopt.ts';
import { applyStyles, hasAttribute, removeExtraAttributes } from './attributes.ts';
import { startWarnings } from './differences.ts';
import { compareBoundStates, holdEdits, judgeEdits } from './early-edits.ts';
import { findLoads } from './early-loads.ts';
import { equalNode } from './twin.ts';

const ADOPTION: Adoption = {
  frames,
  create: createAdopted,
  has: (el, name, text) => equalNode?.contains(el) || hasAttribute(el, name, text),
};

/**
 * `mount`, for a host that holds what `renderToString(child)` wrote. It keeps those nodes, and what the user has done to them.
 * @example hydrate(App({ rows }), 'app');
 */
export function hydrate<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  child: ExactChild<Tag, Keys>,
  target: Target,
  options: MountOptions = {},
): Stop {
  let replayEdits: (() => void) | undefined;
  let replayLoads: (() => void) | undefined;
  const unmount = mountWith(child as Child, target, options, (host) => {
    const { node } = host;
    const edits = holdEdits(node);
    replayLoads = findLoads(node);
    // A setup may hydrate another host.
    const outer = adoption;
    if (DEV) startWarnings(node);
    setAdoption(ADOPTION);
    try {
      applyStyles(node);
      adoptContent(host, () => host.create(null));
      removeExtraAttributes();
      if (!WITHOUT_CONTROLS && (DEV || edits.size)) compareBoundStates(node);
    } finally {
      setAdoption(outer);
      replayEdits = judgeEdits(edits, node);
    }
  });
  replayEdits?.();
  replayLoads?.();
  return unmount;
}
