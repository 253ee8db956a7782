import { bindControl } from '../controls/state.ts';
import { listen } from '../events/handlers.ts';
import { createElement } from '../nodes/names.ts';
import { contentNode } from '../nodes/namespaces.ts';
import { parseHtml } from '../nodes/parse-html.ts';
import { whenPlaced } from '../nodes/placing.ts';
import { visitChild } from '../specs/children.ts';
import { callRef, readSpec, refsOf, signalOf, valueNamed, valueNow } from '../specs/read-spec.ts';
import type { Child, Directives, Spec } from '../specs/types.ts';
import { current } from '../support/values.ts';

/** Attaches the directives of an element that is rendered once. Its `bind` is only shown. */
function attachOnce(el: Element, directives: Directives): void {
  const { on, ref } = directives;
  const bind = signalOf(directives);
  if (!WITHOUT_CONTROLS && bind) bindControl(el, current(bind));
  if (on) listen(el, on);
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
      render: (other, within) => toNodes(other as Child, within as Node),
      attach: attachOnce,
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
