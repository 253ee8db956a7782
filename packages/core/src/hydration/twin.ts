import { claimNode } from '@quoin/dom/pieces';
import type { TemplateInstance } from '@quoin/templates/runtime';
import { cloneIn } from './model-piece.ts';

/**
 * The quick way to adopt the rows of a template. Each model has one clone, its twin, which is given the values of each row in turn.
 * The browser then compares the twin with the server's node.
 */
export class Twins {
  readonly #parts = new WeakMap<object, unknown[]>();
  /** The server's node whose slots are being filled. Its attributes are all right, so none is written. */
  equalNode: Node | undefined;

  /** Gives `node` to an instance whose slots are attributes and plain text, if the node shows just those. Returns true if it did. */
  adoptIfEqual(instance: TemplateInstance, node: Node): boolean {
    const { model, parts } = instance;
    const { slots } = model;
    const twin = cloneIn(this.#parts, instance);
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
    this.equalNode = node;
    // A property, a handler or the state of a control is not in the markup.
    for (let index = 0; index < slots.length; index++) if (!slots[index].position) instance.fill(index);
    this.equalNode = undefined;
    claimNode(instance);
    return true;
  }
}
