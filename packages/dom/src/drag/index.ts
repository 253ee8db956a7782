// Drag and drop. It runs one way: `input/` steers a `Drag`, which calls the hooks of `zones/` and shows what is in `drawn/`.

export { activeDrag } from './drag.ts';
export { createOverlay, showOverlay } from './drawn/overlay.ts';
export { StatusProxy } from './drawn/status-proxy.ts';
export { dragView } from './drawn/view.ts';
export type { KeyStop, Route } from './input/keyboard.ts';
export { targetAt, targetsFor } from './zones/hit-test.ts';
export type { DragHooks } from './zones/hooks.ts';
export { DRAGGED, itemData } from './zones/item.ts';
export type { ScrollRule } from './zones/source-zone.ts';
export type { Config, DragZoneEvent } from './zones/types.ts';
