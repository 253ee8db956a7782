import type { UsualKeys } from '@quoin/dom/events';
import { removeContent } from '@quoin/dom/nodes';
import type { Child, ExactChild, TagName, Target } from '@quoin/dom/specs';
import type { Stop } from '@quoin/dom/support';
import { type MountOptions, mountWith } from './render/root.ts';

/**
 * Shows a child in place of the host's content, keeps it up to date, and returns its undo.
 * @example const unmount = mount({ tag: 'p', text: () => `${count.value} items` }, 'app');
 */
export function mount<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  child: ExactChild<Tag, Keys>,
  target: Target,
  options: MountOptions = {},
): Stop {
  return mountWith(child as Child, target, options, (host) => {
    removeContent(host.node);
    host.create(null);
  });
}
