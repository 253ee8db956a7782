// `.name`, `@type`, `$ref` and `$bind`, as slots of a model.

import { describeTag, type Wishes } from '@quoin/dom/specs';
import type { Directive, Field } from '../parse/tree.ts';
import { bindingSlots } from './bindings.ts';
import type { Context } from './context.ts';
import { compileField } from './fields.ts';
import type { Slot } from './model.ts';
import { compileText, type Printer } from './text.ts';
import { wholeField } from './values.ts';

/** A custom element in a clone is not yet of its class, and a property that it got now would hide the setter. */
function upgrade(el: Element): void {
  if (el.ownerDocument !== document) document.adoptNode(el.getRootNode());
  // WebKit leaves a clone of a <template>'s content with no registry until it is inserted, and so would not upgrade it.
  (customElements as { initialize?(root: Node): void }).initialize?.(el);
  customElements.upgrade(el);
}

function propertySlot(node: Element, part: Directive, context: Context, printer: Printer): Slot {
  const { rule, set, change } = describeTag(part.tag).property(part.name.slice(1));
  const whole = wholeField(part);
  const read = whole ? compileField(whole, context) : compileText(part.value, context, printer);
  const isCustom = part.tag.includes('-') || node.hasAttribute('is');
  const setFirst = (el: Element, value: unknown): void => {
    if (isCustom) upgrade(el);
    set(el, value);
  };
  return { node, read: (data, scope) => rule(read(data, scope)), writer: { set: setFirst, change } };
}

export function directiveSlots(node: Element, part: Directive, context: Context, printer: Printer): Slot[] {
  const { name } = part;
  if (name[0] === '.') return [propertySlot(node, part, context, printer)];
  const field = part.value[0] as Field;
  if (name.startsWith('$bind')) return bindingSlots(node, field, name !== '$bind', context);
  const wish = (value: never): Wishes => (name === '$ref' ? { ref: value } : { on: { [name.slice(1)]: value } });
  // Only `html` has these. Its value is taken as it is, where a field would call a function.
  return [{ node, read: (values) => (values as unknown[])[field.path.keys[0] as number], wish }];
}
