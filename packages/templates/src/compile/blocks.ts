import { current } from '@quoin/dom/internal';
import type { Block, Part, Read } from '../parse/tree.ts';

/** Compiles a `<tpl>` block for either back end. `join` puts the turns of a loop together. */
export function compileBlock<Result>(
  block: Block,
  compileBody: (body: Part[]) => Read<Result>,
  join: (turns: Result[]) => Result,
): Read<Result> {
  if (block.kind === 'choice') {
    const branches = block.branches.map(({ test, body }) => ({ test, render: compileBody(body) }));
    return (data, scope) => {
      for (const { test, render } of branches) if (!test || test(data, scope)) return render(data, scope);
      return join([]);
    };
  }
  const render = compileBody(block.body);
  return (parent, outer) => {
    const value = block.read(parent, outer);
    const items: unknown[] = Array.isArray(value) ? value : value == null ? [] : [value];
    const count = items.length;
    return join(items.map((item, index) => render(current(item), { place: index + 1, count, parent, outer })));
  };
}
