import { toText } from './values.ts';

/** Markup, or an attribute value, that the author trusts. Made by `raw`. */
export class Raw {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}

/**
 * Marks a string as trusted, so that it is not escaped.
 * @example append(el, { children: raw('<b>trusted</b>') })
 */
export function raw(markup: unknown): Raw {
  return new Raw(toText(markup));
}

/** The functions of the code that renders once, to nodes or to a string. They are passed to a view, which then need not import them. */
export interface StaticRenderer {
  /** Renders a child in the place of the view. */
  walk(child: unknown): void;
  /** Gives a function that takes back all that is walked from now on. */
  checkpoint(): () => void;
  /** Renders a child apart: as nodes that suit `parent`, or as a string if that is what is being made. */
  render(child: unknown, parent?: Node): Node | string;
  /** Gives an element its handlers, refs and bound state. */
  attach?(el: Element, directives: object): void;
}

/** A child that brings the code which shows it: a filled template, a list or a component. */
export abstract class View {
  /**
   * The child that the view shows now, as suits `parent`. With no parent, the child must need no DOM.
   * A view that must stay on the stack while its content is rendered once, as a boundary must, calls `once.walk` instead.
   */
  abstract content(parent?: Node, once?: StaticRenderer): unknown;

  /** @internal Makes the piece that keeps the view up to date. Without this method, a fragment shows the view's `content`. */
  piece?(depth: number, renderer: unknown): unknown;

  /** @internal Only `html` has this method. It makes a piece with no fragment around it, unless a value needs one. */
  barePiece?(parent: Node, renderer: unknown): unknown;
}

/** Whether a `cls` or `style` value has entries, and is not one piece of text. */
export function hasEntries(value: unknown): value is object {
  return typeof value === 'object' && !!value && !(value instanceof Raw);
}
