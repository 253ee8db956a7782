import { attributeRule, META_REFRESH, VOID_TAG } from '@quoin/dom/internal';
import type { Context } from './context.ts';
import type { PartReader, Place } from './parts.ts';
import { type Attribute, addPart, isLiteral, type Part } from './tree.ts';

const OPTIONAL_END = /^(li|p|t[dhr]|tbody|thead|tfoot|option|optgroup|d[dt]|colgroup|caption|r[pt])$/;
const FIELD_OR_BLOCK = /\{|<tpl|<[^\s<>]+:/y;
const TAG = /<(?!tpl|[^\s<>]+:)/y;
const FIELD_AS_NAME = 'A field or <tpl> cannot be a tag or attribute name; put it in a value, as in checked="{done}"';

/** Escapes an unfinished entity or tag at the end of a literal, which a value could otherwise complete. */
function seal(literal: string): string {
  return literal.replace(/&(?=[#\w]*$)|<(?=[/!?]?[\w-]*$)/, (mark) => (mark === '&' ? '&amp;' : '&lt;'));
}

/** Parses a template as HTML, far enough to know the place where each field lands. */
export function parseHtmlTemplate(reader: PartReader, context: Context): Part[] {
  let foreignDepth = 0;
  /** For each tag, how many are open in the current block; NaN once it has closed one that it did not open. */
  let open = new Map<string, number>();

  function count(tag: string, change: number): void {
    const total = (open.get(tag) ?? 0) + change;
    open.set(tag, total < 0 ? Number.NaN : total);
    if (tag === 'svg' || tag === 'math') foreignDepth += change;
  }

  function takeAttribute(tag: string): string | Attribute {
    const start = reader.index;
    const [, name, equals] =
      reader.take(/[\s/]*([^\s/>={<]+)(?![^\s/>=])(\s*=\s*)?/y) ??
      reader.fail(reader.sees(/[\s/]*[^\s>={<]*[{<]/y) ? FIELD_AS_NAME : `Expected ">" to end <${tag}`);
    if (!equals) return reader.source.slice(start, reader.index);
    const quote = reader.take(/["']/y)?.[0];
    const end = quote === '"' ? /"/y : quote ? /'/y : /\s|\/?>/y;
    const value = reader.takeParts({ end, seal });
    if (quote && !reader.take(end)) reader.fail(`The value of ${name} has no closing quote`, start + 1);
    const source = reader.source.slice(start, reader.index);
    if (isLiteral(value))
      return /^style$/i.test(name) ? { kind: 'attribute', tag, name, value, literal: source } : source;
    try {
      attributeRule(tag, name);
    } catch (error) {
      reader.fail((error as Error).message, start + source.indexOf(name));
    }
    return { kind: 'attribute', tag, name, value };
  }

  /** Reads text in which there are fields but no tags. */
  function takePlainText(parts: Part[], tag: string, place: Place): void {
    const value = reader.takeParts(place);
    addPart(parts, isLiteral(value) ? value.join('') : { kind: 'text', tag, value });
  }

  function takeStartTag(parts: Part[], start: RegExpExecArray, tag: string): void {
    const attributes: (string | Attribute)[] = [];
    let end: RegExpExecArray | null;
    while (!(end = reader.take(/[\s/]*>/y))) attributes.push(takeAttribute(tag));
    const source = reader.source.slice(start.index, reader.index);
    const isRefresh = tag === 'meta' && /http-equiv\s*=\s*["']?\s*(refresh|[\w-]*[{<&])/i.test(source);
    addPart(parts, start[0]);
    for (const attribute of attributes) {
      addPart(parts, isRefresh && typeof attribute !== 'string' ? { ...attribute, tag: META_REFRESH } : attribute);
    }
    addPart(parts, end[0]);

    const hasContentRule = /^(script|style|textarea|title)$/.test(tag);
    if (VOID_TAG.test(tag) || (end[0].endsWith('/>') && (foreignDepth || !hasContentRule))) return;
    count(tag, 1);
    if ((tag === 'pre' || tag === 'listing') && reader.sees(FIELD_OR_BLOCK)) {
      parts.push({ kind: 'pre', value: reader.takeParts(content, TAG) });
    }
    if (!hasContentRule) return;
    const endTag = `</${tag}[\\s/>]`;
    if (tag[0] === 's') addPart(parts, reader.take(new RegExp(`.*?(?=${endTag}|$)`, 'isy'))?.[0] as string);
    else if (foreignDepth < 1 || tag === 'textarea') takePlainText(parts, tag, { end: new RegExp(endTag, 'iy'), seal });
  }

  function takeTag(parts: Part[]): boolean {
    if (!reader.sees(/</y)) return false;
    if (reader.sees(/<\/?(\{[^\s{}<>]+\}|\{\[)/y)) reader.fail(FIELD_AS_NAME);
    const start = reader.take(/<!--(?!-?>)|<\/([a-z][^\s/>{<]*)[^>{<]*(>)?|<([a-z][^\s/>{<]*)/iy);
    if (!start) return false;
    const [source, closed, closingBracket, opened] = start;
    if (opened) {
      takeStartTag(parts, start, opened.toLowerCase());
      return true;
    }
    addPart(parts, source);
    if (closed) {
      if (!closingBracket) reader.fail(reader.done ? 'Expected ">"' : FIELD_AS_NAME);
      count(closed.toLowerCase(), -1);
    } else {
      takePlainText(parts, '', { end: /--!?>/y });
      addPart(parts, reader.take(/--!?>/y)?.[0] ?? reader.fail('This comment has no "-->"', start.index));
    }
    return true;
  }

  function enclose(takeBody: () => Part[]): Part[] {
    const outer = open;
    open = new Map();
    const body = takeBody();
    for (const [tag, total] of open) {
      if (total !== 0 && !(total > 0 && OPTIONAL_END.test(tag))) context.splitsElements = true;
    }
    open = outer;
    return body;
  }

  const content: Place = { takesMarkup: true, takeTag, seal, enclose };
  return reader.takeAll(content);
}
