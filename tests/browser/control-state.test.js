import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage, run } = tab;

inPage('radios that change their group show the new choice', () => {
  const values = ['a', 'b', 'c'];
  const radio = template('<input type="radio" name="{name}" value="{value}" checked="{checked}">');
  const rowsOf = ({ name, choice }) => values.map((value) => ({ name, value, checked: value === choice }));
  const views = [
    (question) => rowsOf(question).map((row) => ({ tag: 'input', type: 'radio', ...row })),
    (question) => rowsOf(question).map((row) => ({ tag: 'input', key: row.value, type: 'radio', ...row })),
    (question) => rowsOf(question).map((row) => radio.render(row)),
    (question) => list(rowsOf(question), radio, { key: 'value' }),
  ];
  for (const view of views) {
    const question = signal({ name: 'q', choice: 'b' });
    mount(() => view(question.value), host);
    for (const [index, choice] of [...'aacbba'].entries()) {
      question.value = { name: `q${index}`, choice };
      expect($$(':checked').map((el) => el.value)).toEqual([choice]);
    }
  }
});

inPage('a range shows its value, whenever its limits come', () => {
  const views = [
    (n, max) => ({ tag: 'input', type: 'range', bind: n, max }),
    (n, max) => ({ tag: 'input', value: n, max, type: 'range' }),
    (n, max) => html`<input value="${n}" type="range" max="${max}">`,
  ];
  const changes = [
    (n, max) => batch(() => [(max.value = 20), (n.value = 15)]),
    (n, max) => batch(() => [(n.value = 15), (max.value = 20)]),
    (n, max) => [(n.value = 15), (max.value = 20)],
  ];
  for (const view of views) {
    for (const change of changes) {
      const [n, max] = [signal(5), signal(10)];
      mount(view(n, max), host);
      change(n, max);
      expect($('input').value, `${view} ${change}`).toBe('15');
    }
  }
  mount(html`<input value="${150}" type="range" max="${200}">`, host);
  expect($('input').value).toBe('150');
});

inPage('a select chooses nothing unless its state or HTML says so', () => {
  const options = ['a', 'b'].map((text) => ({ tag: 'option', text }));
  mount(
    [
      html`<select multiple="${true}"><option>a<option>b</select>`,
      html`<select size="${3}"><option>a<option>b</select>`,
      { tag: 'select', value: signal(null), children: options },
      html`<select value="${null}"><option>a<option>b</select>`,
      html`<select multiple="${false}"><option>a<option>b</select>`,
    ],
    host,
  );
  expect($$('select').map((select) => select.selectedIndex)).toEqual([-1, -1, -1, -1, 0]);
});

inPage('a reset takes controls and their signals back to where they started', async () => {
  const start = { name: 'Ada', note: 'Hi', agrees: true, size: 2, tags: ['a'], none: null };
  const state = Object.fromEntries(Object.entries(start).map(([name, value]) => [name, signal(value)]));
  const options = (...values) => values.map((value) => ({ tag: 'option', value, text: value }));
  const controls = [
    { tag: 'input', bind: state.name },
    { tag: 'textarea', bind: state.note },
    { tag: 'input', type: 'checkbox', bind: state.agrees },
    [1, 2].map((value) => ({ tag: 'input', type: 'radio', name: 'size', value, bind: state.size })),
    { tag: 'select', multiple: true, bind: state.tags, children: options('a', 'b') },
    { tag: 'select', bind: state.none, children: options('a', 'b') },
    { tag: 'select', id: 'plain', value: 'b', children: options('a', 'b') },
  ];
  let isRefused = true;
  mount({ on: { reset: (e) => isRefused && e.preventDefault() }, children: { tag: 'form', children: controls } }, host);
  const shown = () => $$('input, textarea, select').map((el) => [el.value, el.checked]);
  const held = () => Object.fromEntries(Object.entries(state).map(([name, { value }]) => [name, value]));
  const atFirst = shown();
  const changed = { name: 'Bo', note: '', agrees: false, size: 1, tags: ['b'], none: 'b' };
  for (const [name, value] of Object.entries(changed)) state[name].value = value;
  $('#plain').value = 'a';

  $('form').reset();
  expect(held()).toEqual(changed);
  isRefused = false;
  $('form').reset();
  expect(held()).toEqual(start);
  expect([$('input').value, $('#plain').value]).toEqual(['Ada', 'b']);
  await sleep(10);
  expect(shown()).toEqual(atFirst);
});

