import { checkDepth } from '../support/errors.ts';
import { current, isLive, isNode, toText } from '../support/values.ts';
import { Raw, type StaticRenderer, View } from '../support/views.ts';
import type { Child, Spec } from './types.ts';

/** The text that a child stands for, if it is text or nothing. */
export function childText(child: unknown): string | undefined {
  if (typeof child === 'string') return child;
  if (child == null || typeof child === 'boolean') return '';
  return typeof child === 'number' || typeof child === 'bigint' ? toText(child) : undefined;
}

/** The depth of an array's entry. An array is no level, but one directly inside another is, so a cycle ends. */
export function entryDepth(entry: unknown, depth: number): number {
  if (!Array.isArray(entry)) return depth;
  checkDepth(depth + 1);
  return depth + 1;
}

/** What to do with each kind of child, once arrays, signals, functions and views are out of the way. */
export interface Visitor extends Omit<StaticRenderer, 'walk'> {
  text(text: string): void;
  markup(markup: string): void;
  node(node: Node): void;
  spec(spec: Spec, depth: number): void;
}

/** Walks a child for rendering once. `parent` is where the nodes will go. With no `parent`, a string is being made. */
export function visitChild(child: Child, depth: number, visitor: Visitor, parent?: Node): void {
  const text = childText(child);
  if (text !== undefined) {
    if (text) visitor.text(text);
  } else if (Array.isArray(child)) {
    for (const entry of child) visitChild(entry, entryDepth(entry, depth), visitor, parent);
  } else if (child instanceof Raw) visitor.markup(toText(child));
  else if (isNode(child)) visitor.node(child);
  else {
    checkDepth(++depth);
    const walk = (inner: unknown): void => visitChild(inner as Child, depth, visitor, parent);
    if (child instanceof View) walk(child.content(parent, { ...visitor, walk }));
    else if (isLive(child)) walk(current(child));
    else visitor.spec(child as Spec, depth);
  }
}
