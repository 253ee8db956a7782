// What a drop does to data that several lists share.
import fc from 'fast-check';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, drag, pointOf, press } = tab;

describe('a tree in one signal', () => {
  const node = (id, ...kids) => ({ id, kids });
  const outline = (nodes) => nodes.map(({ id, kids }) => (kids.length ? `${id}(${outline(kids)})` : id)).join(' ');

  const show = (nodes, isReversed = false) =>
    run(
      (first, isReversed) => {
        globalThis.tree = signal(first);
        globalThis.seen = [];
        globalThis.told = [];
        tree.subscribe((value) => seen.push(value));
        const onChange = ({ record, to, toIndex }) => told.push(to.value[toIndex] === record);
        const branch = (rows, id) => ({
          id: `in-${id}`,
          style: 'padding-bottom:12px;margin-left:30px',
          ref: sortable(rows, { group: 'tree', onChange }),
          children: list(
            isReversed ? () => rows.value.toReversed() : rows,
            (row, index) => {
              const at = isReversed ? rows.value.findIndex(({ id }) => id === row.id) : index();
              return {
                cls: 'node',
                children: [{ id: row.id, text: row.id, style: 'height:20px' }, branch(field(rows, at, 'kids'), row.id)],
              };
            },
            { key: 'id' },
          ),
        });
        mount(branch(tree, 'root'), host);
      },
      nodes,
      isReversed,
    );
  const dropBefore = async (id, other) => drag(`#${id}`, await pointOf(`#${other}`, 0.5, 0.15));
  async function dropInto(id, parent) {
    const [x, y] = await pointOf(`#in-${parent}`, 0.5, 1);
    await drag(`#${id}`, [x, y - 5]);
  }
  const shown = () =>
    run(() => {
      const read = (branch) => [...branch.children].map(({ children: [{ id }, kids] }) => ({ id, kids: read(kids) }));
      return read($('#in-root'));
    });

  test.each([
    ['x', 'r', 'p(y) q(z) x r'],
    ['p', 'z', 'q(p(x y) z) r'],
    ['z', 'p', 'z p(x y) q r'],
    ['r', 'y', 'p(x r y) q(z)'],
    ['y', 'z', 'p(x) q(y z) r'],
  ])('%s dropped before %s is one write, and onChange is told where it is', async (id, other, expected) => {
    await show([node('p', node('x'), node('y')), node('q', node('z')), node('r')]);
    await dropBefore(id, other);
    expect([outline(await shown()), ...(await run(() => seen.slice(1))).map(outline)]).toEqual([expected, expected]);
    expect(await run(() => told)).toSatisfy((answers) => answers.length && answers.every(Boolean));
  });

  test('levels that are shown last first take a row on the side where it was dropped', async () => {
    await show([node('p'), node('q', node('z'))], true);
    await dropBefore('p', 'z');
    expect([outline(await shown()), ...(await run(() => seen.slice(1))).map(outline)]).toEqual(['q(p z)', 'q(z p)']);
  });

  test('after any moves in any tree, the data holds each node once, where it was dropped', async () => {
    const IDS = [...'abcdefg'];
    const index = fc.nat(IDS.length - 1);
    const cases = fc.record({
      parents: fc.array(fc.nat(), { minLength: IDS.length, maxLength: IDS.length }),
      moves: fc.array(fc.tuple(index, index, fc.boolean()), { minLength: 6, maxLength: 6 }),
    });
    let made = 0;
    for (const { parents, moves } of fc.sample(cases, { seed: 20261224, numRuns: 6 })) {
      const root = node('root');
      const nodes = IDS.map((id) => node(id));
      for (const [at, each] of nodes.entries()) (nodes[(parents[at] % (at + 1)) - 1] ?? root).kids.push(each);
      const parentOf = (each) => [root, ...nodes].find(({ kids }) => kids.includes(each));
      const holds = (outer, each) => outer === each || outer.kids.some((kid) => holds(kid, each));
      await show(root.kids);
      for (const [from, to, isInto] of moves) {
        const [moved, other] = [nodes[from], nodes[to]];
        if (holds(moved, other)) continue;
        await (isInto ? dropInto : dropBefore)(moved.id, other.id);
        parentOf(moved).kids.splice(parentOf(moved).kids.indexOf(moved), 1);
        const { kids } = isInto ? other : parentOf(other);
        kids.splice(isInto ? kids.length : kids.indexOf(other), 0, moved);
        expect([await run(() => tree.value), await shown()]).toEqual([root.kids, root.kids]);
        made++;
      }
    }
    expect(made).toBeGreaterThan(18);
  });
});

describe.each(['id', null])('two columns that filter one array, with the key %s', (key) => {
  beforeEach(() =>
    run((key) => {
      globalThis.rows = signal([...'abc'].map((id) => ({ id, state: id < 'c' ? 'first' : 'second' })));
      const card = template('<div id="{id}" tabindex="0" style="height:40px">{id}</div>');
      const column = (state) => ({
        id: state,
        style: 'width:200px;height:200px',
        ref: sortable(rows, {
          group: 'g',
          onChange: ({ record }) => (rows.value = rows.value.map((row) => (row === record ? { ...row, state } : row))),
        }),
        children: list(() => rows.value.filter((row) => row.state === state), card, { key: key ?? undefined }),
      });
      mount({ style: 'display:flex', children: ['first', 'second'].map(column) }, host);
    }, key),
  );
  const columns = () => run(() => texts('#first, #second'));

  test('each onChange gets the record as it is by then', async () => {
    await drag('#a', await pointOf('#c', 0.5, 0.9));
    expect(await columns()).toEqual(['b', 'ca']);
    await drag('#c', await pointOf('#b', 0.5, 0.1));
    expect(await columns()).toEqual(['cb', 'a']);
  });

  test('focus follows a row that only onChange takes to the other column', async () => {
    await tab.page.focus('#a');
    await press('Space', 'ArrowRight', 'Space');
    expect([await columns(), await run(() => document.activeElement.id)]).toEqual([['b', 'ac'], 'a']);
  });
});
