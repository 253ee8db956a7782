import { toText } from '../support/values.ts';
import { attributeMarkup } from './attributes.ts';
import { visitChild } from './children.ts';
import { picks } from './controls.ts';
import { DROPS_NEWLINE, escapeHtml, keepNewline } from './escape.ts';
import { checkTag } from './read-spec.ts';
import { snapshot } from './snapshot.ts';
import type { Child, Spec } from './types.ts';

/** What the markup of a child depends on above it. */
interface Context {
  inCss?: boolean;
  inSvg?: boolean;
  /** The value of the enclosing select. */
  choice?: unknown;
}

function elementMarkup(spec: Spec, depth: number, outer: Context): string {
  const { tag, attributes, content } = snapshot(spec);
  const { lowerTag, isVoid } = checkTag(tag);
  const value = attributes.get('value');
  let inner = toMarkup(lowerTag === 'textarea' && attributes.delete('value') ? toText(value) : content, depth, {
    inCss: lowerTag === 'style' && !outer.inSvg,
    inSvg: lowerTag === 'svg' || (outer.inSvg && lowerTag !== 'foreignobject'),
    choice: lowerTag === 'select' ? value : outer.choice,
  });
  if (lowerTag === 'option' && outer.choice != null && picks(outer.choice, value ?? inner)) {
    attributes.set('selected', '');
  }
  if (DROPS_NEWLINE.test(lowerTag)) inner = keepNewline(inner);
  if (lowerTag === 'script' || lowerTag === 'style') inner = inner.replace(/<\/(?=script|style)/gi, '<\\/');

  let start = `<${tag}`;
  for (const [name, entry] of attributes) if (name[0] !== '.') start += attributeMarkup(name, entry);
  return isVoid ? `${start}/>` : `${start}>${inner}</${tag}>`;
}

/** Any child as markup. It needs no DOM. */
export function toMarkup(child: Child, depth = 0, context: Context = {}): string {
  let result = '';
  visitChild(child, depth, {
    text(text) {
      // HTML reads no entities in <style>, so a "<" that could start a tag gets a CSS escape.
      result += context.inCss ? text.replace(/<(?=[a-z/!?]|$)/gi, '\\3c ') : escapeHtml(text);
    },
    markup(markup) {
      result += markup;
    },
    node(node) {
      const holder = document.createElement('div');
      holder.append(node.cloneNode(true));
      result += holder.innerHTML;
    },
    spec(spec, specDepth) {
      result += elementMarkup(spec, specDepth, context);
    },
  });
  return result;
}
