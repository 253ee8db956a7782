import { isControl } from '@quoin/dom/controls';
import {
  type Attached,
  findSelf,
  Host,
  insertLeaf,
  type Leaf,
  type Parent,
  Piece,
  type Renderer,
  showContent,
  showsText,
  spread,
} from '@quoin/dom/pieces';
import { owner, reportTo } from '@quoin/dom/support';
import type { Slot } from './slots.ts';

/** What an instance needs of its model. */
export interface Cloneable {
  readonly slots: Omit<Slot, 'read'>[];
  /** Needed for slots that have no writer. */
  readonly renderer?: Renderer;
  /** Clones the model, and adds the clone's nodes to the `parts` of an instance. Hydration passes a `root` to use in place of a clone. */
  clone(parts: unknown[], root?: Node): void;
}

/** Changes the only text of an element, whatever has been done to that text since. */
function setOnlyText(el: Element, text: string): void {
  const node = el.firstChild;
  // A user may have typed this very text, and writing the text again would move the caret.
  if (text && node?.nodeType === 3 && !node.nextSibling) {
    // The length is much quicker to read.
    if ((node as Text).length !== text.length || node.nodeValue !== text) node.nodeValue = text;
  } else if (!showsText(el as HTMLElement, text)) el.textContent = text;
}

/** A clone of a template's model. A page may have many thousands, so it is kept small. */
export class TemplateInstance extends Piece {
  override record: unknown = undefined;
  declare readonly model: Cloneable;
  /**
   * The value of each slot, where content that is more than text is a piece. After `create`, the root of the clone follows, and
   * the other nodes that have slots. A second array would add an eighth to the memory of an instance.
   */
  declare parts: unknown[];
  /** By slot, what must end with the instance: the host of the slot's pieces, or what the slot has attached to an element. */
  declare slotOwners?: (Host | Attached<object>)[];

  constructor(model: Cloneable, parts: unknown[]) {
    super();
    this.model = model;
    this.parts = parts;
  }

  get node(): Element {
    return this.parts[this.model.slots.length] as Element;
  }

  create(before: Node | null): void {
    const { model } = this;
    model.clone(this.parts);
    for (let index = 0; index < model.slots.length; index++) this.fill(index);
    insertLeaf(this, before);
  }

  /** Gives a slot its first value. */
  fill(index: number): void {
    const { target, writer, position } = this.model.slots[index];
    const node = this.parts[target] as Element;
    const value = this.parts[index];
    try {
      if (writer) writer.set(node, value);
      else if (position !== 'all' || typeof value === 'object') showInSlot(this, index, value);
      else if (value !== '') node.textContent = value as string;
    } catch (error) {
      reportTo(owner, error);
    }
  }

  /** A control with another name, id or signal is another control, unless a key says otherwise. */
  override fits({ model, parts }: this): boolean {
    if (model !== this.model) return false;
    for (let index = 0; index < model.slots.length; index++) {
      const { identifies, directives } = model.slots[index];
      if (identifies && parts[index] !== this.parts[index] && (directives || isControl(this.node))) {
        return this.parent.isKeyed;
      }
    }
    return true;
  }

  update({ parts: values }: this): void {
    const { model, parts } = this;
    for (let index = 0; index < model.slots.length; index++) {
      const value = values[index];
      const shown = parts[index];
      if (value === shown) continue;
      parts[index] = value;
      const { target, writer, position } = model.slots[index];
      const node = parts[target] as Element;
      try {
        if (writer) writer.change(node, value, shown);
        else if (position !== 'all' || typeof value === 'object' || this.slotOwners?.[index])
          showInSlot(this, index, value);
        else setOnlyText(node, `${value}`);
      } catch (error) {
        reportTo(owner, error);
      }
    }
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override end(): void {
    if (this.slotOwners) for (const slotOwner of this.slotOwners) slotOwner?.end();
  }
}

function showInSlot(instance: TemplateInstance, index: number, value: unknown): void {
  const { slots, renderer } = instance.model as Required<Cloneable>;
  const { target, directives, position } = slots[index];
  if (directives && value == null && !instance.slotOwners?.[index]) return;
  const slotOwners = (instance.slotOwners ??= new Array(slots.length));
  const node = instance.parts[target] as Element;
  if (directives) (slotOwners[index] ??= renderer.attach(node)).set(directives(value as never));
  else {
    const pieces = spread(value instanceof Piece ? value : renderer.pieceFor(value));
    showContent((slotOwners[index] ??= hostAt(node, position, instance.parent)), pieces);
  }
}

function hostAt(node: Element, position: Slot['position'], parent: Parent): Host {
  const isBefore = position === 'before';
  if (position === 'all') node.textContent = '';
  const host = new Host();
  host.parent = parent;
  host.node = isBefore ? (node.parentNode as Node) : node;
  host.previous = isBefore ? node.previousSibling : node.lastChild;
  host.next = isBefore ? node : null;
  return host;
}
