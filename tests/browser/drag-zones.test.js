import { useBrowser } from '../support/browser.js';
import { addDragKit } from '../support/drag-kit.js';

const tab = useBrowser();
const { run, drag, hold, press } = tab;

beforeEach(() => run(addDragKit));

const ITEM = [150, 20];
const NOWHERE = [600, 400];
const move = (...point) => tab.page.mouse.move(...point);
const release = () => tab.page.mouse.up();
const logged = () => run(() => log.splice(0).join(' '));
const dropped = () => run(() => drops.splice(0));
const proxyGone = () =>
  run(() => dom.waitFor(() => expect([proxy(), $('.over'), $('[data-dragging]')]).toEqual([null, null, null])));
const proxyAt = () => run(() => [proxy().getBoundingClientRect().left, proxy().getBoundingClientRect().top]);

describe('the order of hooks', () => {
  beforeEach(() => run(() => zones()));

  test('for a valid drop', async () => {
    await hold(ITEM);
    expect(await logged()).toBe('getDragData onBeforeDrag onMouseDown');
    await move(250, 20);
    expect(await logged()).toBe('startDrag onInitDrag onStartDrag onDrag');
    expect(await proxyAt()).toEqual([262, 40]);
    await move(350, 20);
    expect(await logged()).toBe('onDrag onDragEnter beforeDragEnter notifyEnter afterDragEnter');
    const look = () => run(() => [proxy().className, $('.x-dd-drop-icon > *').style.clipPath, $('#bin').className]);
    const refusing = await look();
    await move(351, 20);
    expect(await logged()).toBe('onDrag onDragOver beforeDragOver notifyOver onNodeEnter onNodeOver afterDragOver');
    const allowing = await look();
    expect([refusing[0], allowing[0], allowing[2]]).toEqual([
      'x-dd-drag-proxy x-dd-drop-nodrop',
      'x-dd-drag-proxy x-dd-drop-ok',
      'over',
    ]);
    expect(allowing[1]).not.toBe(refusing[1]);
    await move(351, 70);
    expect(await logged()).toBe(
      'onDrag onDragOver beforeDragOver notifyOver onNodeOut onNodeEnter onNodeOver afterDragOver',
    );
    await release();
    expect(await logged()).toBe(
      'onDragDrop beforeDragDrop notifyDrop onNodeOut onNodeDrop onValidDrop hideProxy afterValidDrop afterDragDrop endDrag onEndDrag onMouseUp',
    );
    expect(await dropped()).toEqual(['0>f1']);
    await proxyGone();
  });

  test('for a refused drop', async () => {
    await hold(ITEM, [350, 150], [360, 150]);
    expect(await logged()).toMatch(/notifyOver onContainerOver afterDragOver$/);
    await release();
    await proxyGone();
    expect(await logged()).toBe(
      'onDragDrop beforeDragDrop notifyDrop onContainerDrop onInvalidDrop beforeInvalidDrop notifyOut getRepairXY afterInvalidDrop afterDragDrop endDrag onEndDrag onMouseUp afterRepair',
    );
    expect(await run(() => $('#i0').getAnimations().length)).toBe(1);
  });

  test('for a drop on nothing', async () => {
    await hold(ITEM, '#f0', '#f1');
    await logged();
    await move(...NOWHERE);
    expect(await logged()).toBe('onDrag onDragOut beforeDragOut notifyOut onNodeOut afterDragOut');
    await run(
      () =>
        Object.assign(drag, { animRepair: false, beforeInvalidDrop: (target) => void log.push(`target:${target}`) }).id,
    );
    await release();
    expect(await logged()).toBe(
      'onInvalidDrop target:null getRepairXY afterRepair afterInvalidDrop endDrag onEndDrag onMouseUp',
    );
  });
});

test('a veto or an exception in any hook leaves no proxy behind, and the next drag works', async () => {
  await run(() => zones({ animRepair: false }));
  await drag(ITEM, '#f0', NOWHERE, '#f1');
  await drag(ITEM, [350, 150]);
  const hooks = await run(() => [...new Set(log)]);
  expect(hooks).toHaveLength(40);
  for (const [name, throws] of hooks.flatMap((hook) =>
    /before|onInit/i.test(hook)
      ? [
          [hook, true],
          [hook, false],
        ]
      : [[hook, true]],
  )) {
    await run(
      (hook, shouldThrow) => {
        const zone = /^(notify|onNode|onContainer)/.test(hook) ? drop : drag;
        const original = zone[hook];
        globalThis.restore = () => (zone[hook] = original);
        zone[hook] = () => shouldThrow && JSON.parse('');
      },
      name,
      throws,
    );
    const isFailure = /Invalid|Repair|Container/.test(name);
    await hold(ITEM);
    for (const point of [[350, 20], [351, 20], NOWHERE, [350, 150], [351, isFailure ? 150 : 70]]) await move(...point);
    await release();
    await proxyGone();
    expect(await run(() => restore() && takeErrors().length > 0), name).toBe(throws);
    await dropped();
    await hold(ITEM);
    await move(350, 20);
    await release();
    expect(await dropped(), name).toEqual(['0>f0']);
  }
});

