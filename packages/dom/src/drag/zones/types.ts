import type { QuoinEvent } from '../../events/types.ts';
import type { XY } from '../../support/geometry.ts';

/** The event that hooks get. While dragging, its target and position are those of what the drag is over. */
export type DragZoneEvent = QuoinEvent<UIEvent>;

/** What is being dragged. `getDragData` may add any fields. */
export interface DragData {
  /** The element that the proxy shows a copy of. */
  ddel?: Element;
  /** The item in the page. If it leaves the page, the drag is cancelled. */
  sourceEl?: Element;
  /** Where on the page the proxy slides back to. */
  repairXY?: XY;
  /** The item's row, if it is in a `list`. */
  record?: unknown;
  [field: string]: unknown;
}

/** A config overrides any member of the zone, which is `this` in its hooks, and may add others. */
export type Config<Zone> = Partial<Zone> & ThisType<Zone> & { [member: string]: unknown };
