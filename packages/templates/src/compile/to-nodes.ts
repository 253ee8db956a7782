import { isControl } from '@quoin/dom/controls';
import { attributeWriter, parseHtml, type Writer } from '@quoin/dom/nodes';
import { VOID_TAG } from '@quoin/dom/specs';
import { raw, toText, unshadowed } from '@quoin/dom/support';
import { checkedPrint } from '../mistakes.ts';
import { directives } from '../optional/directives.ts';
import { strings } from '../optional/strings.ts';
import {
  type Attribute,
  type Block,
  CDATA,
  type Directive,
  type Field,
  type Part,
  type PlainText,
} from '../parse/tree.ts';
import { compileBlock } from './blocks.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';
import { Model, type Slot } from './model.ts';
import { bareField } from './paths.ts';
import { Stamp } from './stamp.ts';
import { compileText, type Printer } from './text.ts';
import { type Content, compileAttribute, toContent, wholeField } from './values.ts';

type Marked = Field | Block | Attribute | Directive | PlainText;

/** Reads data into content that suits one place in a page. */
export interface NodeSource {
  read: Read<Content>;
  /** Set if that content is always one stamp of this model. */
  model?: Model;
  /** Set if it binds controls to the fields of a row. */
  isEditable?: boolean;
}

const setComment = (node: Node, value: unknown): unknown => (node.nodeValue = toText(value));
const COMMENT: Writer = { set: setComment, change: setComment };

const MARKER = 'quoin-slot:';

/** The browser knows the entities, so it decodes the author's. */
function decode(literal: string): string {
  if (!/[&\r]/.test(literal)) return literal;
  return (parseHtml(`<i title="${literal.replaceAll('"', '&quot;')}">`).firstChild as HTMLElement).title;
}

const printer: Printer = { value: toText, literal: decode };

/** The tag that a block starts with, if it is one that makes the parser add or close an element. */
function firstTag(part: Part | undefined): string | undefined {
  if (typeof part === 'string')
    return /^\s*<(t[rdh]|tbody|col|li|d[dt]|option|p|div|[uo]l)(?![^\s/>])/i.exec(part)?.[1];
  if (part?.kind !== 'loop' && part?.kind !== 'choice') return undefined;
  const body = part.kind === 'loop' ? part.body : part.branches[0].body;
  return firstTag(body.find((each) => typeof each !== 'string' || each.trim()));
}

/** The parts as markup, with a marker for each that is filled in later. Those parts are added to `marked`. */
function markedMarkup(parts: Part[], marked: Marked[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      if (part.kind === 'pre' || part.kind === 'options') return markedMarkup(part.value, marked);
      if (part.kind === 'text' && part.isBound) return '';
      const marker = MARKER + (marked.push(part) - 1);
      if (part.kind === 'attribute' || part.kind === 'directive') return ` ${marker}=""`;
      if (part.kind === 'text' && part.tag !== CDATA) return marker;
      // A block is marked by an element like its first, which the parser puts where it would put that one.
      const tag = firstTag(part);
      return tag ? `<${tag} ${marker}>${VOID_TAG.test(tag) ? '' : `</${tag}>`}` : `<!--${marker}-->`;
    })
    .join('');
}

function addTurn(turns: Content, turn: Content): Content {
  if (!Array.isArray(turns)) return [turn];
  turns.push(turn);
  return turns;
}

/** Joins what is read into one string if all of it is text, so that it takes one node. */
function joinReads(reads: Read<Content>[]): Read<Content> {
  if (reads.length === 1) return reads[0];
  return (data, scope) => {
    const values = reads.map((read) => read(data, scope));
    return values.every((value) => typeof value !== 'object') ? values.join('') : values;
  };
}

/** Stands in where no model can be made: the markup is parsed again whenever it changes. */
export function compileAsMarkup(parts: Part[], context: Context): NodeSource {
  const write = strings.compile(parts, { ...context, isForNodes: true });
  return { read: (data, scope) => raw(write(data, scope)) };
}

