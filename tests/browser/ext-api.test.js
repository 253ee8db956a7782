import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage, run } = tab;

inPage("DomHelper keeps Ext's trust rules, without its faults", () => {
  const { DomHelper } = Ext;
  const spec = {
    tag: 'a',
    href: 'javascript:void 0',
    onclick: 'go("a")',
    'data-stage': 1,
    hidden: false,
    style: () => ({ fontSize: '1px' }),
    html: 'lost',
    cn: ['<b>', { tag: 'source' }, { html: 0 }],
  };
  expect(DomHelper.createHtml(spec)).toBe(
    '<a href="javascript:void 0" onclick="go(&quot;a&quot;)" data-stage="1" style="font-size:1px"><b><source/><div>0</div></a>',
  );
  expect(DomHelper.append(Ext.get(host), [{}, { id: 'last' }], true)).toBe(Ext.get('last'));
  expect(DomHelper.insertHtml('AfterBegin', Ext.fly(host), '<i></i><u></u>').localName).toBe('i');
  expect(DomHelper.createDom([{}, {}])).toBeInstanceOf(DocumentFragment);
  DomHelper.useDom = true;
  expect([DomHelper.append(host, { cn: '<b>' }).innerHTML, DomHelper.overwrite(host, '<b></b>').localName]).toEqual([
    '&lt;b&gt;',
    'b',
  ]);
  expect(markup({ children: '<b>' })).toBe('<div>&lt;b&gt;</div>');
});

inPage('the wrapper finds, changes and removes', () => {
  host.innerHTML = '<ul class="list"><li>a</li><li class="on"><b>b</b></li></ul>';
  const item = Ext.get($('.on'));
  expect([Ext.get('none'), Ext.fly(item), Ext.get(item.id), item.id]).toEqual([null, item, item, $('.on').id]);
  item.addClass('x y').removeCls('y').toggleClass('z').replaceClass('on', 'off');
  expect([item.dom.className, item.hasClass('x'), item.is('li:last')]).toEqual(['x z off', true, true]);
  expect([item.up('.list').dom, item.up('#host', 1), item.up('body'), item.down('b').dom, item.query('b')]).toEqual([
    $('ul'),
    null,
    null,
    $('b'),
    [$('b')],
  ]);
  expect(Ext.query('+ li', $('li'))).toEqual([item.dom]);
  expect([
    Ext.DomQuery.is(item, '.x'),
    Ext.DomQuery.getStyle(item, 'display'),
    Ext.select('li', true, host).getCount(),
  ]).toEqual([true, 'list-item', 2]);
  expect(item.update('<i>c</i>').dom.innerHTML).toBe('<i>c</i>');
  item.remove();
  expect(host.textContent).toBe('a');
  Ext.DomQuery.matchers.push({ re: /^\$(\w+)/, select: 'n = byName(n, "{1}");' });
  expect(() => Ext.query('li$a')).toThrow('(nodes, ...captures) => nodes');
});

inPage('the wrapper walks and changes the tree', () => {
  const box = Ext.fly(document.body).createChild({ cls: 'a', cn: [{ tag: 'i' }, { tag: 'b' }, { tag: 'u' }] });
  const [i, b, u] = [...box.dom.children].map(Ext.get);
  const found = [
    box.first(),
    box.last(),
    box.first('b'),
    box.child('u'),
    i.next('u'),
    u.prev(),
    b.parent(),
    b.parent('body'),
  ];
  expect(found.map((each, index) => each === [i, u, b, u, u, b, box, Ext.getBody()][index])).toEqual(
    range(8, () => true),
  );
  expect([i.first(), u.next(), box.child('p'), box.last(null, true), box.select('i, b').getCount()]).toEqual([
    null,
    null,
    null,
    u.dom,
    2,
  ]);
  expect(box.createChild({ tag: 's' }, b, true)).toBe(b.dom.previousSibling);
  expect([box.appendChild(i.id) === i, box.insertFirst(u) === u, b.appendTo(i) === b]).toEqual([true, true, true]);
  box.insertFirst({ tag: 'q' });
  box.insertHtml('beforeEnd', '<p></p>');
  u.on('click', () => reportError(new Error('destroyed')));
  u.destroy();
  u.dom.click();
  expect(
    box
      .query('*')
      .map((el) => el.localName)
      .join(),
  ).toBe('q,s,i,b,p');
  expect([Ext.getDom(b.id), Ext.getDom(b), Ext.getDom('none'), Ext.getHead().dom, Ext.getDoc().dom]).toEqual([
    b.dom,
    b.dom,
    null,
    document.head,
    document,
  ]);
  const tpl = new Ext.Template('<h6>{0}</h6>');
  Ext.each([[1], [2]], (row) => tpl.append(Ext.getBody(), row));
  expect(texts('h6')).toEqual(['1', '2']);
});