test('three pixels are a click, a drag is not, and the right button starts nothing', async () => {
  await run(() => {
    zones();
    addEventListener('click', () => drops.push('click'));
    addEventListener('contextmenu', (event) => event.preventDefault());
  });
  await drag(ITEM, [153, 23]);
  expect([await logged(), await dropped()]).toEqual(['getDragData onBeforeDrag onMouseDown onMouseUp', ['click']]);
  await drag(ITEM, [154, 20]);
  expect([await logged(), await dropped()]).toEqual([expect.stringContaining('onStartDrag'), []]);
  await hold(ITEM, '#f0');
  await press('Escape');
  await release();
  expect(await dropped()).toEqual([]);
  await proxyGone();
  await tab.page.mouse.click(...ITEM);
  expect(await dropped()).toEqual(['click']);
  await logged();
  await tab.page.mouse.down({ button: 'right' });
  await move(350, 20);
  await tab.page.mouse.up({ button: 'right' });
  expect(await logged()).toBe('');
});

test('a key that follows a drop at once still clicks', async () => {
  await run(() => {
    zones();
    addEventListener('click', () => drops.push('click'));
    addEventListener('pointerup', () => {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
      document.body.click();
    });
  });
  await drag(ITEM, [154, 20]);
  expect(await dropped()).toContain('click');
});

test('only a handle starts a drag, and text outside it can be selected', async () => {
  await run(() => zones({ handle: '.grip' }));
  await drag(await tab.pointOf('#i0 span', 0.02), await tab.pointOf('#i0 span', 0.98));
  expect(await run(() => [`${getSelection()}`, log])).toEqual(['item 0', []]);
  await drag('#i1 .grip', '#f0');
  expect(await dropped()).toEqual(['1>f0']);
});

test('invalid handles, with what is inside them, locks and groups', async () => {
  await run(() => {
    zones();
    $('#i0 a').draggable = false;
  });
  const works = async (change, from = '#i0 span') => {
    await run(change);
    await drag(from, '#f0');
    await run(() => getSelection().removeAllRanges());
    return (await dropped()).length === 1;
  };
  expect(await works(() => {}, '#i0 a')).toBe(false);
  expect(await works(() => drag.removeInvalidHandleType('a'), '#i0 a')).toBe(true);
  expect(await works(() => drag.addInvalidHandleClass('item'))).toBe(false);
  expect(await works(() => [drag.removeInvalidHandleClass('item'), drag.addInvalidHandleId('i0')])).toBe(false);
  expect(await works(() => [drag.removeInvalidHandleId('i0'), drag.lock()])).toBe(false);
  expect(await works(() => [drag.unlock(), drop.lock()])).toBe(false);
  expect(await works(() => [drop.unlock(), drop.removeFromGroup('default'), drop.addToGroup('b')])).toBe(false);
  expect(await works(() => drag.addToGroup('b'))).toBe(true);
  expect(await works(() => drag.destroy())).toBe(false);
});

test('the target is what the pointer is really over, or within the padding of', async () => {
  await run(() => {
    zones({}, { targetSelector: '> .folder', padding: 30, onContainerDrop: () => drops.push('bin') });
    new DropTarget('f1', { notifyDrop: () => drops.push('inner') });
    append(host, { style: 'position:absolute;left:300px;top:0;width:200px;height:50px' });
  });
  for (const point of [
    [400, 25],
    [400, 75],
    [520, 100],
    [540, 100],
  ])
    await drag(ITEM, point);
  await hold(ITEM, [250, 400]);
  await run(() => applyStyles('bin', { top: '300px' }));
  await move(400, 325);
  await release();
  expect(await dropped()).toEqual(['inner', 'bin', '0>f0']);
});

test('constraints and ticks hold the proxy', async () => {
  await run(() => {
    zones();
    drag.setXConstraint(0, 100, 25);
    drag.setYConstraint(0, 0);
  });
  await hold(ITEM, [210, 300]);
  expect(await proxyAt()).toEqual([212, 40]);
  await move(800, 300);
  expect(await proxyAt()).toEqual([262, 40]);
  await run(
    () =>
      [
        drag.clearConstraints(),
        drag.constrainTo(append(host, { style: 'position:absolute;left:0;top:300px;width:400px;height:90px' }), 5),
      ].length,
  );
  await move(801, 30);
  expect(await proxyAt()).toEqual([195, 305]);
  await release();
});

test('with no selector, zones ask the Registry', async () => {
  await run(() => {
    Registry.register('i0', { name: 'first', handles: ['i1'] });
    Registry.register('f1', { name: 'folder', isHandle: false });
    new DragZone(host);
    new DropZone('bin', { onNodeDrop: (node, _source, _e, data) => drops.push(`${data.name}>${node.name}`) });
  });
  for (const from of ['#i0 span', '#i1 span']) await drag(from, '#f1');
  await run(() => Registry.unregister('i0'));
  for (const from of ['#i0 span', '#i1 span']) await drag(from, '#f1');
  expect(await dropped()).toEqual(['first>folder', 'first>folder']);
  expect(await run(() => [!!Registry.getHandle('f1'), Registry.getTarget('f1').name])).toEqual([false, 'folder']);
});