test.each(['text', 'fragment', 'html', 'template', 'row'])('typing in editable content (%s)', async (kind) => {
  await run((how) => {
    globalThis.text = signal('');
    const on = { input: (e) => (text.value = e.target.textContent) };
    const editor = template('<div contenteditable="true">{text}</div>');
    const views = {
      text: { contenteditable: true, text },
      fragment: () => ({ contenteditable: true, text: text.value }),
      html: { contenteditable: true, html: text },
      template: editor.render({ text }),
      row: list(() => [{ id: 1, text: text.value }], editor, { key: 'id' }),
    };
    mount({ on, children: views[how] }, host);
    $('[contenteditable]').focus();
  }, kind);
  const read = () => run(() => [text.value, host.textContent]);
  await tab.page.keyboard.type('abc');
  await tab.press('ArrowLeft');
  await tab.page.keyboard.type('xy');
  expect(await read()).toEqual(['abxyc', 'abxyc']);
  for (const next of ['set', '']) {
    await run((value) => void (text.value = value), next);
    expect(await read()).toEqual([next, next]);
  }
});

inPage('a modal dialog whose open goes false frees the page', () => {
  const views = [
    (open) => ({ tag: 'dialog', open }),
    (open) => ({ tag: 'dialog', props: { open } }),
    (open) => html`<dialog open="${open}"></dialog>`,
  ];
  for (const view of views) {
    const open = signal(false);
    mount([view(open), { tag: 'button' }], host);
    $('dialog').showModal();
    open.value = true;
    expect($(':modal')).not.toBeNull();
    open.value = false;
    $('button').focus();
    expect([$(':modal'), $('dialog').open, document.activeElement]).toEqual([null, false, $('button')]);
  }
});

inPage('a custom element keeps the values of attributes that are boolean elsewhere', () => {
  mount(
    [{ tag: 'x-tabs', selected: 'two' }, html`<x-tabs selected="${0}" open="${false}" disabled="${0}"></x-tabs>`],
    host,
  );
  expect(host.innerHTML).toBe('<x-tabs selected="two"></x-tabs><x-tabs selected="0"></x-tabs>');
  expect(markup({ tag: 'x-tabs', selected: 0, open: true })).toBe('<x-tabs selected="0" open=""></x-tabs>');
});

inPage('an element with `is` upgrades', () => {
  class Fancy extends HTMLButtonElement {}
  customElements.define('x-fancy', Fancy, { extends: 'button' });
  const spec = { tag: 'button', is: 'x-fancy' };
  mount([spec, html`<button is="x-fancy"></button>`, html`<button is="${'x-fancy'}"></button>`], host);
  append(host, spec);
  expect($$('button').map((el) => el instanceof Fancy)).toEqual([true, true, true, true]);
});

inPage('bind follows the value and the events of a custom element', () => {
  customElements.define(
    'x-stars',
    class extends HTMLElement {
      value = 0;
    },
  );
  const stars = signal(3);
  mount({ tag: 'x-stars', bind: stars }, host);
  const el = $('x-stars');
  expect(el.value).toBe(3);
  for (const type of ['input', 'change']) {
    el.value++;
    el.dispatchEvent(new Event(type));
    expect(stars.value).toBe(el.value);
  }
  stars.value = 1;
  expect(el.value).toBe(1);
});

inPage('one change among checkboxes that share an array reads that array a few times, not once for each', () => {
  let reads = 0;
  const counted = (values) => new Proxy(values, { get: (target, key) => ++reads && target[key] });
  const count = 500;
  const chosen = signal(counted(range(count)));
  mount(
    range(count, (value) => ({ tag: 'input', type: 'checkbox', value, bind: chosen })),
    host,
  );
  reads = 0;
  chosen.value = counted(range(count - 1));
  expect($$(':checked').length).toBe(count - 1);
  expect(reads).toBeLessThan(count * 10);
});
