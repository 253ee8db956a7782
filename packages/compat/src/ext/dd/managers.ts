import { Registry } from '@quoin/dom';
import type { ScrollRule } from '@quoin/dom/drag';
import { findTarget } from '@quoin/dom/nodes';
import { fly } from '../element.ts';
import { type El, unwrap } from '../wrapper.ts';

export interface DragDropManager {
  POINT: 0;
  INTERSECT: 1;
  /** In INTERSECT mode, the target is the one that the dragged element overlaps most. */
  mode: number;
  clickPixelThresh: number;
  clickTimeThresh: number;
}

export const DragDropMgr: DragDropManager = {
  POINT: 0,
  INTERSECT: 1,
  mode: 0,
  clickPixelThresh: 3,
  clickTimeThresh: 350,
};

interface ScrollConfig {
  vthresh: number;
  hthresh: number;
  increment: number;
  frequency: number;
  animate: boolean;
  animDuration: number;
  ddGroup: string | undefined;
}

export interface ScrollManagerApi extends ScrollConfig {
  register(els: El | El[]): void;
  unregister(els: El | El[]): void;
  refreshCache(): void;
}

const scrollers = new WeakSet<Node>();

export const ScrollManager: ScrollManagerApi = {
  vthresh: 25,
  hthresh: 25,
  increment: 100,
  frequency: 500,
  animate: true,
  animDuration: 0.4,
  ddGroup: undefined,
  register(els) {
    for (const el of [els].flat()) scrollers.add(findTarget(unwrap(el)));
  },
  unregister(els) {
    for (const el of [els].flat()) scrollers.delete(findTarget(unwrap(el)));
  },
  // Boxes are measured at each frame, so there is no cache to refresh.
  refreshCache() {},
};

/** How a registered element scrolls for a drag in these groups. */
export function scrollRuleOf(el: Element, groups: Record<string, boolean>): ScrollRule | undefined {
  if (!scrollers.has(el)) return undefined;
  const own = [el, fly(el)].map((holder) => (holder as { ddScrollConfig?: object }).ddScrollConfig);
  const { vthresh, hthresh, increment, frequency, ddGroup }: ScrollConfig = Object.assign({}, ScrollManager, ...own);
  // The scroll reaches Ext's speed when the pointer is halfway into the edge band.
  return !ddGroup || groups[ddGroup] ? { vthresh, hthresh, speed: (2000 * increment) / frequency } : undefined;
}

type RegistryData = NonNullable<ReturnType<typeof Registry.getTarget>>;

export interface ExtRegistry extends Pick<typeof Registry, 'getHandleFromEvent' | 'getTargetFromEvent'> {
  register(el: El, data?: Record<string, unknown> & { handles?: El[] }): void;
  unregister(el: El): void;
  getHandle(el: El): RegistryData | undefined;
  getTarget(el: El): RegistryData | undefined;
}

export const ExtRegistry: ExtRegistry = {
  ...Registry,
  register(el, data = {}) {
    if (data.handles) data.handles = data.handles.map(unwrap);
    Registry.register(unwrap(el), data as RegistryData);
  },
  unregister: (el) => Registry.unregister(unwrap(el)),
  getHandle: (el) => Registry.getHandle(unwrap(el)),
  getTarget: (el) => Registry.getTarget(unwrap(el)),
};
