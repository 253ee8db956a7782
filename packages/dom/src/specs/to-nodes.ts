import { Handlers } from '../events/handlers.ts';
import { own, type Stop } from '../support/owner.ts';
import { visitChild } from './children.ts';
import { contentNode, createElement } from './namespaces.ts';
import { parseHtml } from './parse-html.ts';
import { whenPlaced } from './placing.ts';
import { refsOf } from './read-spec.ts';
import { snapshot } from './snapshot.ts';
import type { Child, Ref, Spec } from './types.ts';
import { writeAttribute } from './write-attribute.ts';

/** Calls a ref, and hands its cleanup to the running owner. */
export function callRef(ref: Ref, el: Element): void {
  const cleanup = ref(el as HTMLElement);
  if (typeof cleanup === 'function') own(cleanup as Stop);
}

function toElement(spec: Spec, parent: Node, depth: number): Element {
  const { tag, attributes, content } = snapshot(spec);
  const el = createElement(tag, parent);
  for (const [name, value] of attributes) writeAttribute(el, name, value);
  if (content.length) contentNode(el).appendChild(toNodes(content, el, depth));
  if (spec.on) new Handlers(el).setOwned(spec.on);
  for (const ref of refsOf(spec)) whenPlaced(() => callRef(ref, el));
  return el;
}

/** Renders any child once, as nodes that suit `parent`. */
export function toNodes(child: Child, parent: Node, depth = 0): DocumentFragment {
  const nodes = document.createDocumentFragment();
  visitChild(
    child,
    depth,
    {
      text: (text) => nodes.append(text),
      markup: (markup) => nodes.append(parseHtml(markup, parent)),
      node: (node) => nodes.append(node),
      spec: (spec, specDepth) => nodes.append(toElement(spec, parent, specDepth)),
    },
    parent,
  );
  return nodes;
}
