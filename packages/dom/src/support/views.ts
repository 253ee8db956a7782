import type { Child } from '../specs/types.ts';
import { toText } from './values.ts';

/** Markup, or an attribute value, that the author vouches for. Made by `raw`. */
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

/** Renders a child once, in the place of a view. If it throws, it has left nothing there. */
export type Walk = (child: Child) => void;

/** A child that works out its own content: a filled template, a list or a component. */
export abstract class View {
  /**
   * What it shows now: as nodes that suit `parent` or, with no parent, in a form that needs no DOM.
   * A view that must be around its content while that is rendered once hands it to `walk` instead.
   */
  abstract content(parent?: Node, walk?: Walk): Child;
}

/** Whether a `cls` or `style` value has entries, and is not one piece of text. */
export function isCollection(value: unknown): value is object {
  return typeof value === 'object' && !!value && !(value instanceof Raw);
}
