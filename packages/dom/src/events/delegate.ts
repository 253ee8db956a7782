import { findTarget } from '../nodes/find-target.ts';
import type { Stop } from '../support/owner.ts';
import { listen } from './handlers.ts';
import type { EventMap, HandlersFor, UsualKeys } from './types.ts';

/**
 * Handles events from inside `root`, by selector, and returns its undo.
 * @example const undo = delegate('list', { 'click .remove': (e, button) => button.closest('li')?.remove() });
 */
export function delegate<Keys extends PropertyKey = UsualKeys>(
  root: Node | Window | string,
  map: HandlersFor<Keys, HTMLElement>,
): Stop {
  const isWindow = !!root && (root as Window).window === root;
  return listen(isWindow ? (root as Window) : findTarget(root), map as EventMap);
}
