import { unshadowed } from '../support/unshadowed.ts';
import { scopeOf } from './helpers.ts';
import { listenersOf } from './listener.ts';

/**
 * Settles now who is to hear an event that commits an edit, and the `change` that follows it, in case the target
 * is about to leave the page. Returns a function that calls those handlers, if there are any.
 */
export function planAhead(event: Event): (() => void) | undefined {
  const target = event.target as Node;
  const whole = event.composedPath() as Node[];
  // Outside the target's shadow tree, the event has another target, which stays.
  const top = target.getRootNode();
  const path = whole.slice(whole.indexOf(target), top.nodeType === 9 ? undefined : whole.indexOf(top) + 1);
  const all = path.flatMap(listenersOf).filter(({ type }) => type === event.type || type === 'change');
  if (!all[0]) return undefined;
  const ordered = [
    ...all.filter(({ options }) => options.capture).reverse(),
    ...all.filter(({ options }) => !options.capture),
  ];
  const change = Object.defineProperty(new Event('change', { bubbles: true }), 'target', { value: target });
  const plans = (event.type === 'change' ? [event] : [event, change]).map((each) => ({
    each,
    steps: ordered
      .filter(({ type }) => type === each.type)
      .map((listener) => {
        const scope = unshadowed(scopeOf(listener.root));
        const inside = path.filter((node) => node === listener.root || (node.nodeType && scope.contains(node)));
        return { listener, matches: listener.match(inside, each.bubbles) };
      }),
  }));
  return () => {
    for (const { each, steps } of plans) steps.some(({ listener, matches }) => listener.run(each, matches));
  };
}
