import { compileSelector } from '../selectors/selector.ts';
import { unexpected } from '../support/errors.ts';
import { isNode } from '../support/values.ts';

/** The node that a target stands for: itself, the element with that id, or the first match of that selector. */
export function findTarget(target: unknown): Node {
  if (isNode(target)) return target;
  if (typeof target !== 'string') throw unexpected('an element, an id or a selector', target);
  let cause: unknown;
  try {
    const el = document.getElementById(target) ?? compileSelector(target).select(document)[0];
    if (el) return el;
  } catch (error) {
    cause = error;
  }
  const reason = cause ? `: ${(cause as Error).message}` : '';
  throw new Error(`No element has the id or matches the selector "${target}"${reason}`, { cause });
}
