export {
  append,
  applyStyles,
  createDom,
  DomHelper,
  insertAfter,
  insertBefore,
  insertFirst,
  insertHtml,
  markup,
  overwrite,
} from './dom-helper.ts';
export { DomQuery, query } from './dom-query.ts';
export { DragZone } from './drag/drag-zone.ts';
export type { DragMessages } from './drag/drawn/announce.ts';
export { DropTarget, DropZone } from './drag/zones/drop-zone.ts';
export { Registry } from './drag/zones/registry.ts';
export type { DragData } from './drag/zones/types.ts';
export { delegate } from './events/delegate.ts';
export { getTarget } from './events/helpers.ts';
export type { EventMap, Handler, QuoinEvent } from './events/types.ts';
export type { Matcher, Operator, Pseudo } from './selectors/dialect.ts';
export type { Child, Ref, Spec } from './specs/types.ts';
export { type Raw, raw, type View } from './support/views.ts';
