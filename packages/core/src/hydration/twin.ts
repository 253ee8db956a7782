// The quick way for the rows of a template: the browser compares each with one clone, which is given the values of each in turn.

import { claimNode } from '@quoin/dom/pieces';
import type { TemplateInstance } from '@quoin/templates/runtime';
import { cloneIn } from './model-piece.ts';

const twins = new WeakMap<object, unknown[]>();

/** Set while the slots of an equal node are filled, which needs no attribute written. */
export let equalNode: Node | undefined;

/** Gives an instance a node that shows just what it would, if it has only attributes and plain text. Says whether it did. */
export function adoptIfEqual(instance: TemplateInstance, node: Node): boolean {
  const { model, parts } = instance;
  const { slots } = model;
  const twin = cloneIn(twins, instance);
  for (let index = 0; index < slots.length; index++) {
    const { target, writer, position, directives } = slots[index];
    const value = parts[index];
    const el = twin[target] as Element;
    if (directives) continue;
    if (writer ? position || el.nodeType !== 1 : position !== 'all') return false;
    if (typeof value === 'object' && value) return false;
    if (value === twin[index]) continue;
    try {
      if (writer) writer.change(el, value, twin[index]);
      else if (value && el.firstChild) el.firstChild.nodeValue = value as string;
      else el.textContent = value as string;
    } catch {
      // The row is adopted node by node instead, which reports the setter's error.
      return false;
    }
    twin[index] = value;
  }
  if (!node.isEqualNode(twin[slots.length] as Node)) return false;
  model.clone(parts, node);
  equalNode = node;
  // A property, a handler or the state of a control is not in the markup.
  for (let index = 0; index < slots.length; index++) if (!slots[index].position) instance.fill(index);
  equalNode = undefined;
  claimNode(instance);
  return true;
}