/** The node back end, for a place under `parent`. It gives a stamp for each root element, and text between them. */
export function compileNodes(parts: Part[], context: Context, parent: Node): NodeSource {
  // In a list, the row's key vouches for its controls.
  const isKeyed = !!context.marks;
  const marked: Marked[] = [];
  const fragment = parseHtml(markedMarkup(parts, marked), parent);
  const found = new Set<Marked>();

  function partAt(marker: string | null | undefined): Marked | undefined {
    const part = marker?.startsWith(MARKER) ? marked[+marker.slice(MARKER.length)] : undefined;
    if (part) found.add(part);
    return part;
  }

  let model: Model | undefined;
  function stamping(root: Node): Read<Content> {
    const own = (model = new Model(root, slotsOf(root, [])));
    return (data, scope) => new Stamp(own, own.read(data, scope));
  }

  /** What to read for a node that is text or marks content; nothing for a node that stays in the model. */
  function readOf(node: Node, within: Node): Read<Content> | undefined {
    const { nodeValue } = node;
    const part = partAt(nodeValue ?? unshadowed(node as Element).attributes[0]?.name);
    if (part?.kind === 'field') {
      const read = compileField(part, context);
      const convert = DEV ? checkedPrint(toContent, part, context) : toContent;
      return (data, scope) => convert(read(data, scope));
    }
    if (part?.kind === 'loop' || part?.kind === 'choice') {
      return compileBlock<Content>(part, context, (body) => compileNodes(body, context, within).read, addTurn);
    }
    // A control that may become another is a model of its own, so that it can be replaced alone.
    const names = (node as Element).getAttributeNames?.().map((marker) => (partAt(marker) as Attribute)?.name);
    if (
      !isKeyed &&
      names?.some((name) => name?.startsWith('$bind') || (/^(name|id)$/i.test(name) && isControl(node as Element)))
    )
      return stamping(node);
    if (node.nodeType !== 3 && (part as PlainText | undefined)?.tag !== CDATA) return undefined;
    return part?.kind === 'text' ? compileText(part.value, context, printer) : () => nodeValue as string;
  }

  /** Finds the slots in a node, and takes their markers out. */
  function slotsOf(node: Node, slots: Slot[]): Slot[] {
    const comment = partAt(node.nodeValue);
    if (comment) slots.push({ node, read: strings.comment(comment as PlainText, context), writer: COMMENT });
    for (const marker of (node as Element).getAttributeNames?.() ?? []) {
      const part = partAt(marker) as Attribute | Directive | undefined;
      if (!part) continue;
      (node as Element).removeAttribute(marker);
      if (part.kind === 'directive') {
        slots.push(...directives.slots(node as Element, part, context, printer));
        continue;
      }
      let writer = attributeWriter(part.tag, part.name.toLowerCase());
      if (part.literal) writer.set(node as Element, decode(part.value.join('')));
      else {
        // An empty class is common, and a clone gets it faster than a write would give it.
        if (/^class$/i.test(part.name) && !wholeField(part) && slots.at(-1)?.node !== node) {
          const { set, change } = writer;
          set(node as Element, '');
          writer = { set: (el, value) => value && set(el, value), change };
        }
        const identifies = !isKeyed && /^(name|id)$/i.test(part.name) && isControl(node as Element);
        slots.push({
          node,
          read: compileAttribute(part, context, printer),
          writer,
          identifies,
        });
      }
    }

    if ((node as Element).hasAttribute?.('autofocus')) {
      slots.push({ node, read: () => '', writer: attributeWriter((node as Element).localName, 'autofocus') });
    }

    // Text and fields that are side by side share a slot, which the nodes around them bound.
    let run: ChildNode[] = [];
    let reads: Read<Content>[] = [];
    for (const child of [...node.childNodes, null]) {
      const read = child && readOf(child, node);
      if (read) {
        run.push(child);
        reads.push(read);
        continue;
      }
      if (run.some((each) => each.nodeType !== 3 || partAt(each.nodeValue))) {
        for (const each of run) unshadowed(each).remove();
        const position = child ? 'before' : node.firstChild ? 'end' : 'all';
        const writer = node.nodeName === 'TEXTAREA' ? attributeWriter('textarea', 'value') : undefined;
        const field = run[1] ? undefined : bareField(partAt(run[0].nodeValue), context);
        slots.push({ node: child ?? node, read: joinReads(reads), writer, position, field });
      }
      run = [];
      reads = [];
      if (child) slotsOf(child, slots);
    }
    return slots;
  }

  const roots = [...fragment.childNodes].map((node) => readOf(node, parent) ?? stamping(node));
  // The parser drops or hides some markers, such as those in a nested <template>.
  if (found.size < marked.length) return compileAsMarkup(parts, context);
  return { read: joinReads(roots), model: roots[1] ? undefined : model, isEditable: context.isEditable };
}
