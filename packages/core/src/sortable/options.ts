import type { DragMessages } from '@quoin/dom';
import type { Move } from './move-record.ts';

export interface SortableOptions<Row = unknown> {
  /** Lists that name the same group exchange rows. */
  group?: string;
  /** A selector for the part of a row by which a pointer may drag it. */
  handle?: string;
  /** The numeric field by which the rows are ordered. A drop gives the row a number between those of its new neighbours. */
  rank?: unknown extends Row ? string : keyof Row & string;
  /** Rows slide apart to make room, in place of the line, and the copy settles into the gap. */
  animate?: boolean;
  /** The hold before a touch drag, in milliseconds. It is 350 by default; 0 suits a `handle`. */
  delay?: number;
  /** `false` keeps a row from being picked up. */
  canDrag?(record: Row): unknown;
  /** `false` refuses a place in this list. */
  canDrop?(move: Move<Row>): unknown;
  /** A row that is dragged to another list stays here, and that list gets what this returns. */
  copy?(record: Row): unknown;
  onStart?(record: Row): unknown;
  /** Called after a drop has changed this list. */
  onChange?(move: Move<Row>): void;
  /** Called after every drag from this list, dropped or cancelled. */
  onEnd?(record: Row): unknown;
  /** Replaces the words of the live region. */
  messages?: Partial<DragMessages>;
}
