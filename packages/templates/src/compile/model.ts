import { limitDepth, toNodes, unshadowed, View, writeAttribute } from '@quoin/dom/internal';
import type { Read } from '../parse/tree.ts';
import type { Content } from './values.ts';

/** A place in a model that takes a value. */
export interface Slot {
  node: Node;
  read: Read;
  /** An attribute or property of `node`, as `writeAttribute` names it. Without one, the slot takes content. */
  attribute?: string;
  /** Where content goes: as all that `node` holds, at its end, or before it. */
  position?: 'all' | 'end' | 'before';
}

/** Reads data into content. It has a `model` if that content is always one stamp of that model. */
export type Fill = Read<Content> & { model?: Model };

/** One root of a template, parsed once and cloned for each use. */
export class Model {
  declare readonly slots: Slot[];
  /** V8 drops a class's optimised code at any collection that finds no instance, and stamps are short-lived. */
  readonly blank: Stamp = new Stamp(this, []);
  readonly #root: Node;
  /** Each step reaches one more node of a clone, from one that an earlier step reached. */
  readonly #steps: { from: number; isChild: boolean }[] = [];
  readonly #slotSteps: number[];

  constructor(root: Node, slots: Slot[]) {
    this.slots = slots;
    this.#root = root;
    this.fill.model = this;
    const reached = new Map<Node, number>([[root, 0]]);
    this.#slotSteps = slots.map(({ node: target }) => {
      const way: Node[] = [];
      let node = target;
      for (; !reached.has(node); node = node.previousSibling ?? (node.parentNode as Node)) way.push(node);
      for (const next of way.reverse()) {
        reached.set(next, this.#steps.push({ from: reached.get(node) as number, isChild: !next.previousSibling }));
        node = next;
      }
      return reached.get(target) as number;
    });
  }

  /** Reads the value of every slot. Nothing is written yet, so a field that throws changes nothing. */
  readonly fill: Fill = (data, loop) => {
    const { slots } = this;
    const values: unknown[] = new Array(slots.length);
    for (let index = 0; index < slots.length; index++) values[index] = slots[index].read(data, loop);
    return new Stamp(this, values);
  };

  /** Makes an empty copy, and puts the node of each slot at the start of `nodes`. */
  clone(nodes: unknown[]): ChildNode {
    const steps = this.#steps;
    const reached: Node[] = new Array(steps.length + 1);
    // The model stays in its inert document, where it loads and plays nothing. A clone is adopted on insertion.
    reached[0] = this.#root.cloneNode(true);
    for (let index = 0; index < steps.length; index++) {
      const { from, isChild } = steps[index];
      reached[index + 1] = (isChild ? reached[from].firstChild : reached[from].nextSibling) as Node;
    }
    const slotSteps = this.#slotSteps;
    for (let index = 0; index < slotSteps.length; index++) nodes[index] = reached[slotSteps[index]];
    return reached[0] as ChildNode;
  }
}

/** A model, and the values for its slots. */
export class Stamp extends View {
  declare readonly model: Model;
  declare readonly values: unknown[];

  constructor(model: Model, values: unknown[]) {
    super();
    this.model = model;
    this.values = values;
  }

  content(): Node {
    return stampOnce(this);
  }
}

const stampOnce = /* @__PURE__ */ limitDepth(({ model, values }: Stamp): Node => {
  const nodes: Element[] = [];
  const root = model.clone(nodes);
  model.slots.forEach(({ attribute, position }, index) => {
    const node = nodes[index];
    const value = values[index];
    if (attribute === '.data') node.nodeValue = value as string;
    else if (attribute) writeAttribute(node, attribute, value);
    else if (position === 'before') unshadowed(node).before(toNodes(value as Content, node.parentNode as Node));
    else node.appendChild(toNodes(value as Content, node));
  });
  return root;
});
