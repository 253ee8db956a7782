import { ExtElement, fly, get } from './element.ts';

import { BROADCAST, type CompositeOf } from './element-methods.ts';

export type Composite = CompositeOf<ExtElement>;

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
