import { boundState, type Picker } from '../controls/choices.ts';
import { shownValue } from '../controls/dates.ts';
import { attributeMarkup } from '../rules/attributes.ts';
import { DROPS_NEWLINE, escapeHtml, keepNewline } from '../rules/escape.ts';
import { escapeStyleSheet } from '../rules/escape-css.ts';
import { visitChild } from '../specs/children.ts';
import { readSpec, signalOf, valueNow } from '../specs/read-spec.ts';
import type { Child, Spec } from '../specs/types.ts';
import { excluded } from '../support/errors.ts';
import { current, toText } from '../support/values.ts';
import { chooseOptions, optionMark } from './choose-options.ts';

/** What a child's markup depends on in its ancestors. */
interface MarkupContext {
  /** The parent's tag, unless that is in SVG. */
  tag?: string;
  inSvg?: boolean;
  pickers: Map<unknown, Picker>;
}

/** HTML reads no references in these elements. */
const holdsUnescapedText = (tag: string | undefined): boolean =>
  tag === 'style' || tag === 'xmp' || tag === 'plaintext';

function textMarkup(text: string, before: string, { tag }: MarkupContext): string {
  if (!holdsUnescapedText(tag)) return escapeHtml(text);
  if (tag === 'style') return escapeStyleSheet(text, before);
  if (/<[a-z/!?]/i.test(before.slice(-1) + text)) throw new TypeError(`A tag cannot be escaped in <${tag}>: use <pre>`);
  return text;
}

/** Keeps a script's code from ending the element, or from hiding the end tag, as "<script" after "<!--" does. */
function containScript(code: string): string {
  const ended = code.replace(/<\/(?=script|style)/gi, '<\\/');
  return ended.includes('<!--') ? ended.replace(/<(?=script)/gi, '\\u003c') : ended;
}

function elementMarkup(spec: Spec, depth: number, { inSvg, pickers }: MarkupContext): string {
  const { tag, settings, content } = readSpec(spec);
  const lowerTag = tag.lowerName;
  const attributes = new Map<string, unknown>();
  for (const each of settings) if (!each.attribute.isProperty) attributes.set(each.attribute.name, valueNow(each));
  const bind = signalOf(spec);
  const isText = bind && attributes.get('contenteditable') != null;
  if (bind && !isText) {
    attributes.set(...boundState(current(bind), lowerTag, Object.fromEntries(attributes), pickers));
  } else if (lowerTag === 'input' && attributes.has('value')) {
    const shape = { type: attributes.get('type'), step: attributes.get('step') };
    attributes.set('value', shownValue(shape, attributes.get('value')));
  }
  const value = attributes.get('value');
  const write = (): string =>
    childMarkup(
      lowerTag === 'textarea' && attributes.delete('value') ? toText(value) : isText ? toText(current(bind)) : content,
      depth,
      {
        tag: inSvg ? undefined : lowerTag,
        inSvg: lowerTag === 'svg' || lowerTag === 'math' || (inSvg && lowerTag !== 'foreignobject'),
        pickers,
      },
    );
  let inner = lowerTag === 'select' && value !== undefined ? chooseOptions(value, write) : write();
  if (DROPS_NEWLINE.test(lowerTag)) inner = keepNewline(inner);
  if (lowerTag === 'script') inner = containScript(inner);
  else if (lowerTag === 'style') inner = inner.replace(/<\/(?=style)/gi, '<\\/');

  let start = `<${tag.name}`;
  for (const [name, entry] of attributes) start += attributeMarkup(name, entry);
  if (lowerTag === 'option') start += optionMark(value);
  return tag.isVoid ? `${start}/>` : `${start}>${inner}</${tag.name}>`;
}

function childMarkup(child: Child, depth: number, context: MarkupContext): string {
  let result = '';
  visitChild(child, depth, {
    text(text) {
      result += textMarkup(text, result, context);
    },
    markup(markup) {
      // Where text is not escaped, a "<" at the end of a text would start a tag with the markup's first letter.
      const isJoined = holdsUnescapedText(context.tag) && result.endsWith('<');
      result += isJoined ? textMarkup(markup.slice(0, 1), result, context) + markup.slice(1) : markup;
    },
    node(node) {
      const holder = document.createElement('div');
      holder.append(node.cloneNode(true));
      result += holder.innerHTML;
    },
    spec(spec, specDepth) {
      result += elementMarkup(spec, specDepth, context);
    },
    render: (other) => toMarkup(other as Child),
    checkpoint() {
      const before = result;
      return () => (result = before);
    },
  });
  return result;
}

/** Any child as markup. It needs no DOM. */
export function toMarkup(child: Child): string {
  return WITHOUT_STRINGS ? excluded('strings', 'Rendering to a string') : childMarkup(child, 0, { pickers: new Map() });
}
