import { applyStyles, createDom, insertHtml, raw } from '@quoin/dom';
import { escapeHtml } from '@quoin/dom/rules';
import { type Insertions, insertions } from './insertions.ts';
import { type ExtSpec, extMarkup } from './markup.ts';
import { ExtTemplate } from './template.ts';
import { type El, unwrap } from './wrapper.ts';

export interface ExtDomHelper extends Insertions<ExtSpec> {
  /** If true, strings in specs are text. `overwrite` ignores it. */
  useDom: boolean;
  markup(spec: ExtSpec): string;
  createHtml(spec: ExtSpec): string;
  createDom(spec: ExtSpec): Node;
  createTemplate: ((spec: ExtSpec) => ExtTemplate) & (new (spec: ExtSpec) => ExtTemplate);
  insertHtml(where: string, el: El | Node, html: string): HTMLElement;
  applyStyles(el: El, styles: Parameters<typeof applyStyles>[1]): void;
}

// A plain function, since pages call it with `new` too.
function createTemplate(spec: ExtSpec): ExtTemplate {
  const attribute = (text: string): string =>
    text.replace(/\{[^{}]*\}|[^{]+/g, (part) => (part[0] === '{' ? part : escapeHtml(part)));
  return new ExtTemplate(extMarkup(spec, { attribute }));
}

export const ExtDomHelper: ExtDomHelper = {
  useDom: false,
  markup: (spec) => extMarkup(spec),
  createHtml: (spec) => extMarkup(spec),
  createDom(spec) {
    const markup = raw(extMarkup(spec, { text: escapeHtml }));
    return Array.isArray(spec) ? createDom([markup]) : createDom(markup);
  },
  createTemplate: createTemplate as ExtDomHelper['createTemplate'],
  insertHtml: (where, el, html) => insertHtml(where as InsertPosition, unwrap(el), html),
  applyStyles: (el, styles) => applyStyles(unwrap(el), styles),
  ...insertions((spec: ExtSpec, _, name) =>
    extMarkup(spec, ExtDomHelper.useDom && name !== 'overwrite' ? { text: escapeHtml } : {}),
  ),
};
