import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage, run } = tab;

beforeEach(() =>
  run(() => {
    const names = ['dom', 'brand', 'host', 'content', 'value', 'type', 'data', 'window'];
    for (const name in document.createElement('form')) if (/^(?!on)[a-z]+$/.test(name)) names.push(name);
    /** A field for each one-word member of a form. */
    globalThis.fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    globalThis.idOf = (el) => el.getAttribute('id');
    globalThis.ids = (selector = 'form') => query(selector, host).map(idOf).join('');
  }),
);

describe.each(['spec', 'template'])('%s rows that are forms', (kind) => {
  beforeEach(() =>
    run((how) => {
      globalThis.color = signal('red');
      globalThis.rows = signal([...'abc'].map((id) => ({ id, color })));
      globalThis.row =
        how === 'spec'
          ? ({ id }) => ({ tag: 'form', id, tabindex: 0, style: { color, height: '40px' }, html: fields, children: id })
          : template(`<form id="{id}" tabindex="0" style="color:{color};height:40px">${fields}{id}</form>`);
    }, kind),
  );

  inPage('are styled, moved, matched and removed', () => {
    const on = {
      'click form:last': (e, el) => (rows.value = rows.value.filter((each) => !e.within(el) || each !== getRecord(el))),
    };
    mount({ on, children: list(rows, row, { key: 'id' }) }, host);
    expect($('form').remove).toBeInstanceOf(HTMLInputElement);
    color.value = 'blue';
    expect(ids('form{color=blue}')).toBe('abc');
    HTMLElement.prototype.focus.call($('#a'));
    delete Element.prototype.moveBefore;
    rows.value = [...rows.value.slice(1), rows.value[0]];
    expect([ids(), idOf(document.activeElement)]).toEqual(['bca', 'a']);
    $('#a input').click();
    expect([ids(), ids('form:odd'), ids('form:contains(b) + form'), ids('form:has(> input:first)')]).toEqual([
      'bc',
      'b',
      'c',
      'bc',
    ]);
    expect(DomQuery.is($('form'), '#b')).toBe(true);
  });

  test('are dragged by pointer and by keyboard, in a window', async () => {
    await run(() => void mount({ ref: sortable(rows), children: windowed(rows, row, { key: 'id' }) }, host));
    await tab.drag('#a', await tab.pointOf('#b', 0.5, 0.9));
    expect(await run(() => ids())).toBe('bac');
    await run(() => HTMLElement.prototype.focus.call($('#a')));
    await tab.press('Space', 'ArrowDown', 'Space');
    expect(await run(() => ids())).toBe('bca');
  });
});

test('a form can hold a sortable window, and be a zone', async () => {
  await run(() => {
    globalThis.rows = signal(['a', 'b']);
    const children = windowed(rows, template('<div id="{.}" style="height:40px">{.}</div>'));
    mount({ tag: 'form', id: 'f', html: fields, ref: sortable(rows), children }, host);
    expect(new DropZone($('form')).id).toBe('f');
  });
  await tab.drag('#a', await tab.pointOf('#b', 0.5, 0.9));
  expect(await run(() => rows.value)).toEqual(['b', 'a']);
});

inPage('DomHelper, templates and Ext reach the members of a form', () => {
  const form = append(host, { tag: 'form', id: 'f', html: fields, props: { title: 'tip' }, children: { tag: 'b' } });
  applyStyles(form, { top: '1px' });
  expect(['style', 'title'].map((name) => form.getAttribute(name))).toEqual(['top: 1px;', 'tip']);
  const made = template(`<p>{a}</p><div>{a}<form style="top:0">${fields}{a}</form></div>`).append(host, { a: 'x' });
  expect(made.textContent).toBe('xx');
  expect([Ext.get(form).id, Ext.id(form), Ext.fly(form.lastChild).radioClass('on').hasClass('on')]).toEqual([
    'f',
    'f',
    true,
  ]);
  Ext.get(form).remove();
  expect(form.isConnected).toBe(false);
});
