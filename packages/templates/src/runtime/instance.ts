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
import type { Slot } from './slots.ts';

/** What an instance needs of its model. */
export interface Cloneable {
  readonly slots: Slot[];
  readonly renderer: Renderer;
  /** Makes an empty copy. It gives the root, and then the other nodes that have slots. */
  clone(): Element[];
}

/** Changes the only text of an element, whatever has been done to that text since. */
function changeText(el: Element, text: string): void {
  const node = el.firstChild;
  // A user may have typed it, and writing would move the caret.
  if (text && node?.nodeType === 3 && !node.nextSibling) {
    if (node.nodeValue !== text) node.nodeValue = text;
  } else if (!showsText(el as HTMLElement, text)) el.textContent = text;
}

/** A clone of a template's model. This is all that a plain row costs. */
export class TemplateInstance extends Piece {
  override record: unknown = undefined;
  declare readonly model: Cloneable;
  /** For each slot, its value. Content that is more than text is a piece. */
  declare values: readonly unknown[];
  /** The root of the clone, and the other nodes that have slots. */
  nodes!: Element[];
  /** What must end with it, by slot: the host of the pieces that one has needed, or what it has attached. */
  declare extras?: (Host | Attached<object>)[];

  constructor(model: Cloneable, values: readonly unknown[]) {
    super();
    this.model = model;
    this.values = values;
  }

  get node(): ChildNode {
    return this.nodes?.[0];
  }

  create(before: Node | null): void {
    const { model, values } = this;
    const nodes = (this.nodes = model.clone());
    for (let index = 0; index < values.length; index++) {
      const { target, writer, position } = model.slots[index];
      const value = values[index];
      if (writer) writer.set(nodes[target], value);
      else if (position !== 'all' || typeof value === 'object') showInSlot(this, index, value);
      else if (value !== '') nodes[target].textContent = value as string;
    }
    insertLeaf(this, before);
  }

  /** A control with another name, id or signal is another control, unless a key says otherwise. */
  override fits({ model, values }: this): boolean {
    if (model !== this.model) return false;
    for (let index = 0; index < values.length; index++) {
      const { identifies, directives } = model.slots[index];
      if (identifies && values[index] !== this.values[index] && (directives || isControl(this.nodes[0]))) {
        return this.parent.isKeyed;
      }
    }
    return true;
  }

  update({ values }: this): void {
    const { model, nodes, values: shown } = this;
    this.values = values;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === shown[index]) continue;
      const { target, writer, position } = model.slots[index];
      if (writer) writer.change(nodes[target], value, shown[index]);
      else if (position !== 'all' || typeof value === 'object' || this.extras?.[index]) showInSlot(this, index, value);
      else changeText(nodes[target], `${value}`);
    }
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override end(): void {
    if (this.extras) for (const extra of this.extras) extra?.end();
  }
}

function showInSlot(instance: TemplateInstance, index: number, value: unknown): void {
  const { slots, renderer } = instance.model;
  const { target, directives, position } = slots[index];
  if (directives && value == null && !instance.extras?.[index]) return;
  const extras = (instance.extras ??= new Array(slots.length));
  const node = instance.nodes[target];
  if (directives) (extras[index] ??= renderer.attach(node)).set(directives(value as never));
  else {
    const pieces = spread(value instanceof Piece ? value : renderer.pieceFor(value));
    showContent((extras[index] ??= hostAt(node, position, instance.parent)), pieces);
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
