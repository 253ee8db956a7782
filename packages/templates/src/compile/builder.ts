import type * as checks from '../runtime/checks.ts';
import type { Binders, Context, Print, Read } from '../runtime/context.ts';
import type * as helpers from '../runtime/helpers.ts';
import type { Walk } from '../runtime/model.ts';

/** Part of a string: a literal, or something that is read and then printed unless it is text already. */
export type Segment = string | [read: Read, print?: Print];

/** Each step of a walk reaches one more node, from one that an earlier step reached. The root is number 0. */
export type WalkStep = [from: number, link: 'firstChild' | 'nextSibling'];

/**
 * What the compiler makes a template of. In a browser these are the runtime's helpers. In the plug-in they write their own
 * calls as code. So the compiler only passes a helper's result on, and never calls or inspects the result.
 */
export interface Builder extends Readonly<typeof helpers>, Binders {
  context: Context;
  /** Set if the template is to warn of mistakes. */
  checks?: typeof checks;
  /** Set if the app excludes strings. It takes the place of the string back end. */
  noString?: Read<string>;
  /** The built-in format of this name. In a bundle, `Format` has the built-in formats only if the app imports `Format`. */
  builtIn(name: string): unknown;
  concat(segments: Segment[]): Read<string>;
  /** This is called while compiling, and gives nodes that the compiler reads and changes. */
  parse(language: string, markup: string): DocumentFragment;
  /** Takes a node from `parse`, once the compiler has finished changing the node, and returns the root of a model. */
  root(language: string, node: Node): Node;
  /** `kept` are the numbers of the nodes that the walk gives. */
  walk(steps: WalkStep[], kept: number[]): Walk;
}

export interface Compiler {
  build: Builder;
  /** Whether the source is that of `html`. */
  isTagged: boolean;
  /** Whether `$bind` may name a plain field. */
  hasBinders?: boolean;
  /** Set while compiling a string that stands in for nodes. */
  isForNodes?: boolean;
}
