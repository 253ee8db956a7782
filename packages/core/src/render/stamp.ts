import type { Model } from '@quoin/templates/compile';
import { controls } from '../optional/controls.ts';
import { Attachments } from './attachments.ts';
import { Host, spread } from './group.ts';
import { findSelf, insertLeaf, type Leaf, Piece } from './piece.ts';
import { TextPiece } from './text.ts';

/** Changes the only text of an element, whatever has been done to that text since. */
function changeText(el: Element, text: string): void {
  const node = el.firstChild;
  // A user may have typed it, and writing would move the caret.
  if (text && node?.nodeType === 3 && !node.nextSibling) {
    if (node.nodeValue !== text) node.nodeValue = text;
  } else if (!controls.showsText(el as HTMLElement, text)) el.textContent = text;
}

/** A clone of a template's model. This is all that a plain row costs. */
export class StampPiece extends Piece {
  override record: unknown = undefined;
  declare readonly model: Model;
  /** For each slot, its value. Content that is more than text is a piece. */
  declare values: readonly unknown[];
  /** The root of the clone, and the other nodes that have slots. */
  nodes!: Element[];
  /** What must end with it, by slot: the host of the pieces that one has needed, or what it has attached. */
  declare extras?: (Host | Attachments)[];

  constructor(model: Model, values: readonly unknown[]) {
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
      const { writer, position } = model.slots[index];
      const target = nodes[model.targets[index]];
      const value = values[index];
      if (writer) writer.set(target, value);
      else if (position !== 'all' || typeof value === 'object') showInSlot(this, index, value);
      else if (value !== '') target.textContent = value as string;
    }
    insertLeaf(this, before);
  }

  override fits({ model, values }: this): boolean {
    if (model !== this.model) return false;
    for (let index = 0; index < values.length; index++) {
      if (model.slots[index].identifies && values[index] !== this.values[index]) return this.parent.isVouchedFor;
    }
    return true;
  }

  update({ values }: this): void {
    const { model, nodes, values: shown } = this;
    this.values = values;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === shown[index]) continue;
      const { writer, position } = model.slots[index];
      const target = nodes[model.targets[index]];
      if (writer) writer.change(target, value, shown[index]);
      else if (position !== 'all' || typeof value === 'object' || this.extras?.[index]) showInSlot(this, index, value);
      else changeText(target, `${value}`);
    }
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override end(): void {
    if (this.extras) for (const extra of this.extras) extra?.end();
  }
}

function showInSlot(stamp: StampPiece, index: number, value: unknown): void {
  const { wish } = stamp.model.slots[index];
  if (wish && value == null && !stamp.extras?.[index]) return;
  const extras = (stamp.extras ??= new Array(stamp.values.length));
  const target = stamp.nodes[stamp.model.targets[index]];
  if (wish) (extras[index] ??= new Attachments(target)).set(wish(value as never));
  else
    controls.showContent(
      (extras[index] ??= hostFor(stamp, index, target)),
      value instanceof Piece ? spread(value) : value === '' ? [] : [new TextPiece(`${value}`)],
    );
}

function hostFor(stamp: StampPiece, index: number, target: Element): Host {
  const { position } = stamp.model.slots[index];
  if (position === 'all') target.textContent = '';
  const host = new Host();
  host.parent = stamp.parent;
  host.node = position === 'before' ? (target.parentNode as Node) : target;
  host.previous = position === 'before' ? target.previousSibling : target.lastChild;
  host.next = position === 'before' ? target : null;
  return host;
}
