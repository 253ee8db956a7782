import type { Model } from '@quoin/templates/internal';
import { showContent, showsText } from './editable.ts';
import { Host, spread } from './group.ts';
import { findSelf, insertLeaf, type Leaf, Piece } from './piece.ts';
import { TextPiece } from './text.ts';

/** Changes the only text of an element, whatever has been done to that text since. */
function changeText(el: Element, text: string): void {
  const node = el.firstChild;
  // A user may have typed it, and writing would move the caret.
  if (text && node?.nodeType === 3 && !node.nextSibling) {
    if (node.nodeValue !== text) node.nodeValue = text;
  } else if (!showsText(el as HTMLElement, text)) el.textContent = text;
}

/** A clone of a template's model. This is all that a plain row costs. */
export class StampPiece extends Piece {
  declare node: ChildNode;
  declare readonly model: Model;
  /** For each slot, its value. Content that is more than text is a piece. */
  declare values: readonly unknown[];
  /** For each slot, its node in the clone. */
  declare targets: Element[];
  /** For each slot that has needed pieces, the host of those. */
  declare hosts?: Host[];

  constructor(model: Model, values: readonly unknown[]) {
    super();
    this.model = model;
    this.values = values;
  }

  create(before: Node | null): void {
    const { model, values } = this;
    const targets: Element[] = (this.targets = new Array(values.length));
    this.node = model.clone(targets);
    for (let index = 0; index < values.length; index++) {
      const { writer, position } = model.slots[index];
      const value = values[index];
      if (writer) writer.set(targets[index], value);
      else if (position !== 'all' || typeof value === 'object') showInSlot(this, index, value);
      else if (value !== '') targets[index].textContent = `${value}`;
    }
    insertLeaf(this, before);
  }

  override fits({ model, values }: this): boolean {
    if (model !== this.model) return false;
    const isRenamed = model.slots.some((slot, index) => slot.identifies && values[index] !== this.values[index]);
    return !isRenamed || this.parent.isVouchedFor;
  }

  update({ values }: this): void {
    const { model, targets, values: shown } = this;
    this.values = values;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === shown[index]) continue;
      const { writer, position } = model.slots[index];
      if (writer) writer.change(targets[index], value, shown[index]);
      else if (position !== 'all' || typeof value === 'object' || this.hosts?.[index]) showInSlot(this, index, value);
      else changeText(targets[index], `${value}`);
    }
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override end(): void {
    if (this.hosts) for (const host of this.hosts) host?.end();
  }
}

function showInSlot(stamp: StampPiece, index: number, value: unknown): void {
  const hosts = (stamp.hosts ??= new Array(stamp.values.length));
  hosts[index] ??= hostFor(stamp, index);
  showContent(hosts[index], value instanceof Piece ? spread(value) : value === '' ? [] : [new TextPiece(`${value}`)]);
}

function hostFor(stamp: StampPiece, index: number): Host {
  const { position } = stamp.model.slots[index];
  const target = stamp.targets[index];
  if (position === 'all') target.textContent = '';
  const host = new Host();
  host.parent = stamp.parent;
  host.node = position === 'before' ? (target.parentNode as Node) : target;
  host.previous = position === 'before' ? target.previousSibling : target.lastChild;
  host.next = position === 'before' ? target : null;
  return host;
}
