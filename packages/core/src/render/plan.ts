import { computed } from '@preact/signals-core';
import {
  type Child,
  checkDepth,
  current,
  entryDepth,
  isCollection,
  isLive,
  isNode,
  parseHtml,
  Raw,
  readSpec,
  type Spec,
  textOf,
  View,
} from '@quoin/dom/internal';
import { Stamp } from '@quoin/templates/internal';
import { currentWatcher } from '../ownership/watcher.ts';
import { ElementPiece, type ElementPlan } from './element.ts';
import { Fragment } from './fragment.ts';
import { Group } from './group.ts';
import { NodePiece, TextPiece } from './leaves.ts';
import { LiveView, type Plan } from './piece.ts';
import { StampPiece } from './stamp.ts';

/** Trusted markup, which is its shape: it is parsed again only when it changes. */
class MarkupPiece extends Group {
  override update(markup: string, before?: Node | null): void {
    if (before === undefined) return;
    const nodes = [...parseHtml(markup, this.host.node).childNodes];
    this.show(
      nodes.map((node) => planOf(node.nodeType === 3 ? node.nodeValue : node)),
      before,
    );
  }
}

/** Makes each function in a `cls` or `style` a computed, so that it runs alone when its own signals change. */
function isolate(entries: object): object {
  const owner = currentWatcher();
  const wrap = (entry: unknown): unknown => {
    if (typeof entry !== 'function') return isCollection(entry) && !isLive(entry) ? isolate(entry) : entry;
    const run = owner?.cleanups;
    return computed(() => {
      owner?.catchUp();
      // The owner may just have run again, and put this entry out of use.
      return owner?.cleanups === run ? current(entry) : undefined;
    });
  };
  if (Array.isArray(entries)) return entries.map(wrap);
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, wrap(entry)]));
}

// A fragment is empty once it has been shown, but still stands for those nodes.
const fragmentNodes = new WeakMap<Node, Node[]>();

function nodePlan(node: Node): Plan {
  if (node.nodeType !== 11) return { Piece: NodePiece, shape: node, key: node, value: node };
  if (node.firstChild) fragmentNodes.set(node, [...node.childNodes]);
  return planOf(fragmentNodes.get(node));
}

function stampPlan(stamp: Stamp): Plan {
  const { model, values } = stamp;
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] === 'object' && !model.slots[index].attribute)
      values[index] = planOf(values[index] as Child);
  }
  return { Piece: StampPiece, shape: model, key: undefined, value: stamp };
}

function plansOf(children: readonly Child[], depth: number): Plan[] {
  const plans: Plan[] = new Array(children.length);
  for (let index = 0; index < plans.length; index++)
    plans[index] = planOf(children[index], entryDepth(children[index], depth));
  return plans;
}

function specPlan(spec: Spec, depth: number): Plan {
  checkDepth(depth);
  const { tag, attributes, content } = readSpec(spec, isolate);
  const value: ElementPlan = { spec, attributes, content: plansOf(content, depth) };
  return { Piece: ElementPiece, shape: tag, key: spec.key ?? undefined, value };
}

/** Checks a child through and through, before anything is written: a bad one leaves the page as it was. */
export function planOf(child: Child, depth = 0): Plan {
  const text = textOf(child);
  if (text !== undefined) return text ? { Piece: TextPiece, value: text } : { Piece: Group, value: [] };
  if (child instanceof Stamp) return stampPlan(child);
  if (Array.isArray(child)) return { Piece: Group, value: plansOf(child, depth) };
  if (child instanceof View) {
    if (child instanceof LiveView) return child.plan();
    return { Piece: Fragment, value: (parent: Node) => planOf(child.content(parent)) };
  }
  if (child instanceof Raw) return { Piece: MarkupPiece, shape: `${child}`, value: `${child}` };
  if (isLive(child)) return { Piece: Fragment, value: () => planOf(current(child) as Child) };
  return isNode(child) ? nodePlan(child) : specPlan(child as Spec, depth + 1);
}
