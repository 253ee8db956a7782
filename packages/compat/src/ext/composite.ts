import { ExtElement, fly, get } from './element.ts';

const BROADCAST = [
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

type Broadcast = { [Name in (typeof BROADCAST)[number]]: (...values: unknown[]) => Composite };

/** What `Ext.select` gives: the elements, with the wrapper's methods applied to each. */
export interface Composite extends Array<HTMLElement>, Broadcast {
  elements: HTMLElement[];
  getCount(): number;
  item(index: number): ExtElement | null;
  first(): ExtElement | null;
  last(): ExtElement | null;
  /** Stops when `fn` gives `false`. */
  each(fn: (el: ExtElement, all: Composite, index: number) => unknown, scope?: unknown): Composite;
}

export function composite(elements: HTMLElement[]): Composite {
  const all = [...elements] as Composite;
  const members: Partial<Composite> = {
    elements,
    getCount: () => elements.length,
    item: (index) => get(elements[index]),
    first: () => all.item(0),
    last: () => all.item(elements.length - 1),
    each(fn, scope) {
      elements.map(fly).every((el, index) => fn.call(scope ?? el, el as ExtElement, all, index) !== false);
      return all;
    },
  };
  for (const name of BROADCAST) {
    members[name] = (...values) => all.each((el) => void Reflect.apply(ExtElement.prototype[name], el, values));
  }
  for (const [name, value] of Object.entries(members)) Object.defineProperty(all, name, { value });
  return all;
}
