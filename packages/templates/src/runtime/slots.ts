import { autofocus } from '@quoin/dom/controls';
import type { Writer } from '@quoin/dom/nodes';
import { type Directives, describeProperty } from '@quoin/dom/specs';
import { excluded, toText } from '@quoin/dom/support';
import type { Read } from './context.ts';

/** A place in a model that takes a value. */
export interface Slot {
  /** The index of the slot's node: among the nodes that a walk of the model gives or, in a `Model`, among the parts of an instance. */
  target: number;
  read: Read;
  /** Writes to an attribute of the node. Without this or `directives`, the slot takes content. */
  writer?: Writer;
  /** Says what a spec would attach to the node for the value. */
  directives?(value: never): Directives;
  /** Where content goes: as all that the node holds, at the end of the node, or before the node. */
  position?: 'all' | 'end' | 'before';
  /** Whether the slot holds the `name`, `id` or bound signal of the root, which may be a control. */
  identifies?: boolean;
  /** Set if the compiler has proved that its value depends on marks alone. */
  isOfMarks?: boolean;
}

export const writerOf = (write: Writer['set']): Writer => ({ set: write, change: write });

export const commentWriter: Writer = /* @__PURE__ */ writerOf((node, value) => (node.nodeValue = toText(value)));

/** For an attribute that is already in the model with an empty value. Cloning the empty attribute is faster than writing it. */
export function skippingEmpty({ set, change }: Writer): Writer {
  return { set: (el, value) => value && set(el, value), change };
}

export function autofocusSlot(target: number): Slot[] {
  return WITHOUT_CONTROLS
    ? excluded('controls', 'autofocus')
    : [{ target, read: () => '', writer: writerOf(autofocus) }];
}

/** An editable element needs no slot. But only with the controls' code does its caret outlast a change to its fields. */
export function editableSlot(): Slot[] {
  return WITHOUT_CONTROLS ? excluded('controls', 'contenteditable') : [];
}

/** A custom element in a clone is not upgraded yet, and a property that was set now would hide the setter of its class. */
function upgrade(el: Element): void {
  if (el.ownerDocument !== document) document.adoptNode(el.getRootNode());
  // WebKit leaves a clone of a <template>'s content with no registry until it is inserted, and so would not upgrade it.
  (customElements as { initialize?(root: Node): void }).initialize?.(el);
  customElements.upgrade(el);
}

export function propertySlot(target: number, read: Read, tag: string, name: string, isCustom: boolean): Slot {
  const { rule, set, change } = describeProperty(tag, name);
  const setFirst = (el: Element, value: unknown): void => {
    if (isCustom) upgrade(el);
    set(el, value);
  };
  return { target, read: (data, scope) => rule(read(data, scope)), writer: { set: setFirst, change } };
}

/** The slot for `@type` or, with no type, `$ref`, which only `html` has. A function is taken as it is, where a field would call it. */
export function directiveSlot(target: number, index: number, type?: string): Slot {
  return {
    target,
    read: (values) => (values as unknown[])[index],
    directives: (value) => (type ? { on: { [type]: value } } : { ref: value }),
  };
}
