import { isCustom, mayBeControl } from '@quoin/dom/controls';
import { languageIn } from '@quoin/dom/nodes';
import { type Attribute, CDATA, type Directive, type Field, type Part, type PlainText } from '../parse/tree.ts';
import type { Content } from '../runtime/content.ts';
import type { Read } from '../runtime/context.ts';
import { type NodeSource, STYLE_MARKER } from '../runtime/model.ts';
import type { Slot } from '../runtime/slots.ts';
import type { Compiler } from './builder.ts';
import { compileBlock, compileField, fieldPathOf, withPrintCheck } from './fields.ts';
import { type Marked, markedAs, markedMarkup } from './markers.ts';
import { decidingFields } from './proofs.ts';
import { compileAttribute, compileText, compileValue, type Printer, wholeField } from './text.ts';
import { compileModel, type PlacedSlot } from './to-model.ts';
import { compileString } from './to-string.ts';

const isNameOrId = (name: string): boolean => /^(name|id)$/i.test(name);

/** The node back end, for a place in a language. It gives a model for each root element, and text between them. */
export function compileNodes(parts: Part[], compiler: Compiler, language: string): NodeSource {
  const { build, hasBinders } = compiler;
  const marked: Marked[] = [];
  const fragment = build.parse(language, markedMarkup(parts, marked));
  const found = new Set<Marked>();
  const printer: Printer = { value: build.toText, literal: decode };

  /** Decodes the character references in the author's text, by way of the HTML parser, which knows them all. */
  function decode(literal: string): string {
    if (!/[&\r]/.test(literal)) return literal;
    const el = build.parse('', `<i title="${literal.replaceAll('"', '&quot;')}">`).firstChild as Element;
    return el.getAttribute('title') as string;
  }

  function partAt(marker: string | null | undefined): Marked | undefined {
    const part = markedAs(marker, marked);
    if (part) found.add(part);
    return part;
  }

  const markersOf = (node: Node): string[] => (node as Element).getAttributeNames?.() ?? [];
  const modelOf = (root: Node, within: string): NodeSource => compileModel(root, slotsOf(root, []), within, compiler);
  const readAll = (reads: Read<Content>[]): Read<Content> => (reads.length === 1 ? reads[0] : build.readAll(...reads));

  /** Whether an attribute tells a control from another. Where there are binders, they do that. */
  function identifies(el: Element, name = ''): boolean {
    return !hasBinders && (name.startsWith('$bind') || (isNameOrId(name) && mayBeControl(el)));
  }

  /** What to read for a node that is text or marks content; nothing for a node that stays in the model. */
  function readOf(node: Node, within: string): Read<Content> | undefined {
    const { nodeValue } = node;
    const part = partAt(nodeValue ?? markersOf(node)[0]);
    if (part?.kind === 'field') {
      const read = compileField(part, compiler);
      return DEV && build.checks
        ? build.readContent(read, withPrintCheck(build.toContent, part, compiler))
        : build.readContent(read);
    }
    if (part?.kind === 'loop' || part?.kind === 'choice') {
      return compileBlock(part, compiler, (body) => compileNodes(body, compiler, within), build.addContent);
    }
    // A control whose name or signal may change gets a model of its own, so that the control can be replaced alone.
    if (markersOf(node).some((marker) => identifies(node as Element, (partAt(marker) as Attribute)?.name))) {
      return modelOf(node, within);
    }
    if (node.nodeType !== 3 && (part as PlainText | undefined)?.tag !== CDATA) return undefined;
    return part?.kind === 'text' ? compileText(part.value, compiler, printer) : build.constant(nodeValue as string);
  }

  function compileDirective(el: Element, part: Directive, target: number): Slot | Slot[] {
    const { tag, name } = part;
    if (name[0] === '.') {
      const read = compileValue(part, compiler, printer);
      return build.propertySlot(target, read, tag, name.slice(1), isCustom(el) || el.hasAttribute('is'));
    }
    const field = part.value[0] as Field;
    const path = fieldPathOf(field.path);
    if (!name.startsWith('$bind')) {
      return build.directiveSlot(target, path.keys[0] as number, name === '$ref' ? undefined : name.slice(1));
    }
    const read = build.readBound(build.context, path, compileField(field, compiler));
    const isLazy = name !== '$bind';
    if (!hasBinders) return build.signalSlot(target, read, isLazy);
    return path.isOfItem
      ? build.itemSlots(build.context, build.itemBinder, target, read, isLazy, path)
      : build.fieldSlots(build.context, build.fieldBinder, target, read, isLazy, path);
  }

  function addAttribute(el: Element, part: Attribute, slots: PlacedSlot[]): void {
    const name = part.name.toLowerCase();
    if (part.literal) {
      el.setAttribute(STYLE_MARKER, decode(part.value.join('')));
      return;
    }
    let writer = build.attributeWriter(part.tag, name);
    // An empty class is common, so the model has the attribute already, and an empty value needs no write.
    if (name === 'class' && !wholeField(part) && slots.at(-1)?.[0] !== el) {
      el.setAttribute(name, '');
      writer = build.skippingEmpty(writer);
    }
    const read = compileAttribute(part, compiler, printer);
    const fields = compiler.isTagged ? undefined : decidingFields(part.value);
    const isOfMarks = fields && build.areMarks(build.context, fields);
    slots.push([el, (target) => ({ target, read, writer, identifies: identifies(el, name) || undefined, isOfMarks })]);
  }

  /** Finds the slots in a node, and takes their markers out. */
  function slotsOf(node: Node, slots: PlacedSlot[]): PlacedSlot[] {
    const el = node as Element;
    const comment = partAt(node.nodeValue) as PlainText | undefined;
    if (comment) {
      const read = compileText(comment.value, compiler, { value: build.printComment });
      slots.push([node, (target) => ({ target, read, writer: build.commentWriter })]);
    }
    for (const marker of markersOf(node)) {
      const part = partAt(marker) as Attribute | Directive | undefined;
      if (marker === 'autofocus') slots.push([node, build.autofocusSlot]);
      if (!part) continue;
      el.removeAttribute(marker);
      if (part.kind === 'attribute') addAttribute(el, part, slots);
      else slots.push([node, (target) => compileDirective(el, part, target)]);
    }

    // Text and fields that are side by side share a slot, which the nodes around them bound.
    const slotCount = slots.length;
    let run: ChildNode[] = [];
    let reads: Read<Content>[] = [];
    for (const child of [...node.childNodes, null]) {
      const read = child && readOf(child, languageIn(node));
      if (read) {
        run.push(child);
        reads.push(read);
        continue;
      }
      if (run.some((each) => each.nodeType !== 3 || partAt(each.nodeValue))) {
        for (const each of run) node.removeChild(each);
        const position = child ? 'before' : node.firstChild ? 'end' : 'all';
        const writer = node.nodeName === 'TEXTAREA' ? build.attributeWriter('textarea', 'value') : undefined;
        const content = readAll(reads);
        slots.push([child ?? node, (target) => ({ target, read: content, writer, position })]);
      }
      run = [];
      reads = [];
      if (child) slotsOf(child, slots);
    }
    if (slots.length > slotCount && /^(true|plaintext-only|)$/.test(el.getAttribute?.('contenteditable') ?? 'none'))
      slots.push([node, () => build.editableSlot()]);
    return slots;
  }

  const roots = [...fragment.childNodes].map((node) => readOf(node, language) ?? modelOf(node, language));
  // The parser drops or hides some markers, such as those in a nested <template>.
  return found.size < marked.length ? compileAsMarkup(parts, compiler) : readAll(roots);
}

export function compileAsMarkup(parts: Part[], compiler: Compiler): NodeSource {
  return compiler.build.asMarkup(compileString(parts, { ...compiler, isForNodes: true }));
}
