import type { Writer } from '@quoin/dom/nodes';
import type { Wishes } from '@quoin/dom/specs';
import type { Read, Scope } from './context.ts';

/** A place in a model that takes a value. */
export interface Slot {
  node: Node;
  read: Read;
  /** The name of the field, if that is all that it shows. */
  field?: string | number;
  /** Writes to an attribute of `node`. Without this or `wish`, the slot takes content. */
  writer?: Writer;
  /** Says what a spec would attach to `node` for the value. */
  wish?(value: never): Wishes;
  /** Whether it holds the `name`, `id` or bound signal of the root, which is a control. */
  identifies?: boolean;
  /** Where content goes: as all that `node` holds, at its end, or before it. */
  position?: 'all' | 'end' | 'before';
}

const STARTS_ALONE = /<(\S*-|img|image|video|audio|use)| (is|src|background)=/;

/** One root of a template, parsed once and cloned for each use. */
export class Model {
  declare readonly slots: Slot[];
  /** For each slot, where its node is among those that `clone` gives. */
  declare readonly targets: number[];
  /** The values of a clone that has been given none. */
  declare readonly blank: readonly unknown[];
  readonly #root: Node;
  /** Each step reaches one more node of a clone, from one that an earlier step reached. */
  readonly #steps: { from: number; isChild: boolean }[] = [];
  /** The steps that reach the nodes which `clone` gives. */
  readonly #kept: number[];

  constructor(root: Node, slots: Slot[]) {
    const nodes = [...new Set([root, ...slots.map(({ node }) => node)])];
    const places = new Map(nodes.map((node, index) => [node, index]));
    this.slots = slots;
    this.targets = slots.map(({ node }) => places.get(node) as number);
    this.blank = slots.map(() => undefined);
    // A clone that is made in the page's document is quicker to insert, but some would start to load or run there.
    this.#root = STARTS_ALONE.test((root as Element).outerHTML) ? root : document.importNode(root, true);
    const reached = new Map<Node, number>([[root, 0]]);
    this.#kept = nodes.map((target) => {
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

  /** The value of every slot, or `shown` itself if none differs from that. Nothing is written. */
  read(data: unknown, scope: Scope | undefined, shown: readonly unknown[] = this.blank): readonly unknown[] {
    const { slots } = this;
    let values: unknown[] | undefined;
    for (let index = 0; index < slots.length; index++) {
      const { field, read } = slots[index];
      // Text that is the same as before is the common case, and needs no call.
      if (field !== undefined && shown !== this.blank && (data as Record<string, unknown>)?.[field] === shown[index])
        continue;
      const value = read(data, scope);
      if (value !== shown[index]) (values ??= shown.slice())[index] = value;
    }
    return values ?? shown;
  }

  /** Makes an empty copy. It gives the root, and then the other nodes that have slots. */
  clone(): Element[] {
    const steps = this.#steps;
    const reached: Node[] = new Array(steps.length + 1);
    reached[0] = this.#root.cloneNode(true);
    for (let index = 0; index < steps.length; index++) {
      const { from, isChild } = steps[index];
      reached[index + 1] = (isChild ? reached[from].firstChild : reached[from].nextSibling) as Node;
    }
    const kept = this.#kept;
    const nodes: Element[] = new Array(kept.length);
    for (let index = 0; index < kept.length; index++) nodes[index] = reached[kept[index]] as Element;
    return nodes;
  }
}
