import { parseIn, writeStyle } from '@quoin/dom/nodes';
import type { Piece, Renderer } from '@quoin/dom/pieces';
import { limitDepth, type StaticRenderer, unshadowed, View } from '@quoin/dom/support';
import type { Content } from './content.ts';
import type { Read, Scope } from './context.ts';
import { type Cloneable, TemplateInstance } from './instance.ts';
import type { Slot } from './slots.ts';

/** Takes a clone's root, and puts it and the other nodes that have slots into `parts`, from `start` on. */
export type Walk = (root: Node, parts: unknown[], start: number) => void;

/** One root of a template as real nodes, parsed once and cloned for each use. */
export class Model implements Cloneable {
  declare readonly slots: (Slot & { field: Read['field'] })[];
  declare renderer: Renderer;
  readonly #root: Node;
  readonly #walk: Walk;
  readonly #partCount: number;

  constructor(root: Node, walk: Walk, slots: Slot[]) {
    this.#root = root;
    this.#walk = walk;
    // With one object shape for all slots, V8 keeps the loops over them fast.
    this.slots = slots.map(({ target, read, writer, directives, position, identifies, isOfMarks }) => ({
      target: slots.length + target,
      read,
      field: read.field,
      writer,
      directives,
      position,
      identifies,
      isOfMarks,
    }));
    this.#partCount = this.slots.reduce((last, { target }) => Math.max(last, target), slots.length) + 1;
  }

  /** Reads the value of every slot into new parts, and writes no node. Returns `shown` itself if no value has changed. */
  read(data: unknown, scope: Scope | undefined, shown?: unknown[], hasSameMarks?: boolean): unknown[] {
    const { slots } = this;
    let parts = shown ?? new Array(this.#partCount);
    for (let index = 0; index < slots.length; index++) {
      const { read, field, isOfMarks } = slots[index];
      // Most slots are as before, which needs no call for a bare field, or for an attribute that only marks decide.
      // Neither kind of slot is skipped while it shows a piece, so the copy of `shown` below holds only values.
      if (shown && (field ? (data as Record<string, unknown>)?.[field] === shown[index] : isOfMarks && hasSameMarks))
        continue;
      const value = read(data, scope);
      if (parts === shown && value !== shown[index]) parts = shown.slice();
      if (parts !== shown) parts[index] = value;
    }
    return parts;
  }

  clone(parts: unknown[], root: Node = this.#root.cloneNode(true)): void {
    this.#walk(root, parts, this.slots.length);
  }

  /** The instance that shows these values. Content that is more than text is turned into pieces here. */
  pieceFor(parts: unknown[], renderer: Renderer): Piece {
    const { slots } = this;
    this.renderer = renderer;
    for (let index = 0; index < slots.length; index++) {
      const { writer, directives } = slots[index];
      if (typeof parts[index] === 'object' && !writer && !directives) parts[index] = renderer.pieceFor(parts[index]);
    }
    return new TemplateInstance(this, parts);
  }
}

/** A clone that shows some values, and will not change. */
const renderOnce = /* @__PURE__ */ limitDepth(({ model, parts }: TemplateResult, once?: StaticRenderer): Node => {
  const { render, attach } = once as Required<StaticRenderer>;
  model.clone(parts);
  model.slots.forEach(({ target, writer, directives, position }, index) => {
    const node = parts[target] as Element;
    const value = parts[index];
    if (writer) writer.set(node, value);
    else if (directives) attach(node, directives(value as never));
    else if (position === 'before') unshadowed(node).before(render(value, node.parentNode as Node));
    else node.appendChild(render(value, node) as Node);
  });
  return parts[model.slots.length] as Node;
});

/** A model, and the values for its slots. A result can be shown only once, since its parts are filled in. */
class TemplateResult extends View {
  declare readonly model: Model;
  declare readonly parts: unknown[];

  constructor(model: Model, parts: unknown[]) {
    super();
    this.model = model;
    this.parts = parts;
  }

  override piece(_depth: number, renderer: Renderer): Piece {
    return this.model.pieceFor(this.parts, renderer);
  }

  content(_parent?: Node, once?: StaticRenderer): Node | undefined {
    return WITHOUT_STRINGS ? undefined : renderOnce(this, once);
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
  // V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow.
  return Object.assign(read, { model, samples: [new TemplateResult(model, []), new TemplateInstance(model, [])] });
}

export function parseRoot(language: string, markup: string): Node {
  return parseIn(language, markup).firstChild as Node;
}

/** A clone that is made in the page's document is quicker to insert. */
export function inPage(root: Node): Node {
  return document.importNode(root, true);
}

/** Stands for a fixed `style` attribute in a model's markup, since a Content Security Policy would report the attribute itself. */
export const STYLE_MARKER = 'quoin-style';

export function withStyles(root: Node): Node {
  for (const el of [root as Element, ...(root as Element).querySelectorAll('*')]) {
    const css = el.getAttribute(STYLE_MARKER);
    el.removeAttribute(STYLE_MARKER);
    if (css) writeStyle(el, css, '');
  }
  return root;
}
