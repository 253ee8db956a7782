// The nodes of a template's model, or of raw markup, as temporary pieces. They are dropped once each has a node of the server's.

import { contentNode } from '@quoin/dom/nodes';
import { Group, Host, Piece, TextPiece } from '@quoin/dom/pieces';
import { entryOf } from '@quoin/dom/support';
import type { TemplateInstance } from '@quoin/templates/runtime';

/** The parts of a clone of an instance's model, with no values yet. Each `cache` keeps one clone for each model. */
export function cloneIn(cache: WeakMap<object, unknown[]>, { model }: TemplateInstance): unknown[] {
  return entryOf(cache, model, () => {
    const parts: unknown[] = [];
    model.clone(parts);
    return parts;
  });
}

const blanks = new WeakMap<object, unknown[]>();

export class ModelPiece extends Host {
  /** The node of the model, or of the parsed markup, that the server's node must match. */
  declare readonly original: Element;
  declare readonly instance: TemplateInstance;
  /** The indexes of the slots that write to this piece's node, such as attributes. Slots for content become children. */
  readonly slots: number[] = [];
  /** The place of its node among the parts of the instance, or -1. */
  declare readonly place: number;

  /** With an instance and no `original`, the piece stands for the root of the instance. */
  constructor(original: Node | undefined, instance?: TemplateInstance) {
    super();
    const slots = instance?.model.slots ?? [];
    const blank = instance ? cloneIn(blanks, instance) : [];
    const node = original ?? (blank[slots.length] as Node);
    this.original = node as Element;
    this.instance = instance as TemplateInstance;
    this.place = blank.indexOf(node);
    for (const child of [...contentNode(node).childNodes, undefined]) {
      slots.forEach(({ target, writer, position }, slot) => {
        if (blank[target] !== (position === 'before' ? child : !child && node)) return;
        if (writer || !position) this.slots.push(slot);
        else this.children.push(this.#contentOf(slot, position === 'all'));
      });
      if (child)
        this.children.push(
          child.nodeType === 3 ? new TextPiece(child.nodeValue as string) : new ModelPiece(child, instance),
        );
    }
  }

  #contentOf(slot: number, isAll: boolean): Piece {
    const { instance } = this;
    const value = instance.parts[slot];
    const piece = value instanceof Piece ? value : value === '' ? new Group() : new TextPiece(`${value}`);
    // The only text of an element needs no host. A group around the text would lead from its node back to all these pieces, and
    // keep them in memory.
    if (isAll && piece !== value) return piece;
    const group = new Group([piece]);
    // Any other content gets a host, which stays with the instance.
    const content = new Host();
    const create = (): void => {
      (instance.slotOwners ??= new Array(instance.model.slots.length))[slot] = content;
      content.parent = instance.parent;
      content.node = this.container;
      instance.fill(slot);
      group.children = content.children;
    };
    return Object.assign(group, { content, create });
  }

  override get container(): Node {
    return contentNode(this.node);
  }
}
