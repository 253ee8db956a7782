import { raw } from '@quoin/dom';
import { insert } from '@quoin/dom/insertion';
import { type ExtElement, get } from './element.ts';
import { type El, unwrap } from './wrapper.ts';

export interface Insertion<Content> {
  (el: El, content?: Content, returnElement?: false): HTMLElement;
  (el: El, content: Content, returnElement: true): ExtElement;
}

const POSITIONS = {
  append: 'beforeEnd',
  insertFirst: 'afterBegin',
  insertBefore: 'beforeBegin',
  insertAfter: 'afterEnd',
  overwrite: null,
};

export type Insertions<Content> = Record<
  'append' | 'insertFirst' | 'insertBefore' | 'insertAfter' | 'overwrite',
  Insertion<Content>
>;

/** The five methods that DomHelper and templates share. `toMarkup` is told the method's `this` and its name. */
export function insertions<Self, Content>(
  toMarkup: (content: Content, self: Self, name: string) => string,
): Insertions<Content> {
  const methods = Object.entries(POSITIONS).map(([name, where]) => [
    name,
    function (this: Self, el: El, content: Content, returnElement?: boolean) {
      const node = insert(where, unwrap(el), raw(toMarkup(content, this, name)));
      return returnElement ? get(node) : node;
    },
  ]);
  return Object.fromEntries(methods);
}