test('an outer scroller scrolls at its edge, even over an inner one, and the target follows', async () => {
  await run(() => {
    const folders = range(60, (n) => ({ cls: 'folder', id: `g${n}`, style: 'height:50px' }));
    applyStyles('bin', { overflow: 'auto' });
    overwrite('bin', { id: 'inner', style: 'height:2000px;overflow:auto', children: folders });
    zones({}, { containerScroll: true, onNodeEnter: (node) => void (globalThis.entered = node.id) });
  });
  const distanceAt = async (y) => {
    await move(380, y);
    return run(async () => {
      const before = $('#bin').scrollTop;
      await frames(8);
      return $('#bin').scrollTop - before;
    });
  };
  await hold(ITEM, [380, 100]);
  expect(await distanceAt(100)).toBe(0);
  const slow = await distanceAt(170);
  expect(slow).toBeGreaterThan(0);
  expect(await distanceAt(198)).toBeGreaterThan(slow);
  await run(() => dom.waitFor(() => expect(+entered.slice(1)).toBeGreaterThan(9), { timeout: 5000 }));
  expect(await run(() => $('#inner').scrollTop)).toBe(0);
  await release();
});

test('the proxy of a row keeps its columns, starts at the item, shows above a modal, and repeats no id', async () => {
  await run(() => {
    const cells = (n) => [
      { tag: 'td', id: `c${n}`, text: n },
      { tag: 'td', text: n === 0 ? 'a much longer cell' : 'x' },
    ];
    const table = {
      tag: 'table',
      style: 'width:400px',
      children: { tag: 'tbody', children: range(50, (n) => ({ tag: 'tr', id: `t${n}`, children: cells(n) })) },
    };
    append(host, { tag: 'dialog', style: 'height:200px', children: table }).showModal();
    $('#t30').scrollIntoView();
    new DragZone($('dialog'), { itemSelector: 'tr' });
  });
  const [x, y] = await tab.pointOf('#c31');
  await hold([x, y], [x + 5, y]);
  expect(await proxyAt()).toEqual([x + 17, y + 20]);
  await run(() => {
    const widths = (row) => [...row.cells].map((cell) => Math.round(cell.getBoundingClientRect().width));
    expect(widths(proxy().querySelector('tr'))).toEqual(widths($('#t31')));
    expect([proxy().matches(':popover-open'), proxy().querySelector('[id]')]).toEqual([true, null]);
  });
  await release();
});

test('rows may change during a drag; if the dragged one goes, the drag ends', async () => {
  await run(() => zones({}, { onNodeDrop: (_node, _source, _e, { record }) => drops.push(record) }));
  await hold(ITEM, '#f0');
  await run(() => void (rows.value = [{ id: 9 }, { id: 0, isNew: true }]));
  await release();
  expect(await dropped()).toEqual([{ id: 0, isNew: true }]);
  for (const end of [() => void (rows.value = rows.value.slice(1)), () => unmount()]) {
    await hold(ITEM, [350, 20]);
    await run(end);
    await proxyGone();
    await release();
    expect([await dropped(), await logged()]).toEqual([[], expect.stringContaining('onEndDrag')]);
  }
});

test('the keyboard reaches every node of every target in the group, with the same hooks', async () => {
  await run(() => {
    zones({ messages: { cancelled: ({ item }) => `Abgebrochen: ${item}` } });
    new DropTarget(append(host, { 'aria-label': 'Trash', text: 'x' }), { notifyDrop: () => drops.push('trash') });
    new DropTarget(append(host, { text: 'x' }), { ddGroup: 'other' });
    $('#i2').focus();
  });
  const said = () => run(() => $('[aria-live]').textContent);
  await press('Space');
  expect([await logged(), await said()]).toEqual([
    'getDragData onBeforeDrag onMouseDown startDrag onInitDrag onStartDrag',
    expect.stringContaining('Picked up :: item 2'),
  ]);
  await press('ArrowDown', 'ArrowDown');
  expect(await said()).toBe('folder 1, position 2 of 3.');
  await press('Space', 'Space', 'ArrowUp', 'Enter', 'Space', 'ArrowDown', 'Escape');
  expect([await dropped(), await said()]).toEqual([['2>f1', 'trash'], 'Abgebrochen: :: item 2 link']);
  await press('Space', 'ArrowDown');
  await drag(ITEM, '#f1');
  expect(await dropped()).toEqual(['0>f1']);
  await proxyGone();
});

tab.inPage('a zone takes the same listeners for any number of items, and ends with its owner', () => {
  const listeners = trackListeners();
  const counts = [10, 10_000].map((count) => {
    const end = mount(
      { ref: (el) => void new DragZone(el, { itemSelector: 'p' }), children: list(range(count), template('<p></p>')) },
      host,
    );
    const { length } = listeners;
    end();
    return [length, listeners.length];
  });
  expect(counts).toEqual([
    [4, 0],
    [4, 0],
  ]);
});
