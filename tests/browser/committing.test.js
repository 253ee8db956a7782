// The keys that commit and cancel lazy typing, and the wait of a debounced handler.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press } = tab;

describe.each(['a row', 'a signal'])('lazy typing in %s', (kind) => {
  const show = (tag, onKey) =>
    run(
      (kind, tag, onKey) => {
        const rows = signal([{ id: 1, name: 'a' }]);
        const [isOpen, log] = [signal(true), []];
        const editor =
          kind === 'a row'
            ? list(rows, template(`<${tag} $bind.lazy="{name}">${tag === 'input' ? '' : `</${tag}>`}`), { key: 'id' })
            : { tag, 'bind.lazy': field(rows, 0, 'name') };
        function handler(_, el) {
          log.push(rows.value[0].name);
          if (onKey === 'close') isOpen.value = false;
          if (onKey === 'blur') el.blur();
        }
        const on = { [`keydown ${tag}`]: { keys: ['Enter', 'Escape'], handler } };
        const isShown = computed(() => isOpen.value && rows.value[0].name !== 'agone');
        mount({ on, children: [() => isShown.value && editor, { tag: 'button' }] }, host);
        globalThis.look = () => [rows.value[0].name, $(tag)?.value ?? null, log];
        $(tag).focus();
      },
      kind,
      tag,
      onKey,
    ).then(() => press('End'));
  const look = () => run(() => globalThis.look());

  test('is committed before a handler of Enter closes its editor', async () => {
    await show('input', 'close');
    await press('b', 'Enter');
    expect(await look()).toEqual(['ab', null, ['ab']]);
  });

  test('lets that handler run once, though the commit has removed the editor', async () => {
    await show('input', 'close');
    await press(...'gone', 'Enter');
    expect(await look()).toEqual(['agone', null, ['agone']]);
  });

  test.each(['close', 'blur', 'stay'])('is dropped by Escape, whose handler has the input %s', async (onKey) => {
    await show('input', onKey);
    await press('b', 'Escape', 'Tab');
    expect(await look()).toEqual(['a', onKey === 'close' ? null : 'a', ['a']]);
  });

  test('goes on after Escape, and after Enter in a textarea', async () => {
    await show('textarea', 'stay');
    await press('x', 'Escape', 'End', 'b', 'Enter', 'c', 'Tab');
    expect(await look()).toEqual(['ab\nc', 'ab\nc', ['a', 'a']]);
  });
});

tab.inPage(
  'a debounced handler waits for each control by itself, but not for each target of another event',
  async () => {
    const log = [];
    const note = { debounce: 10, handler: (e, el) => log.push(`${e.type} ${el.id}${el.value}`) };
    const on = { 'input input': note, 'change input': note, 'click input': note };
    const unmount = mount({ on, children: list(['a', 'b'], template('<input id="{.}">')) }, host);
    const actAll = () => {
      for (const type of ['input', 'change', 'click'])
        for (const value of '12') for (const el of $$('input')) dom.fireEvent[type](el, { target: { value } });
    };
    actAll();
    await sleep(50);
    actAll();
    unmount();
    await sleep(50);
    expect(log).toEqual(['input a2', 'input b2', 'change a2', 'change b2', 'click b2']);
  },
);
