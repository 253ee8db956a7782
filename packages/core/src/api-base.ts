export { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
export {
  append,
  applyStyles,
  type Child,
  createDom,
  DomHelper,
  DomQuery,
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
  raw,
  type Spec,
  type View,
} from '@quoin/dom';
export { createTemplate, html, type RowTemplate, Template, template } from '@quoin/templates';
export { boundary } from './components/boundary.ts';
export { type Component, component } from './components/component.ts';
export { type Context, context } from './components/context.ts';
export { view } from './components/view.ts';
export { type Resource, resource } from './data/resource.ts';
export { getRecord } from './data/row-of.ts';
export { writable } from './data/writable.ts';
export { field } from './fields/field.ts';
export { Format } from './format.ts';
export { list } from './lists/list.ts';
export { withRow } from './lists/with-row.ts';
export { mount } from './mount.ts';
export { effect } from './ownership/effect.ts';
export { onCleanup, onMount } from './ownership/lifecycle.ts';
export { subset } from './subsets/subset.ts';
