import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() =>
  tab.run(() => {
    /** Shows a view for step 0, types in its control, and says whether step 1 keeps that control. */
    globalThis.keepsControl = (view) => {
      const step = signal(0);
      mount(() => view(step.value), host);
      const find = () => $('input, textarea, select, [contenteditable]');
      const before = find();
      before.value = 'typed';
      step.value = 1;
      if (find() !== before) expect(find().value).not.toBe('typed');
      return find() === before;
    };
  }),
);

inPage('a control with another name, id or signal is a new control', () => {
  const signals = [signal('secret'), signal('')];
  const named = template('<label>Name <input name="{.}"></label>');
  const views = [
    (step) => (step ? { tag: 'input', name: 'code' } : { tag: 'input', type: 'password', bind: signals[0] }),
    (step) => ({ tag: 'textarea', id: step ? 'comment' : 'note' }),
    (step) => ({ children: [{ children: { tag: 'select', name: `s${step}` } }] }),
    (step) => ({ tag: 'input', bind: signals[step] }),
    (step) => ({ tag: 'input', props: { name: `n${step}` } }),
    (step) => ({ contenteditable: true, id: `e${step}` }),
    (step) => html`<textarea id="t${step}"></textarea>`,
    (step) => html`<p><input name="n${step}"></p>`,
    (step) => named.render(step),
  ];
  for (const view of views) expect(keepsControl(view), `${view}`).toBe(false);
});

inPage('a key keeps a control, and another type alone keeps it', () => {
  const named = template('<p><input name="n{step}"></p>');
  const views = [
    (step) => ({ tag: 'input', name: 'secret', type: step ? 'text' : 'password' }),
    (step) => html`<input name="secret" type="${step ? 'text' : 'password'}">`,
    (step) => ({ tag: 'input', key: 1, name: `n${step}` }),
    (step) => ({ key: 1, children: { children: { tag: 'input', id: `n${step}` } } }),
    (step) => ({ key: 1, children: html`<p><input name="n${step}"></p>` }),
    (step) => list([{ id: 1, step }], named, { key: 'id' }),
    (step) => list([{ id: 1, step }], (row) => ({ tag: 'input', name: `n${row.step}` }), { key: 'id' }),
  ];
  for (const view of views) expect(keepsControl(view), `${view}`).toBe(true);
});

inPage('only the control is replaced, and not what is around it', () => {
  const step = signal(0);
  mount(() => html`<p>${step.value}<input name="n${step.value}"><b>b</b></p>`, host);
  const around = $$('p, b');
  step.value = 1;
  expect(around.map((el) => el.isConnected)).toEqual([true, true]);
  expect(host.innerHTML).toBe('<p>1<input name="n1"><b>b</b></p>');
});

inPage('an element that is reused looks as a new one would', () => {
  const divs = [
    { props: { innerHTML: raw('<b>x</b>'), title: 'tip' } },
    { text: 'plain' },
    { props: { textContent: 'content', className: 'a', tabIndex: 3, hidden: true } },
    { title: 'attribute', cls: 'b', children: { tag: 'i' } },
    { props: { title: null, innerHTML: null, id: 'c' }, style: { top: 0 } },
    {},
  ];
  const inputs = [
    { value: 'a', disabled: true },
    { type: 'checkbox', checked: true, props: { indeterminate: true } },
    { props: { value: 'b', readOnly: true } },
    { type: 'checkbox' },
    {},
  ].map((spec) => ({ tag: 'input', ...spec }));
  const stateOf = (root) => {
    const { value, checked, indeterminate } = root.firstChild;
    return [shapeOf(root), value, checked, indeterminate];
  };
  for (const specs of [divs, inputs]) {
    for (const first of specs) {
      for (const second of specs) {
        const shown = signal(first);
        mount(shown, host);
        const el = host.firstChild;
        shown.value = second;
        expect(host.firstChild).toBe(el);
        expect(stateOf(host), JSON.stringify([first, second])).toEqual(stateOf(createDom([second])));
      }
    }
  }
});
