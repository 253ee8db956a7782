import { INPUTS } from './inputs.js';
import { addSortKit } from './sort-kit.js';

/** The tests of `sortable`'s options, for one kind of input. */
export function testOptionsWith(tab, name) {
  const { run } = tab;
  const AFTER_B = { over: ['#b', 0.5, 0.8], keys: ['Down'] };
  const BEFORE_X = { over: ['#x', 0.5, 0.2], keys: ['Right'] };
  const isRefused = () => run(() => !!$('.x-dd-drop-nodrop') && !$('.x-dd-drop-indicator'));
  let input;

  beforeEach(async () => {
    input = await INPUTS[name](tab);
    await run(addSortKit);
    await run(() => {
      const plain = board;
      // A short hold keeps the touch tests quick.
      globalThis.board = (contents, { options = {}, ...rest } = {}) =>
        plain(contents, {
          ...rest,
          options: contents.map((_, index) => ({ delay: 5, ...(options[index] ?? options) })),
        });
    });
  });

  async function carry(row, ...places) {
    await input.pickUp(row);
    for (const place of places) await input.goTo(place);
  }

  test('canDrag keeps a row in its place, and onStart and onEnd are around every drag', async () => {
    await run(() => {
      const note = (step) => (each) => log.push(step + (each.id ?? each.record.id));
      board(['abc'], {
        options: {
          canDrag: ({ id }) => id !== 'c',
          onStart: note('start '),
          onChange: note('change '),
          onEnd: note('end '),
        },
      });
    });
    await carry('#c', { over: ['#a', 0.5, 0.2], keys: ['Up'] });
    await input.drop();
    await carry('#a', AFTER_B);
    await input.cancel();
    await carry('#a', AFTER_B);
    await input.drop();
    expect(await run(() => [data(), log.join()])).toEqual(['bac', 'start a,end a,start a,change a,end a']);
  });

  test('canDrop refuses a place and shows it, and is asked what onChange is told', async () => {
    await run(() => {
      const canDrop = (move) => (globalThis.asked = move).toIndex > 0;
      board(['ab', 'xy'], { options: [{ canDrop: () => false }, { canDrop, onChange: (move) => log.push(move) }] });
    });
    await carry('#a', BEFORE_X);
    expect(await isRefused()).toBe(true);
    await input.drop();
    await run(() => finish());
    expect(await run(() => data())).toBe('ab|xy');
    await carry('#a', BEFORE_X, { over: ['#x', 0.5, 0.8], keys: ['Down'] });
    expect(await isRefused()).toBe(false);
    await input.drop();
    await run(() => expect([data(), log, asked.toIndex]).toEqual(['b|xay', [asked], 1]));
  });

  test('copy leaves the row, is called once for a drag, and does not apply within its own list', async () => {
    await run(() => {
      const copy = ({ id }) => log.push('copy') && { id: id.toUpperCase() };
      const onChange = ({ record }) => log.push(record.id);
      board(['ab', 'x'], {
        options: [
          { copy, onChange },
          { canDrop: () => true, onChange },
        ],
      });
    });
    await carry('#a', BEFORE_X);
    await input.drop();
    await carry('#a', AFTER_B);
    await input.drop();
    expect(await run(() => [data(), log])).toEqual(['ba|Ax', ['copy', 'A', 'a']]);
  });

  const TILES = '.list{display:grid;grid-template-columns:repeat(3,80px);gap:9px}';
  const UNEVEN = '.list{display:flex;flex-direction:column;gap:8px} #a{height:70px} #c,#x{height:55px}';
  const CHIPS = '.list{display:flex;flex-wrap:wrap;gap:6px} .card{width:70px} #a{width:150px} #d{width:100px}';
  test.each([
    ['rows of different heights', ['abcd'], UNEVEN, '#a', { over: ['#c', 0.5, 0.8], keys: ['Down', 'Down'] }, 'bcad'],
    ['another list', ['abc', 'xy'], UNEVEN, '#a', BEFORE_X, 'bc|axy'],
    ['an empty list', ['ab', ''], UNEVEN, '#a', { over: ['#list1'], keys: ['Right'] }, 'b|a'],
    ['a grid', ['abcdefg'], TILES, '#e', { over: ['#b', 0.2], keys: ['Up'] }, 'aebcdfg'],
    ['another grid', ['ab', 'xyz'], TILES, '#a', { over: ['#x', 0.2], keys: ['Down'] }, 'b|axyz'],
    ['chips that wrap', ['abcde'], CHIPS, '#a', { over: ['#c', 0.8], keys: ['Right', 'Right'] }, 'bcade'],
    [
      'a reversed row',
      ['abc'],
      '.list{display:flex;flex-direction:row-reverse} .card{width:60px} #a{width:90px}',
      '#a',
      { over: ['#b', 0.2], keys: ['Left'] },
      'bac',
    ],
    [
      'a window',
      ['abcdefghijklmnopqrstuvwxyz'],
      '.list{height:300px;overflow:auto} #a{height:70px}',
      '#a',
      { over: ['#c', 0.5, 0.8], keys: ['Down', 'Down'] },
      'bcadefghijklmnopqrstuvwxyz',
    ],
  ])(
    'animate, in %s: rows slide to where the drop leaves them, and the copy settles',
    async (title, contents, css, row, place, expected) => {
      await run(
        (contents, css, isWindowed) =>
          board(contents, { css, options: { animate: true }, kind: isWindowed ? windowed : list, ref: animated() }),
        contents,
        css,
        title === 'a window',
      );
      await input.pickUp(row);
      await input.goTo(place);
      await run(async (row) => {
        await finish();
        expect([$('.x-dd-drop-indicator'), $('.x-dd-drop-icon').checkVisibility()]).toEqual([null, false]);
        globalThis.others = () =>
          $$(`#host .card:not(${row})`)
            .filter((el) => boxOf(el)[1] < 300)
            .map((el) => [el.id, ...boxOf(el)])
            .sort();
        globalThis.foreseen = others();
        // The copy is to be looked at on its way, however slow the machine.
        const { animate } = Element.prototype;
        Element.prototype.animate = function (...values) {
          return Object.assign(animate.apply(this, values), { playbackRate: 0 });
        };
      }, row);
      await input.drop();
      await run(
        async (row, expected) => {
          expect([data(), others(), getComputedStyle($(row)).opacity]).toEqual([expected, foreseen, '0']);
          seek(0.999);
          expect(boxOf('.x-dd-drag-proxy').slice(0, 2)).toEqual(boxOf(row).slice(0, 2));
          for (const animation of document.getAnimations()) animation.playbackRate = 1;
          await finish();
          expect([others(), $('.x-dd-drag-proxy'), document.getAnimations(), $('#host [inert]')]).toEqual([
            foreseen,
            null,
            [],
            null,
          ]);
        },
        row,
        expected,
      );
    },
  );

  test('animate: a cancelled drag leaves every row as it was', async () => {
    await run(() => {
      board(['abc', 'xy'], { options: { animate: true } });
      globalThis.look = () => $$('#host *').map((el) => [boxOf(el), getComputedStyle(el).opacity]);
      globalThis.before = look();
    });
    await carry('#a', BEFORE_X);
    await run(async () => {
      await finish();
      expect([boxOf('#b')[1], boxOf('#x')[1], boxOf('#list1')[3]]).toEqual([0, 40, 120]);
    });
    await input.cancel();
    await run(async () => {
      await finish();
      expect([look(), document.getAnimations()]).toEqual([before, []]);
    });
  });
}
