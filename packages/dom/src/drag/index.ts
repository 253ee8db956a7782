// Drag and drop.

export { activeDrag } from './drag.ts';
export type { ScrollRule } from './edge-scroll.ts';
export { targetAt, targetsFor } from './hit-test.ts';
export type { DragHooks } from './hooks.ts';
export { DRAGGED, itemData } from './item.ts';
export type { KeyStop, Route } from './keyboard.ts';
export { createOverlay, showOverlay } from './overlay.ts';
export { StatusProxy } from './status-proxy.ts';
export type { Config, DragZoneEvent, XY } from './types.ts';
