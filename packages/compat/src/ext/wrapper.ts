import { unshadowed } from '@quoin/dom/support';

/** What `Ext.get` and `Ext.fly` give. The methods are in `ExtElement`; this is the part that the rest needs. */
export interface Wrapper {
  dom: HTMLElement;
}

/** An element, its id, or its wrapper. */
export type El = Element | ShadowRoot | string | Wrapper;

/** The node of a wrapper; anything else as it is. */
export function unwrap<Value>(value: Value | Wrapper): Exclude<Value, Wrapper> | HTMLElement {
  // A form shows its fields as properties, so a node may have a `dom` too.
  const isWrapper = typeof value === 'object' && !!value && 'dom' in value && !('nodeType' in value);
  return (isWrapper ? value.dom : value) as Exclude<Value, Wrapper>;
}

let lastId = 0;

/** A unique id. Given an element, it is that element's id, which is set if it had none. */
export function id(el?: Element | Wrapper | null, prefix = 'ext-gen'): string {
  const node = unwrap(el);
  const given = unshadowed(node)?.id;
  if (given) return given;
  let fresh: string;
  do fresh = prefix + ++lastId;
  while (globalThis.document?.getElementById(fresh));
  if (node) node.setAttribute('id', fresh);
  return fresh;
}
