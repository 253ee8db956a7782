// The wrapper's methods that walk and change the tree.

import { DomQuery } from '@quoin/dom';
import { findTarget, insertNode } from '@quoin/dom/nodes';
import { isNode, unshadowed } from '@quoin/dom/support';
import { composite } from './composite.ts';
import { ExtDomHelper } from './dom-helper.ts';
import { type ExtElement, get } from './element.ts';
import type { Finder, TreeMethods } from './element-methods.ts';
import type { ExtSpec } from './markup.ts';
import { type El, unwrap } from './wrapper.ts';

type Link = 'parentElement' | `${'first' | 'last'}ElementChild` | `${'next' | 'previous'}ElementSibling`;

const finder = (start: Link, onward: Link = start) =>
  function (this: ExtElement, selector?: string | null, returnDom?: boolean) {
    let el = this.dom[start] as HTMLElement | null;
    while (el && selector && !DomQuery.is(el, selector)) el = el[onward] as HTMLElement | null;
    return returnDom ? el : get(el);
  } as Finder<ExtElement>;

function put(parent: ExtElement, child: El | ExtSpec, before: Node | null): ExtElement {
  const given = unwrap(child as El);
  if (!isNode(given) && (typeof given !== 'string' || given.includes('<'))) {
    return ExtDomHelper[before ? 'insertFirst' : 'append'](parent, given, true);
  }
  const node = findTarget(given) as HTMLElement;
  if (node !== before) insertNode(parent.dom, node, before);
  return get(node) as ExtElement;
}

export const TREE_METHODS: TreeMethods<ExtElement> & ThisType<ExtElement> = {
  parent: finder('parentElement'),
  first: finder('firstElementChild', 'nextElementSibling'),
  child: finder('firstElementChild', 'nextElementSibling'),
  last: finder('lastElementChild', 'previousElementSibling'),
  next: finder('nextElementSibling'),
  prev: finder('previousElementSibling'),
  createChild(spec: ExtSpec = {}, before?: El | null, returnDom?: boolean) {
    const el = before ? ExtDomHelper.insertBefore(before, spec) : ExtDomHelper.append(this, spec);
    return (returnDom ? el : get(el)) as ExtElement & HTMLElement;
  },
  appendChild(child) {
    return put(this, child, null);
  },
  insertFirst(child) {
    return put(this, child, unshadowed(this.dom).firstChild);
  },
  appendTo(parent) {
    insertNode(findTarget(unwrap(parent)), this.dom, null);
    return this;
  },
  insertHtml(where: string, html: string, returnElement?: boolean) {
    const el = ExtDomHelper.insertHtml(where, this, html);
    return (returnElement ? get(el) : el) as ExtElement & HTMLElement;
  },
  select(selector) {
    return composite(this.query(selector));
  },
  destroy() {
    this.remove();
  },
};