inPage('the wrapper sets attributes, styles, visibility, size and place', () => {
  const el = Ext.get(host).createChild({
    tag: 'input',
    value: '12',
    title: 't',
    style: 'display:flex;box-sizing:content-box;padding:5px;border:2px solid',
  });
  el.set({ cls: 'a', title: null, 'data-n': 1 })
    .setStyle('color', 'red')
    .setStyle({ fontSize: '9px' })
    .applyStyles('opacity:0.5')
    .focus();
  expect([
    el.dom.className,
    el.getAttribute('title'),
    el.getAttribute('data-n'),
    el.getValue(),
    el.getValue(true),
  ]).toEqual(['a', null, '1', '12', 12]);
  expect([el.getStyle('font-size'), el.getStyle('opacity'), document.activeElement]).toEqual(['9px', '0.5', el.dom]);
  el.setWidth(100).setHeight(40).setXY([200, 150]);
  expect([el.getWidth(), el.getHeight(), el.getX(), el.getY()]).toEqual([100, 40, 200, 150]);
  expect([el.hide().isVisible(), el.getWidth(), el.toggle().isVisible()]).toEqual([false, 100, true]);
  el.setVisibilityMode(Ext.Element.DISPLAY);
  expect([el.hide().getWidth(), el.show().getStyle('display'), el.setDisplayed(false).isVisible()]).toEqual([
    0,
    'flex',
    false,
  ]);
  Ext.select('input').setVisible(true).setStyle('color', '');
  expect([el.isVisible(), el.dom.style.color]).toEqual([true, '']);
});

inPage('a pseudo may give one node, or none', () => {
  host.innerHTML = '<select><option>a</select><select><option>b</select>';
  Ext.DomQuery.pseudos.at = (nodes, index) => nodes[index];
  expect([Ext.query('select:at(1)'), Ext.query('select:at(5)')]).toEqual([[host.lastChild], []]);
});

inPage('listeners take every option, and un cancels their timers', async () => {
  host.innerHTML = '<p class="row"><b>x</b></p>';
  const log = [];
  const el = Ext.get(host);
  const scope = {};
  const note = (name) => () => log.push(name);
  const cancelled = note('never');
  el.on(
    'click',
    function (e, target, options) {
      log.push([
        this === scope,
        target.className,
        options.extra,
        e.getTarget('.row', 5, true) === Ext.get(target),
        e.getTarget('body'),
        e.within(el),
        e.type,
      ]);
    },
    scope,
    { delegate: '.row', single: true, extra: 1 },
  );
  el.on({ click: { fn: note('buffered'), buffer: 5 }, keyup: note('never') });
  el.on('click', note('delayed'), null, { delay: 20, preventDefault: true });
  el.on('click', note('never'), null, { target: host });
  el.on('click', (e) => log.push(e.browserEvent), null, { normalized: false, single: true });
  el.on('click', cancelled, null, { delay: 5 });
  const results = range(2, () => $('b').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true })));
  el.un('click', cancelled);
  expect(log.splice(0)).toEqual([[true, 'row', 1, true, null, true, 'click'], undefined]);
  // Which timer is first depends on how long the clicks took.
  await dom.waitFor(() => expect(log.toSorted()).toEqual(['buffered', 'delayed', 'delayed']));
  expect(results).toEqual([false, false]);
});

