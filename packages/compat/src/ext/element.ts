import { DomQuery, raw } from '@quoin/dom';
import { insert } from '@quoin/dom/insertion';
import { entryOf, pageXY, unshadowed } from '@quoin/dom/support';
import { select } from './dom-query.ts';
import type { LooksMethods, TreeMethods } from './element-methods.ts';
import { addListener, type HandlerOf, type OptionsOf, removeListeners } from './listeners.ts';
import { type El, id, unwrap } from './wrapper.ts';

type ExtHandler = HandlerOf<ExtElement>;
type ListenerOptions = OptionsOf<ExtElement>;
type Names = string | string[];

const OPTION = /^(scope|delegate|target|stopEvent|preventDefault|stopPropagation|normalized|buffer|delay|single)$/;

function classNames(names: Names): string[] {
  return [names].flat().join(' ').match(/\S+/g) ?? [];
}

export interface ExtElement extends TreeMethods<ExtElement>, LooksMethods<ExtElement> {}

/** A small wrapper around an element. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the entry puts the merged methods on the prototype
export class ExtElement {
  static VISIBILITY: number = 1;
  static DISPLAY: number = 2;

  dom: HTMLElement;

  constructor(dom: HTMLElement) {
    this.dom = dom;
  }

  get id(): string {
    return unshadowed(this.dom).id;
  }

  on(name: string, fn: ExtHandler, scope?: unknown, options?: ListenerOptions): this;
  on(listeners: ListenerOptions): this;
  on(name: string | ListenerOptions, fn?: ExtHandler, scope?: unknown, given?: ListenerOptions | null): this {
    const options = given ?? {};
    if (typeof name === 'string')
      addListener(this.dom, name, fn as ExtHandler, scope ?? options.scope ?? this, options, get);
    else for (const listener of listenersIn(name)) this.on(...listener);
    return this;
  }

  un(name: string | ListenerOptions, fn?: ExtHandler, scope?: unknown): this {
    if (typeof name === 'string') removeListeners(this.dom, name, fn, scope);
    else for (const [each, handler, itsScope] of listenersIn(name)) this.un(each, handler, itsScope);
    return this;
  }

  getXY(): [x: number, y: number] {
    return pageXY(this.dom);
  }

  addClass(names: Names): this {
    this.dom.classList.add(...classNames(names));
    return this;
  }

  removeClass(names: Names): this {
    this.dom.classList.remove(...classNames(names));
    return this;
  }

  toggleClass(name: string): this {
    return this.hasClass(name) ? this.removeClass(name) : this.addClass(name);
  }

  hasClass(name: string): boolean {
    return this.dom.classList.contains(name);
  }

  replaceClass(from: Names, to: Names): this {
    return this.removeClass(from).addClass(to);
  }

  /** Adds a class, and takes it from the siblings. */
  radioClass(names: Names): this {
    for (const sibling of unshadowed(this.dom.parentNode)?.children ?? [])
      sibling.classList.remove(...classNames(names));
    return this.addClass(names);
  }

  // Version 4's names for the class methods.
  declare addCls: ExtElement['addClass'];
  declare removeCls: ExtElement['removeClass'];
  declare toggleCls: ExtElement['toggleClass'];
  declare hasCls: ExtElement['hasClass'];
  declare replaceCls: ExtElement['replaceClass'];
  declare radioCls: ExtElement['radioClass'];
  /** Makes the element draggable by a frame. The drag classes supply this method. */
  declare initDDProxy: (group?: string, config?: object, overrides?: object) => object;

  /** Replaces the content with trusted markup. */
  update(html?: string | number | null): this {
    insert(null, this.dom, raw(html));
    return this;
  }

  query(selector: string): HTMLElement[] {
    return select(selector, this.dom);
  }

  is(selector: string): boolean {
    return DomQuery.is(this.dom, selector);
  }

  /** The nearest ancestor that matches, within a number of levels or below an element. */
  up(selector: string, limit: number | El = 50): ExtElement | null {
    const [levels, stop] = typeof limit === 'number' ? [limit, null] : [Infinity, get(limit)?.dom];
    let el = this.dom.parentElement;
    for (let level = 1; el && el !== stop && el !== document.body && level <= levels; level++, el = el.parentElement) {
      if (DomQuery.is(el, selector)) return get(el);
    }
    return null;
  }

  down(selector: string, returnDom?: false): ExtElement | null;
  down(selector: string, returnDom: true): HTMLElement | null;
  down(selector: string, returnDom?: boolean): ExtElement | HTMLElement | null {
    const found = this.query(selector)[0] ?? null;
    return returnDom ? found : get(found);
  }

  /** Takes the element out of the page, and removes its listeners. */
  remove(): void {
    removeListeners(this.dom);
    unshadowed(this.dom).remove();
  }
}

for (const verb of ['add', 'remove', 'toggle', 'has', 'replace', 'radio'] as const) {
  Object.defineProperty(ExtElement.prototype, `${verb}Cls`, {
    value: ExtElement.prototype[`${verb}Class`],
    writable: true,
  });
}

/** The listeners in `{ click: fn, keyup: { fn, buffer }, scope }`. */
function listenersIn(config: ListenerOptions): [string, ExtHandler, unknown, ListenerOptions][] {
  return Object.entries(config)
    .filter(([name]) => !OPTION.test(name))
    .map(([name, value]) => {
      const options = typeof value === 'function' ? { ...config, fn: value as ExtHandler } : (value as ListenerOptions);
      return [name, options.fn as ExtHandler, options.scope ?? config.scope, options];
    });
}

const wrappers = new WeakMap<object, ExtElement>();

/** The wrapper of an element, or `null` if there is no such element. */
export function fly(el: El | Document | Window | null | undefined): ExtElement | null {
  const dom = (typeof el === 'string' ? document.getElementById(el) : unwrap(el)) as HTMLElement | null | undefined;
  return dom ? entryOf(wrappers, dom, () => new ExtElement(dom)) : null;
}

/** As `fly`, and it gives the element an id if it has none. */
export function get(el: El | Document | Window | null | undefined): ExtElement | null {
  const wrapper = fly(el);
  if (wrapper?.dom.nodeType === 1) id(wrapper.dom);
  return wrapper;
}
