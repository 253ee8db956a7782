export { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
export {
  append,
  applyStyles,
  type Child,
  createDom,
  DomHelper,
  DomQuery,
  type DragData,
  type DragMessages,
  DragZone,
  DropTarget,
  DropZone,
  delegate,
  type EventMap,
  getTarget,
  type Handler,
  insertAfter,
  insertBefore,
  insertFirst,
  insertHtml,
  type Matcher,
  markup,
  type Operator,
  overwrite,
  type Pseudo,
  type QuoinEvent,
  query,
  type Raw,
  type Ref,
  Registry,
  raw,
  type Spec,
  type View,
} from '@quoin/dom';
export { createTemplate, html, type RowTemplate, Template, template } from '@quoin/templates';
export { collection } from './collection/collection.ts';
export type { Change, Collection } from './collection/types.ts';
export { boundary } from './components/boundary.ts';
export { type Component, component } from './components/component.ts';
export { type Context, context } from './components/context.ts';
export { view } from './components/view.ts';
export { type Resource, resource } from './data/resource.ts';
export { getRecord } from './data/row-of.ts';
export { writable } from './data/writable.ts';
export { field } from './fields/field.ts';
export { Format } from './format.ts';
export { hydrate } from './hydration/hydrate.ts';
export { list } from './lists/list.ts';
export { type Windowed, windowed } from './lists/windowed.ts';
export { withRow } from './lists/with-row.ts';
export { animated } from './motion/animated.ts';
export { mount } from './mount.ts';
export { effect } from './ownership/effect.ts';
export { onCleanup, onMount } from './ownership/lifecycle.ts';
export { paged } from './paging/paged.ts';
export type { Page, Paged, PageRequest } from './paging/types.ts';
export { renderToString } from './render-to-string.ts';
export { type RowSelection, selection } from './selection/selection.ts';
export type { Move } from './sortable/move-record.ts';
export { sortable } from './sortable/sortable.ts';
export { subset } from './subsets/subset.ts';
