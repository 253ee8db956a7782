import { parseIn, writeStyle } from '@quoin/dom/nodes';
import type { HasPiece, Piece, Renderer } from '@quoin/dom/pieces';
import { limitDepth, type Once, unshadowed, View } from '@quoin/dom/support';
import type { Content } from './content.ts';
import type { Read, Scope } from './context.ts';
import { type Cloneable, TemplateInstance } from './instance.ts';
import type { Slot } from './slots.ts';

/** Takes a clone's root, and gives it and the other nodes that have slots. */
export type Walk = (root: Node) => Node[];

/** One root of a template as real nodes, parsed once and cloned for each use. */
export class Model implements Cloneable {
  declare readonly slots: (Slot & { field?: string | number })[];
  /** The values of a clone that has been given none. */
  declare readonly blank: readonly unknown[];
  declare renderer: Renderer;
  readonly #root: Node;
  readonly #walk: Walk;
  /** V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow. */
  readonly sample: Piece = new TemplateInstance(this, []);

  constructor(root: Node, walk: Walk, slots: Slot[]) {
    this.#root = root;
    this.#walk = walk;
    // With one shape for all, the loops over them stay fast.
    this.slots = slots.map(({ target, read, writer, directives, position, identifies }) => ({
      target,
      read,
      field: read.field,
      writer,
      directives,
      position,
      identifies,
    }));
    this.blank = slots.map(() => undefined);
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

  clone(): Element[] {
    return this.#walk(this.#root.cloneNode(true)) as Element[];
  }

  /** The piece that shows these values, and keeps showing those that follow. */
  pieceFor(values: readonly unknown[], renderer: Renderer): Piece {
    this.renderer = renderer;
    let checked: unknown[] | undefined;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const { writer, directives } = this.slots[index];
      if (typeof value === 'object' && !writer && !directives)
        (checked ??= values.slice())[index] = renderer.pieceFor(value);
    }
    return new TemplateInstance(this, checked ?? values);
  }
}

/** A clone that shows some values, and will not change. */
const renderOnce = /* @__PURE__ */ limitDepth(({ model, values }: TemplateResult, once?: Once): Node => {
  const { render, attach } = once as Required<Once>;
  const nodes = model.clone();
  model.slots.forEach(({ target, writer, directives, position }, index) => {
    const node = nodes[target];
    const value = values[index];
    if (writer) writer.set(node, value);
    else if (directives) attach(node, directives(value as never));
    else if (position === 'before') unshadowed(node).before(render(value, node.parentNode as Node));
    else node.appendChild(render(value, node) as Node);
  });
  return nodes[0];
});

/** A model, and the values for its slots. */
class TemplateResult extends View implements HasPiece {
  declare readonly model: Model;
  declare readonly values: readonly unknown[];

  constructor(model: Model, values: readonly unknown[]) {
    super();
    this.model = model;
    this.values = values;
  }

  piece(_depth: number, renderer: Renderer): Piece {
    return this.model.pieceFor(this.values, renderer);
  }

  content(_parent?: Node, once?: Once): Node {
    return renderOnce(this, once);
  }
}

/** Reads data into content that suits one place in a page. */
export interface NodeSource extends Read<Content> {
  /** Set if that content is always one result of this model. */
  model?: Model;
}

export function readModel(root: Node, walk: Walk, ...slots: (Slot | Slot[])[]): NodeSource {
  const model = new Model(root, walk, slots.flat());
  const read: Read<Content> = (data, scope) => new TemplateResult(model, model.read(data, scope));
  return Object.assign(read, { model, sample: new TemplateResult(model, []) });
}

export function parseRoot(language: string, markup: string): Node {
  return parseIn(language, markup).firstChild as Node;
}

/** A clone that is made in the page's document is quicker to insert. */
export function inPage(root: Node): Node {
  return document.importNode(root, true);
}

/** Stands for a fixed `style` in a model's markup, where a Content Security Policy would report that. */
export const STYLE_MARKER = 'quoin-style';

export function withStyles(root: Node): Node {
  for (const el of [root as Element, ...(root as Element).querySelectorAll('*')]) {
    const css = el.getAttribute(STYLE_MARKER);
    el.removeAttribute(STYLE_MARKER);
    if (css) writeStyle(el, css, '');
  }
  return root;
}
