import type { Scope } from '@quoin/templates/runtime';

/** What a part of a template sees while it is applied. */
export interface Frame extends Scope {
  values: unknown;
  outer?: Frame;
  /** The name of the property, in a `foreach`. */
  key?: string;
}

export type Evaluate<Result = unknown> = (frame: Frame) => Result;

/** What all the parts of one template share. */
export interface Setting {
  source: string;
  /** The template, which is `this`. */
  host: object;
  formats: Record<string, unknown>;
}
