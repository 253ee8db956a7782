import { Handlers } from '../events/handlers.ts';
import { controls } from '../optional/controls.ts';
import { visitChild } from '../specs/children.ts';
import { readSpec, refsOf, signalOf, valueNamed, valueNow } from '../specs/read-spec.ts';
import type { Child, Ref, Spec, Wishes } from '../specs/types.ts';
import { unexpected } from '../support/errors.ts';
import { own, type Stop } from '../support/owner.ts';
import { current } from '../support/values.ts';
import { createElement } from './names.ts';
import { contentNode } from './namespaces.ts';
import { parseHtml } from './parse-html.ts';
import { whenPlaced } from './placing.ts';

/** Calls a ref, and hands its cleanup to the running owner. */
export function callRef(ref: Ref, el: Element): unknown {
  if (typeof ref !== 'function') throw unexpected('a function as a ref', ref);
  const result = ref(el as HTMLElement);
  if (typeof result === 'function') own(result as Stop);
  return result;
}

/** Attaches what an element that is rendered once wishes for. Its `bind` is only shown. */
export function attachOnce(el: Element, wishes: Wishes): void {
  const { on, ref } = wishes;
  const bind = signalOf(wishes);
  if (bind) controls.bind(el, current(bind));
  if (on) new Handlers(el).setOwned(on);
  for (const each of refsOf(ref)) whenPlaced(() => callRef(each, el));
}

function toElement(spec: Spec, parent: Node, depth: number): Element {
  const { tag, settings, content } = readSpec(spec);
  const el = createElement(tag, valueNamed(settings, 'is'), parent);
  for (const setting of settings) setting.attribute.set(el, valueNow(setting));
  if (content.length) contentNode(el).appendChild(toNodes(content, el, depth));
  attachOnce(el, spec);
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
      checkpoint() {
        const last = nodes.lastChild;
        return () => {
          while (nodes.lastChild && nodes.lastChild !== last) nodes.removeChild(nodes.lastChild);
        };
      },
    },
    parent,
  );
  return nodes;
}
