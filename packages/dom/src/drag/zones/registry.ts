import { findTarget } from '../../nodes/find-target.ts';
import type { Target } from '../../specs/types.ts';
import type { DragData } from './types.ts';

export interface RegistryData extends DragData {
  /** More elements by which the item can be dragged. */
  handles?: Target[];
  /** If false, only `handles` start a drag. */
  isHandle?: boolean;
}

export interface RegistryApi {
  register(el: Target, data?: RegistryData): void;
  unregister(el: Target): void;
  getHandle(el: Target): RegistryData | undefined;
  getTarget(el: Target): RegistryData | undefined;
  /** The data of the nearest handle, from the event's target up. */
  getHandleFromEvent(e: Pick<Event, 'target'>): RegistryData | undefined;
  getTargetFromEvent(e: Pick<Event, 'target'>): RegistryData | undefined;
}

type Table = WeakMap<Node, RegistryData>;

const targets: Table = new WeakMap();
const handles: Table = new WeakMap();
const handlesOf = new WeakMap<Node, Node[]>();

/** An id that is not in the page is no error here: it is simply not registered. */
function nodeOf(el: Target): Node {
  return (typeof el === 'string' ? document.getElementById(el) : el) as Node;
}

function nearest(table: Table, e: Pick<Event, 'target'>): RegistryData | undefined {
  let node = e.target as Node | null;
  while (node && !table.has(node)) node = node.parentNode;
  return table.get(node as Node);
}

/**
 * Items and targets that are known one by one, for zones that have no selector.
 * @example Registry.register('photo', { caption: 'Lake' })
 */
export const Registry: RegistryApi = {
  register(target, data = {}) {
    const el = findTarget(target) as Element;
    const extra = (data.handles ?? []).map(findTarget);
    Registry.unregister(el);
    data.ddel = el;
    targets.set(el, data);
    const own = data.isHandle === false ? extra : [el, ...extra];
    handlesOf.set(el, own);
    for (const handle of own) handles.set(handle, data);
  },
  unregister(target) {
    const el = nodeOf(target);
    for (const handle of handlesOf.get(el) ?? []) if (handles.get(handle) === targets.get(el)) handles.delete(handle);
    targets.delete(el);
  },
  getHandle: (el) => handles.get(nodeOf(el)),
  getTarget: (el) => targets.get(nodeOf(el)),
  getHandleFromEvent: (e) => nearest(handles, e),
  getTargetFromEvent: (e) => nearest(targets, e),
};
