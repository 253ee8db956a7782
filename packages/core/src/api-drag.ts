export { type DragData, type DragMessages, DragZone, DropTarget, DropZone, Registry } from '@quoin/dom';
export { animated } from './motion/animated.ts';
export type { Move } from './sortable/move-record.ts';
export { sortable } from './sortable/sortable.ts';
