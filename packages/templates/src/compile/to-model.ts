import { entryOf } from '@quoin/dom/support';
import { type NodeSource, STYLE_MARKER } from '../runtime/model.ts';
import type { Slot } from '../runtime/slots.ts';
import type { Compiler, WalkStep } from './builder.ts';

/** A slot whose node does not have its number yet. */
export type PlacedSlot = [node: Node, make: (target: number) => Slot | Slot[]];

/** Such elements would start to load or run in the page's document, even as part of a model. */
const STARTS_ALONE = /<(\S*-|img|image|video|audio|use)| (is|src|background)=/;

/** Makes a model of a root from which all markers have been taken. */
export function compileModel(root: Node, slots: PlacedSlot[], language: string, { build }: Compiler): NodeSource {
  const steps: WalkStep[] = [];
  const reached = new Map<Node, number>([[root, 0]]);
  const targets = new Map<Node, number>([[root, 0]]);
  const made = slots.map(([target, make]) => {
    const way: Node[] = [];
    let node = target;
    for (; !reached.has(node); node = node.previousSibling ?? (node.parentNode as Node)) way.push(node);
    for (const next of way.reverse()) {
      reached.set(next, steps.push([reached.get(node) as number, next.previousSibling ? 'nextSibling' : 'firstChild']));
      node = next;
    }
    return make(entryOf(targets, target, () => targets.size));
  });
  const markup = (root as Element).outerHTML ?? '';
  let model = build.root(language, root);
  if (markup.includes(` ${STYLE_MARKER}=`)) model = build.withStyles(model);
  if (!STARTS_ALONE.test(markup)) model = build.inPage(model);
  const kept = Array.from(targets.keys(), (node) => reached.get(node) as number);
  return build.readModel(model, build.walk(steps, kept), ...made);
}
