import { whenReady } from '../when-ready.ts';
import { type Composite, composite } from './composite.ts';
import { DragDrop } from './dd/drag-drop.ts';
import { DragDropMgr, ExtRegistry, ScrollManager } from './dd/managers.ts';
import { DD, DDProxy, DragSource, ExtDragZone } from './dd/sources.ts';
import { ExtStatusProxy } from './dd/status-proxy.ts';
import { DDTarget, ExtDropTarget, ExtDropZone } from './dd/targets.ts';
import { ExtDomHelper } from './dom-helper.ts';
import { ExtDomQuery, select } from './dom-query.ts';
import { ExtElement, fly, get } from './element.ts';
import { LOOKS_METHODS } from './element-looks.ts';
import { TREE_METHODS } from './element-tree.ts';
import { ExtFormat } from './format.ts';
import { applyIf, create, each, isEmpty, namespace } from './helpers.ts';
import { ExtTemplate, XTemplate } from './template.ts';
import { type El, id } from './wrapper.ts';

const STRING_FORMATS = ['format', 'trim', 'capitalize', 'ellipsis', 'leftPad', 'htmlEncode', 'htmlDecode'] as const;

export interface ExtApi {
  DomHelper: typeof ExtDomHelper;
  DomQuery: typeof ExtDomQuery;
  Element: typeof ExtElement;
  Template: typeof ExtTemplate;
  XTemplate: typeof XTemplate;
  core: { DomHelper: typeof ExtDomHelper; DomQuery: typeof ExtDomQuery };
  util: { Format: typeof ExtFormat };
  dd: {
    DragDrop: typeof DragDrop;
    DD: typeof DD;
    DDProxy: typeof DDProxy;
    DDTarget: typeof DDTarget;
    DragSource: typeof DragSource;
    DragZone: typeof ExtDragZone;
    DropTarget: typeof ExtDropTarget;
    DropZone: typeof ExtDropZone;
    StatusProxy: typeof ExtStatusProxy;
    Registry: typeof ExtRegistry;
    ScrollManager: typeof ScrollManager;
    DragDropMgr: typeof DragDropMgr;
    DragDropManager: typeof DragDropMgr;
  };
  String: Pick<typeof ExtFormat, (typeof STRING_FORMATS)[number]>;
  each: typeof each;
  applyIf: typeof applyIf;
  isEmpty: typeof isEmpty;
  isArray: (value: unknown) => value is unknown[];
  emptyFn(): void;
  ns(...paths: string[]): Record<string, unknown>;
  namespace: ExtApi['ns'];
  create<Made = unknown>(name: string, ...values: unknown[]): Made;
  getDom(el: El | null | undefined): HTMLElement | null;
  getBody(): ExtElement;
  getHead(): ExtElement;
  getDoc(): ExtElement;
  get: typeof get;
  fly: typeof fly;
  id: typeof id;
  query: typeof select;
  select(selector: string | HTMLElement[], root?: Parameters<typeof select>[1]): Composite;
  select(selector: string | HTMLElement[], unique: boolean, root?: Parameters<typeof select>[1]): Composite;
  onReady(fn: () => void, scope?: unknown): void;
  apply<Target extends object, Config, Defaults>(
    target: Target,
    config?: Config,
    defaults?: Defaults,
  ): Target & Defaults & Config;
}

Object.assign(ExtElement.prototype, TREE_METHODS, LOOKS_METHODS);
ExtElement.prototype.initDDProxy = function (this: ExtElement, group, config, overrides) {
  return Object.assign(new DDProxy(this, group, config), overrides);
};

/**
 * Ext's DOM utilities, on Quoin's engines. It keeps Ext's trust rules: templates do not escape.
 * @example Ext.DomHelper.append('list', { tag: 'li', html: 'One' })
 */
export const Ext: ExtApi = {
  DomHelper: ExtDomHelper,
  DomQuery: ExtDomQuery,
  Element: ExtElement,
  Template: ExtTemplate,
  XTemplate,
  core: { DomHelper: ExtDomHelper, DomQuery: ExtDomQuery },
  util: { Format: ExtFormat },
  dd: {
    DragDrop,
    DD,
    DDProxy,
    DDTarget,
    DragSource,
    DragZone: ExtDragZone,
    DropTarget: ExtDropTarget,
    DropZone: ExtDropZone,
    StatusProxy: ExtStatusProxy,
    Registry: ExtRegistry,
    ScrollManager,
    DragDropMgr,
    DragDropManager: DragDropMgr,
  },
  String: Object.fromEntries(STRING_FORMATS.map((name) => [name, ExtFormat[name]])) as ExtApi['String'],
  each,
  applyIf,
  isEmpty,
  isArray: Array.isArray,
  emptyFn() {},
  ns: (...paths) => namespace(Ext, paths),
  namespace: (...paths) => namespace(Ext, paths),
  create: (name, ...values) => create(Ext, name, values) as never,
  getDom: (el) => fly(el)?.dom ?? null,
  getBody: () => fly(document.body) as ExtElement,
  getHead: () => fly(document.head) as ExtElement,
  getDoc: () => fly(document) as ExtElement,
  get,
  fly,
  id,
  query: select,
  select(selector: string | HTMLElement[], ...rest: unknown[]) {
    const root = rest.find((each) => typeof each !== 'boolean' && each) as Parameters<typeof select>[1];
    return composite(typeof selector === 'string' ? select(selector, root) : selector);
  },
  onReady: (fn, scope) => whenReady(() => fn.call(scope)),
  apply: (target, config, defaults) => target && Object.assign(target, defaults, config),
};
