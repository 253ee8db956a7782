import { bindControl } from '../controls/state.ts';
import { controlWriter } from '../controls/writer.ts';
import type { Writer } from '../nodes/writers.ts';

export interface Controls {
  /** Adds to `plain` what an attribute or property means for the live state of a control. */
  writer(tag: string, name: string, isProperty: boolean, plain: Writer): Writer;
  bind(el: Element, state: unknown): void;
}

export const controls: Controls = {
  writer: (_, name, isProperty, plain) => controlWriter(name, isProperty, plain),
  bind: bindControl,
};
