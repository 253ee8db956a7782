import { recordOf } from '../../support/record-of.ts';
import { pageXY } from '../../support/tree.ts';
import type { DragData } from './types.ts';

/** Set on the item for as long as it is dragged. */
export const DRAGGED = 'data-dragging';

/** The drag data of an item in the page. */
export function itemData(item: Element): DragData {
  return {
    ddel: item,
    sourceEl: item,
    repairXY: pageXY(item),
    // A getter, since the item may get a new record during the drag.
    get record() {
      return recordOf?.(item);
    },
  };
}

/** The element in the page that drag data stands for, if there is one. */
export function itemOf({ sourceEl, ddel }: DragData): Element | undefined {
  return [sourceEl, ddel].find((el) => el?.isConnected);
}
