import { useBothCompilers } from '../support/written-code.js';

const tab = useBothCompilers({
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types quoin" },
  route: ({ pathname }) => ({ '/ran.js': 'window.hasRun = true', '/favicon.ico': '' })[pathname],
});
const { inPage } = tab;

inPage('the policy is in force', () => {
  host.setAttribute('style', 'color: red');
  expect(getComputedStyle(host).color).toBe('rgb(0, 0, 0)');
  expect(() => (host.innerHTML = '<b></b>')).toThrow();
});

inPage('specs, templates and lists work, styles included, with no violation', async () => {
  const violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
  const width = signal(5);
  const row = template('<p style="color: red" title="a&amp;{w}"><b style="width:{w}px">{w}</b></p>');
  mount(
    [
      list(() => [{ w: width.value }], row, { key: () => 1 }),
      { tag: 'i', style: { width: () => `${width.value}px` } },
      html`<u style="width:${width}px"></u>`,
    ],
    host,
  );
  width.value = 7;
  append(host, { tag: 's', style: 'width: 7px', props: { innerHTML: raw('<em></em>') } });
  row.append(host, { w: 7 });
  expect($$('p').map((p) => getComputedStyle(p).color)).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)']);
  expect($$('b, i, u, s').map((el) => getComputedStyle(el).width)).toEqual(Array(5).fill('7px'));
  append(host, { tag: 'iframe', srcdoc: raw('<p>hi') });
  append(host, { tag: 'script', src: raw('/ran.js') });
  await dom.waitFor(() => expect(window.hasRun).toBe(true));
  expect(violations).toEqual([]);
});

inPage('markup can be empty, or be taken back', () => {
  const markup = signal(raw('<b></b>'));
  mount(
    [{ tag: 'iframe', srcdoc: raw('') }, html`<iframe srcdoc="${markup}"></iframe>`, { props: { innerHTML: markup } }],
    host,
  );
  for (const next of [raw(''), raw('<b></b>'), null]) markup.value = next;
  append(host, { props: { innerHTML: null } });
  expect(host.innerHTML).toBe('<iframe srcdoc=""></iframe><iframe></iframe><div></div><div></div>');
});

inPage('style attributes in trusted markup take effect too', () => {
  insertHtml('beforeEnd', host, '<b style="width: 7px"></b>');
  append(host, { html: '<b style="width: 7px"></b>' });
  Ext.DomHelper.append(host, { tag: 'b', style: { width: '7px' } });
  expect($$('b').map((el) => getComputedStyle(el).width)).toEqual(['7px', '7px', '7px']);
});

test('a drag is drawn and dropped', async () => {
  await tab.run(() => {
    globalThis.rows = signal(['a', 'b']);
    mount({ ref: sortable(rows), children: list(rows, template('<p id="{.}">{.}</p>')) }, host);
  });
  await tab.hold('#a', await tab.pointOf('#b', 0.5, 0.9));
  expect(await tab.run(() => getComputedStyle($('.x-dd-drag-proxy')).pointerEvents)).toBe('none');
  await tab.page.mouse.up();
  expect(await tab.run(() => rows.value)).toEqual(['b', 'a']);
});