describe('drag and drop', () => {
  beforeEach(() =>
    run(() => {
      const box = (id, left, top) => ({
        id,
        style: `position:absolute;left:${left}px;top:${top}px;width:100px;height:100px`,
      });
      append(host, [box('a', 100, 100), box('b', 400, 100), box('grip', 100, 300)]);
      globalThis.log = [];
    }),
  );
  const placeOf = (selector) => run((each) => Ext.fly($(each)).getXY(), selector);

  inPage('has every member, with its default', () => {
    const zone = new Ext.dd.DragZone('a', { padding: [1, 2, 3, 4], primaryButtonOnly: false });
    const methods = `getEl getDragEl getProxy hideProxy lock unlock isLocked unreg destroy toString addToGroup removeFromGroup
      addInvalidHandleType addInvalidHandleId addInvalidHandleClass removeInvalidHandleType removeInvalidHandleId removeInvalidHandleClass
      isValidHandleChild setHandleElId setOuterHandleElId setDragElId setPadding setXConstraint setYConstraint constrainTo clearConstraints
      clearTicks resetConstraints setDelta autoOffset setDragElPos cachePosition setInitPosition alignElWithMouse init initTarget applyConfig
      initFrame createFrame getDragData onInitDrag getRepairXY afterRepair onAvailable b4Drag b4MouseDown`;
    expect(methods.split(/\s+/).filter((name) => typeof zone[name] !== 'function')).toEqual([]);
    expect({ ...zone, available: zone.available }).toMatchObject({
      id: 'a',
      groups: { default: true },
      available: true,
      isTarget: false,
      ignoreSelf: true,
      moveOnly: false,
      primaryButtonOnly: false,
      padding: [1, 2, 3, 4],
      maintainOffset: false,
      hasOuterHandles: false,
      centerFrame: false,
      resizeFrame: false,
      scroll: false,
      animRepair: true,
      containerScroll: false,
      repairHighlightColor: 'c3daf9',
      invalidHandleTypes: { A: 'A' },
      defaultPadding: { top: 0 },
    });
    expect(zone).toBeInstanceOf(Ext.dd.DragSource);
    expect(new Ext.dd.DropZone('b')).toBeInstanceOf(Ext.dd.DropTarget);
    expect(zone.getProxy().getGhost().hasClass('x-dd-drag-ghost')).toBe(true);
  });

  test('a DragSource drags from an outer handle to a DropTarget, at its delta', async () => {
    await run(() => {
      const source = new Ext.dd.DragSource('a', { onStartDrag: () => source.setDelta(5, 5) });
      source.setOuterHandleElId('grip');
      new Ext.dd.DropTarget('b', { notifyDrop: (_, e, data) => log.push(data.ddel.id, e.getTarget('#b', 1, true).id) });
    });
    await tab.drag('#a', '#b');
    await tab.hold('#grip', '#b');
    expect(await placeOf('.x-dd-drag-proxy')).toEqual([445, 145]);
    await tab.page.mouse.up();
    expect(await run(() => log)).toEqual(['a', 'b']);
  });

  test('a DD moves its element within its constraints, and a DDProxy does so at the end', async () => {
    await run(() => {
      new Ext.dd.DD('a', 'g', { onDragDrop: (_, id) => log.push(id) }).setYConstraint(0, 20);
      new Ext.dd.DDTarget('b', 'g');
      Ext.get('grip').initDDProxy('other');
    });
    await tab.drag('#a', [450, 190]);
    expect([await placeOf('#a'), await run(() => log)]).toEqual([[400, 120], ['b']]);
    await tab.hold('#grip', [250, 450]);
    expect([await placeOf('#grip'), await placeOf('#ygddfdiv')]).toEqual([
      [100, 300],
      [200, 400],
    ]);
    await tab.page.mouse.up();
    expect([await placeOf('#grip'), await run(() => $$('[popover]').length)]).toEqual([[200, 400], 0]);
  });

  test.each([
    ['display:none', 'new'],
    ['visibility:hidden;position:absolute', 'initDDProxy'],
  ])('an element with %s is the proxy that dragElId names, by way of %s', async (style, way) => {
    await run(
      (style, way) => {
        append(host, { id: 'proxy', style: `${style};border:3px solid` });
        if (way === 'new') new Ext.dd.DDProxy('a', 'g', { dragElId: 'proxy' });
        else Ext.get('a').initDDProxy('g', { dragElId: 'proxy' });
      },
      style,
      way,
    );
    const proxy = () => run((el = Ext.get('proxy')) => el.isVisible() && [...el.getXY(), el.getWidth()]);
    for (const left of [300, 500]) {
      await tab.hold('#a', [left + 50, 450]);
      expect(await proxy()).toEqual([left, 400, 100]);
      await tab.page.mouse.up();
      expect([await proxy(), await placeOf('#a')]).toEqual([false, [left, 400]]);
    }
    expect(await run(() => Ext.dd.DDProxy.dragElId)).toBe('ygddfdiv');
  });

  test('hasOuterHandles in a config does not keep a zone from dragging', async () => {
    await run(() => {
      new Ext.dd.DragZone('a', { hasOuterHandles: true, getDragData: (e) => ({ ddel: e.getTarget() }) });
      new Ext.dd.DropTarget('b', { notifyDrop: () => log.push('drop') });
    });
    await tab.drag('#a', '#b');
    expect(await run(() => log)).toEqual(['drop']);
  });

  test('INTERSECT mode finds a target by overlap, and passes an array', async () => {
    await run(() => {
      Ext.dd.DragDropMgr.mode = Ext.dd.DragDropMgr.INTERSECT;
      new Ext.dd.DD('a', 'g', { onDragDrop: (_, targets) => log.push(targets.map(({ id }) => id)) });
      new Ext.dd.DDTarget('b', 'g');
    });
    await tab.drag('#a', [370, 150]);
    expect(await run(() => log)).toEqual([['b']]);
  });

  test('a held mouse starts a drag, and ScrollManager scrolls what is registered', async () => {
    await run(() => {
      new Ext.dd.DragSource('a');
      applyStyles('b', { overflow: 'auto' });
      append('b', { style: 'height:900px' });
      Ext.dd.ScrollManager.register(['b']);
    });
    await tab.hold('#a');
    await run(() => dom.waitFor(() => expect($('.x-dd-drag-proxy')).not.toBeNull()));
    await tab.page.mouse.move(440, 195);
    await run(() => dom.waitFor(() => expect($('#b').scrollTop).toBeGreaterThan(20)));
    await tab.page.mouse.up();
  });
});
