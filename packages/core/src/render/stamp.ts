import { isControl, writeAttribute } from '@quoin/dom/internal';
import type { Model, Stamp } from '@quoin/templates/internal';
import { showContent, showsText } from './editable.ts';
import { Host, spread } from './group.ts';
import { TextPiece } from './leaves.ts';
import { Leaf, type Plan } from './piece.ts';

/** Writes the only text of an element, whatever has been done to that text since. */
function writeText(el: Node, text: string, isNew: boolean): void {
  // A user may have typed it, and writing would move the caret.
  if (!isNew && showsText(el as HTMLElement, text)) return;
  const node = !isNew && text && el.firstChild;
  if (node && node.nodeType === 3 && !node.nextSibling) node.nodeValue = text;
  else if (text || !isNew) el.textContent = text;
}

/** A clone of a template's model, which is its shape. This is all that a plain row costs. */
export class StampPiece extends Leaf {
  /** The node of each slot, then the last value of each. A slot that needs pieces has a host in place of its node. */
  declare state: unknown[];

  /** In `values`, content that is more than text has been turned into plans. */
  update({ values }: Stamp, before?: Node | null): void {
    const model = this.shape as Model;
    const count = values.length;
    const isNew = before !== undefined;
    if (isNew) this.node = model.clone((this.state = new Array(count * 2)));
    const { state } = this;
    for (let index = 0; index < count; index++) {
      const value = values[index];
      const previous = state[count + index];
      if (value === previous) continue;
      const { attribute, position } = model.slots[index];
      const node = state[index] as Element | Host;
      state[count + index] = value;
      if (attribute === '.data') (node as Node).nodeValue = value as string;
      else if (attribute) writeAttribute(node as Element, attribute, value, previous);
      else if (typeof value !== 'object' && position === 'all' && !(node instanceof Host))
        writeText(node, `${value}`, isNew);
      else {
        // A plan is not kept: it never equals the next, and it would hold on to old data.
        if (typeof value === 'object') state[count + index] = undefined;
        const plans =
          typeof value === 'object'
            ? spread(value as Plan)
            : value === ''
              ? []
              : [{ Piece: TextPiece, value: `${value}` }];
        showContent(node instanceof Host ? node : (state[index] = hostAt(node, position, this)), plans);
      }
    }
    if (isNew) this.insert(before);
  }

  override isSame({ model: { slots }, values }: Stamp): boolean {
    const isRenamed = slots.some(
      ({ attribute }, index) =>
        (attribute === 'name' || attribute === 'id') &&
        this.state[index] === this.node &&
        values[index] !== this.state[slots.length + index],
    );
    return !isRenamed || !isControl(this.node as Element) || this.isVouchedFor();
  }

  /** Whether the page already shows what the slots read from `data`. Most rows of a new array end here. */
  shows(data: unknown): boolean {
    const { slots } = this.shape as Model;
    for (let index = 0; index < slots.length; index++) {
      if (slots[index].read(data) !== this.state[slots.length + index]) return false;
    }
    return true;
  }

  override end(): void {
    const { state } = this;
    for (let index = 0; index < state.length / 2; index++) {
      const node = state[index];
      if (node instanceof Host) node.end();
    }
  }
}

function hostAt(node: Element, position: string | undefined, owner: Leaf): Host {
  if (position === 'before') return new Host(node.parentNode as Node, owner, node, node.previousSibling);
  if (position === 'all') node.textContent = '';
  return new Host(node, owner, null, node.lastChild);
}
