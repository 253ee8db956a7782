import type { DropTarget } from './drop-zone.ts';
import type { DragData, DragZoneEvent } from './types.ts';

type AtTarget = (target: DropTarget, e: DragZoneEvent, id: string) => unknown;
type MaybeAtTarget = (target: DropTarget | null, e: DragZoneEvent, id: string | undefined) => unknown;

/** The hooks of a drag zone, in the order of a drag. `false` from a `before…` hook skips its step. */
export interface DragHooks {
  /** `false` declines the drag. */
  onBeforeDrag?(data: DragData, e: DragZoneEvent): unknown;
  onMouseDown?(e: DragZoneEvent): unknown;
  startDrag?(x: number, y: number): unknown;
  /** The proxy already holds a copy of `ddel`, which this may replace. `false` cancels the drag. */
  onInitDrag?(x: number, y: number): unknown;
  onStartDrag?(x: number, y: number): unknown;
  onDrag?(e: DragZoneEvent): unknown;
  onDragOut?(e: DragZoneEvent, id: string): unknown;
  beforeDragOut?: AtTarget;
  afterDragOut?: AtTarget;
  onDragEnter?(e: DragZoneEvent, id: string): unknown;
  beforeDragEnter?: AtTarget;
  afterDragEnter?: AtTarget;
  onDragOver?(e: DragZoneEvent, id: string): unknown;
  beforeDragOver?: AtTarget;
  afterDragOver?: AtTarget;
  onDragDrop?(e: DragZoneEvent, id: string): unknown;
  beforeDragDrop?: AtTarget;
  onValidDrop?: AtTarget;
  afterValidDrop?: AtTarget;
  onInvalidDrop?: MaybeAtTarget;
  beforeInvalidDrop?: MaybeAtTarget;
  afterInvalidDrop?(e: DragZoneEvent, id: string | undefined): unknown;
  afterDragDrop?: AtTarget;
  endDrag?(e: DragZoneEvent): unknown;
  onEndDrag?(data: DragData, e: DragZoneEvent): unknown;
  onMouseUp?(e: DragZoneEvent): unknown;
  afterRepair?(): unknown;
  /** The zone has its element. */
  onAvailable?(): unknown;
}
