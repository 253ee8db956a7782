import { attachOnce, toNodes } from '@quoin/dom/nodes';
import { limitDepth, unshadowed } from '@quoin/dom/support';
import type { Stamp } from './stamp.ts';
import type { Content } from './values.ts';

/** A clone that shows a stamp's values, and will not change. */
export const stampOnce: (stamp: Stamp) => Node = /* @__PURE__ */ limitDepth(({ model, values }: Stamp) => {
  const nodes = model.clone();
  model.slots.forEach(({ writer, wish, position }, index) => {
    const node = nodes[model.targets[index]];
    const value = values[index];
    if (writer) writer.set(node, value);
    else if (wish) attachOnce(node, wish(value as never));
    else if (position === 'before') unshadowed(node).before(toNodes(value as Content, node.parentNode as Node));
    else node.appendChild(toNodes(value as Content, node));
  });
  return nodes[0];
});
