import { escapeHtml, META_REFRESH, VOID_TAG } from '@quoin/dom/rules';
import { FIELD_AS_NAME, seal, takeAttribute } from './attributes.ts';
import { dateShapeOf, withBindFirst } from './directives.ts';
import type { PartReader, Place } from './parts.ts';
import { Doubts, endOfCode, endTagOf, holdsMarkup } from './raw-text.ts';
import { type Attribute, addPart, CDATA, type Directive, isLiteral, type Part, type Tree } from './tree.ts';

const OPTIONAL_END = /^(li|p|t[dhr]|tbody|thead|tfoot|option|optgroup|d[dt]|colgroup|caption|r[pt])$/;
const FIELD_OR_BLOCK = /\{|<tpl|<[^\s<>]+:/y;
const TAG = /<(?!tpl|[^\s<>]+:)/y;
const TAG_START = /<!--(?!-?>)|<\/([a-z][^\t\n\f\r />{<]*)[^>{<]*(>)?|<([a-z][^\t\n\f\r />{<]*)/iy;
/** In HTML, these hold no tags. */
const HOLDS_TEXT = /^(script|style|textarea|title|xmp|plaintext|iframe|no(script|embed|frames))$/;
const FOREIGN = /^(svg|math)$/;
/** A template that starts inside an `<svg>` is known by these. */
const SVG_TEXT = /^(text|tspan|textpath)$/;
const BACK_TO_HTML = /^(foreignobject|desc|title|m[ions]|mtext)$/;

/** Parses a template as HTML, far enough to know the place where each field lands. */
export function parseMarkup(reader: PartReader): Tree {
  const tree: Tree = { parts: [] };
  const doubts = new Doubts(reader);
  /** The open elements that lead into SVG or MathML, or out again. */
  const borders: string[] = [];
  /** For each tag, how many elements are open in the current block; NaN once the block has closed an element that it did not open. */
  let open = new Map<string, number>();
  let lastTag = '';
  let endTags: Set<string> | undefined;

  const isForeign = (): boolean => FOREIGN.test(borders.at(-1) ?? '');

  function count(tag: string, change: number): void {
    const total = (open.get(tag) ?? 0) + change;
    open.set(tag, total < 0 ? Number.NaN : total);
    if (change > 0 && (FOREIGN.test(tag) || (isForeign() && BACK_TO_HTML.test(tag)))) borders.push(tag);
    else if (change < 0 && borders.at(-1) === tag) borders.pop();
  }

  /** Reads text in which there are fields but no tags. */
  function takePlainText(tag: string, place: Place): Part {
    const value = reader.takeParts(place);
    return isLiteral(value) ? value.join('') : { kind: 'text', tag, value };
  }

  /** Reads the content of an element that holds no tags. */
  function takeText(tag: string, tagStart: number): Part {
    const start = reader.index;
    if (tag[0] === 's') {
      reader.index = endOfCode(reader, tag) ?? reader.fail(`A browser would find no end for this <${tag}>`, tagStart);
      return reader.source.slice(start, reader.index);
    }
    const text = takePlainText(tag, { end: tag === 'plaintext' ? undefined : new RegExp(endTagOf(tag), 'iy'), seal });
    if (typeof text !== 'string' && tag[0] !== 't')
      reader.fail(`A field cannot be escaped in <${tag}>: use <pre>`, start);
    return text;
  }

  function takeAttributes(tag: string): Part[] {
    const start = reader.index;
    const attributes: Part[] = [];
    // HTML counts a slash as part of an unquoted value, but in <circle r={r}/> the slash is meant to close the tag.
    const closesItself = (attribute: string): boolean => {
      endTags ??= new Set(reader.source.toLowerCase().match(/(?<=<\/)[^\s<>]+/g));
      return isForeign() || !(endTags.has(tag) || attribute.includes('/'));
    };
    while (!reader.sees(/[\t\n\f\r /]*>/y)) attributes.push(takeAttribute(reader, tag, closesItself));
    const source = reader.source.slice(start, reader.index);
    const isRefresh = tag === 'meta' && /http-?equiv\s*=[\s"']*(refresh|[\w-]*[{<&])/i.test(source);
    return attributes.map((each) => (isRefresh && typeof each !== 'string' ? { ...each, tag: META_REFRESH } : each));
  }

  function takeStartTag(parts: Part[], start: RegExpExecArray, tag: string): void {
    lastTag = tag;
    let attributes = takeAttributes(tag);
    const end = reader.take(/[^>]*>/y)?.[0] as string;
    doubts.passed(start.index);
    const named = (name: string): Attribute | undefined =>
      attributes.find((each): each is Attribute => (each as Attribute).name?.toLowerCase() === name);
    const bind = (named('$bind') ?? named('$bind.lazy')) as Directive | undefined;
    if (bind) attributes = withBindFirst(attributes, bind);
    const value = named('value');
    if (value && tag === 'input') Object.assign(value, dateShapeOf(attributes));
    const state: Attribute | undefined = bind ? { ...bind, kind: 'attribute', name: 'value' } : value;
    // An element takes its `is` only when it is created, so a clone of a model cannot be given one.
    if (named('is')) tree.needsParsing = true;
    const wasForeign = isForeign();
    const holdsText = HOLDS_TEXT.test(tag);
    const isClosed = end.endsWith('/>') && (wasForeign || !holdsText);
    addPart(parts, start[0]);
    for (const attribute of attributes) if (tag !== 'textarea' || attribute !== value) addPart(parts, attribute);
    // An explicit end tag closes the element even if the browser reads it as HTML, which ignores "/>".
    addPart(parts, isClosed && holdsText ? `></${tag}>` : end);
    if (isClosed || VOID_TAG.test(tag)) return;

    count(tag, 1);
    if (state && (attributes[0] as Directive).isText && reader.sees(/<\//y)) {
      parts.push({ kind: 'text', tag, value: state.value, isBound: true });
    }
    if (holdsText && tag !== 'script') doubts.mayBeText(endTagOf(tag));
    if ((tag === 'pre' || tag === 'listing') && reader.sees(FIELD_OR_BLOCK)) {
      parts.push({ kind: 'pre', value: reader.takeParts(content, TAG) });
    } else if (tag === 'select' && state) {
      parts.push({ kind: 'options', choice: state, value: reader.takeParts(content, /<\/?select/iy) });
    } else if (holdsText && !/^(iframe|no)/.test(tag) && !(wasForeign && tag === 'title')) {
      const textStart = reader.index;
      const text = takeText(tag, start.index);
      addPart(
        parts,
        tag === 'textarea' && state ? { kind: 'text', tag, value: state.value, ...(bind && { isBound: true }) } : text,
      );
      doubts.passed(start.index);
      // Inside SVG or MathML, a browser may still be reading markup where this parser assumes HTML's raw text.
      if (borders.length && holdsMarkup(reader.source.slice(textStart, reader.index))) doubts.add(textStart);
    }
  }

  /** Nothing can be escaped in SVG's CDATA, so one that has fields becomes plain text, which reads the same. */
  function takeCdata(parts: Part[]): boolean {
    const start = reader.index;
    if (!(borders.length || SVG_TEXT.test(lastTag)) || !reader.take(/<!\[CDATA\[/y)) return false;
    const value = reader.takeParts({ end: /\]\]>/y, literal: escapeHtml });
    if (isLiteral(value) || !reader.take(/\]\]>/y)) {
      reader.index = start;
      return false;
    }
    if (typeof parts.at(-1) === 'string') parts.push(seal(parts.pop() as string));
    parts.push({ kind: 'text', tag: CDATA, value });
    doubts.passed(start);
    return true;
  }

  function takeTag(parts: Part[]): boolean {
    if (!reader.sees(/</y)) return false;
    if (reader.sees(/<\/?(\{[^\s{}<>]+\}|\{\[)/y)) reader.fail(FIELD_AS_NAME);
    const start = reader.take(TAG_START);
    if (!start) {
      if (takeCdata(parts)) return true;
      // To HTML, these start a comment that ends at the next ">".
      if (!reader.take(/<(?=[!?/])/y)) return false;
      addPart(parts, '<');
      doubts.mayBeText('(?<=>)');
      if (reader.sees(/!\[CDATA\[/y)) doubts.mayBeText('(?<=\\]\\]>)');
      return true;
    }
    const [source, closed, closingBracket, opened] = start;
    if (opened) {
      takeStartTag(parts, start, opened.toLowerCase());
      return true;
    }
    addPart(parts, source);
    if (closed) {
      if (!closingBracket) reader.fail(reader.done ? 'Expected ">"' : FIELD_AS_NAME);
      // A quote would hide the ">" from the browser.
      if (/=\s*["']/.test(source)) doubts.add(start.index);
      count(closed.toLowerCase(), -1);
    } else {
      addPart(parts, takePlainText('', { end: /--!?>/y }));
      addPart(parts, reader.take(/--!?>/y)?.[0] ?? reader.fail('This comment has no "-->"', start.index));
    }
    doubts.passed(start.index);
    return true;
  }

  function enclose(takeBody: () => Part[]): Part[] {
    const outer = open;
    open = new Map();
    const body = takeBody();
    for (const [tag, total] of open) {
      if (total !== 0 && !(total > 0 && OPTIONAL_END.test(tag))) tree.needsParsing = true;
    }
    open = outer;
    return body;
  }

  const content: Place = { takesMarkup: true, takeTag, seal, enclose };
  tree.parts = reader.takeAll(content);
  if (reader.lastSlot >= doubts.from) {
    reader.fail('Browsers may read this as text or as markup, so the fields after it have no sure place', doubts.from);
  }
  return tree;
}
