// The methods that other files add to the wrapper. `Self` is the wrapper, which is declared with them.

import type { applyStyles } from '@quoin/dom';
import type { ExtSpec } from './markup.ts';
import type { El } from './wrapper.ts';

export interface Finder<Self> {
  (selector?: string | null, returnDom?: false): Self | null;
  (selector: string | null | undefined, returnDom: true): HTMLElement | null;
}

export interface TreeMethods<Self>
  extends Record<'parent' | 'first' | 'last' | 'next' | 'prev' | 'child', Finder<Self>> {
  createChild(spec?: ExtSpec, before?: El | null, returnDom?: false): Self;
  createChild(spec: ExtSpec, before: El | null | undefined, returnDom: true): HTMLElement;
  /** Each of these takes an element, an id, a wrapper or a spec, and returns the wrapper of the element that was added. */
  appendChild(child: El | ExtSpec): Self;
  insertFirst(child: El | ExtSpec): Self;
  appendTo(parent: El): Self;
  insertHtml(where: string, html: string, returnElement?: false): HTMLElement;
  insertHtml(where: string, html: string, returnElement: true): Self;
  select(selector: string): CompositeOf<Self>;
  destroy(): void;
}

export type Styles = Parameters<typeof applyStyles>[1];

export interface LooksMethods<Self> {
  /** `null` and `undefined` remove an attribute. */
  set(attributes: Record<string, unknown>): Self;
  getAttribute(name: string): string | null;
  setStyle(name: string, value: string | number | null): Self;
  setStyle(styles: Styles): Self;
  applyStyles(styles: Styles): Self;
  getStyle(name: string): string;
  getValue(asNumber?: false): string;
  getValue(asNumber: true): number;
  focus(): Self;
  setVisibilityMode(mode: number): Self;
  setVisible(isOn: unknown): Self;
  setDisplayed(isOn: boolean | string): Self;
  isVisible(): boolean;
  show(): Self;
  hide(): Self;
  toggle(): Self;
  getWidth(): number;
  getHeight(): number;
  /** A number is the outer size, in pixels. */
  setWidth(width: number | string): Self;
  setHeight(height: number | string): Self;
  getX(): number;
  getY(): number;
  setXY(xy: [x: number, y: number]): Self;
}

/** The methods that a composite applies to each of its elements. */
export const BROADCAST = [
  'on',
  'un',
  'update',
  'remove',
  'addClass',
  'removeClass',
  'toggleClass',
  'replaceClass',
  'addCls',
  'removeCls',
  'toggleCls',
  'replaceCls',
  'destroy',
  'set',
  'setStyle',
  'applyStyles',
  'setVisibilityMode',
  'setVisible',
  'setDisplayed',
  'show',
  'hide',
  'toggle',
  'setWidth',
  'setHeight',
] as const;

type Broadcast<Self> = { [Name in (typeof BROADCAST)[number]]: (...values: unknown[]) => CompositeOf<Self> };

/** What `Ext.select` gives: the elements, with the wrapper's methods applied to each. */
export interface CompositeOf<Self> extends Array<HTMLElement>, Broadcast<Self> {
  elements: HTMLElement[];
  getCount(): number;
  item(index: number): Self | null;
  first(): Self | null;
  last(): Self | null;
  /** Stops when `fn` gives `false`. */
  each(fn: (el: Self, all: CompositeOf<Self>, index: number) => unknown, scope?: unknown): CompositeOf<Self>;
}
