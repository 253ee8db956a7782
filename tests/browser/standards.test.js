// Parts of HTML and ARIA that have a life of their own.
import axe from 'axe-core';
import { useBrowser } from '../support/browser.js';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>';
const FILES = {
  '/axe.js': axe.source,
  '/good.svg': PICTURE,
  '/frame': '<!doctype html><body style="margin:0"><div id="app"></div>',
};
const tab = useBrowser({ route: ({ pathname }) => FILES[pathname] });
const { run, inPage, press, drag, pointOf } = tab;

inPage('a bound select with a <selectedcontent> settles, mounted or hydrated', async () => {
  const choice = signal('b');
  const options = ['a', 'b'].map((text) => ({ tag: 'option', text }));
  const page = () => ({
    tag: 'select',
    bind: choice,
    children: [{ tag: 'button', children: { tag: 'selectedcontent' } }, options],
  });
  host.innerHTML = renderToString(page());
  const shown = () => $('selectedcontent')?.textContent ?? '';
  // An engine that lacks the element leaves it empty.
  const isFilled = shown() === 'b';
  for (const start of [hydrate, mount]) {
    choice.value = 'b';
    start(page(), host);
    await frames();
    expect([$('select').value, shown()]).toEqual(['b', isFilled ? 'b' : '']);
    choice.value = 'a';
    await frames();
    expect([$('select').value, shown()]).toEqual(['a', isFilled ? 'a' : '']);
  }
  warnings.length = 0;
});

describe('hydration', () => {
  inPage('leaves open a modal dialog that the user has opened', () => {
    for (const page of [{ tag: 'dialog', text: 'a' }, html`<dialog>${'a'}</dialog>`]) {
      host.innerHTML = renderToString(page);
      $('dialog').showModal();
      const unmount = hydrate(page, host);
      expect([$('dialog').open, $('dialog').matches(':modal'), warnings]).toEqual([true, true, []]);
      unmount();
    }
  });

  inPage('leaves the content of a <noscript> as text', () => {
    const text = signal('a');
    const spec = {
      tag: 'noscript',
      children: [
        { tag: 'style', text: 'body { display: none }' },
        { tag: 'p', text },
      ],
    };
    for (const page of [
      spec,
      html`<div><noscript><style>body { display: none }</style></noscript>${text}</div>`,
      raw(markup(spec)),
    ]) {
      host.innerHTML = renderToString(page);
      const unmount = hydrate(page, host);
      text.value += 'b';
      expect([$('noscript').childElementCount, getComputedStyle(document.body).display, warnings]).toEqual([
        0,
        'block',
        [],
      ]);
      unmount();
      text.value = 'a';
    }
  });

  inPage('tells handlers of the images that have loaded or failed already', async () => {
    const heard = [];
    const on = {
      'load img': (_, el) => heard.push(`${el.id} loaded`),
      'error img': (_, el) => heard.push(`${el.id} failed`),
    };
    const page = {
      on,
      children: ['good', 'bad', 'none'].map((id) => ({ tag: 'img', id, src: id !== 'none' && `/${id}.svg` })),
    };
    host.innerHTML = renderToString(page);
    await Promise.allSettled($$('img').map((img) => img.decode()));
    await sleep(50);
    hydrate(page, host);
    await dom.waitFor(() => expect(heard).toEqual(['good loaded', 'bad failed']));
  });
});

inPage('a modal dialog that a signal removes gives the focus back to its opener', () => {
  const isOpen = signal(false);
  const dialog = html`<dialog $ref=${(el) => el.showModal()}><input></dialog>`;
  for (const shown of [dialog, { children: dialog }, [{ tag: 'p' }, dialog]]) {
    mount([{ tag: 'button' }, { children: () => isOpen.value && shown }], host);
    $('button').focus();
    isOpen.value = true;
    expect(document.activeElement).toBe($('input'));
    isOpen.value = false;
    expect(document.activeElement).toBe($('button'));
  }
});

describe('sortable', () => {
  test("leaves alone a custom element's input, and a row's open dialog", async () => {
    await run(() => {
      customElements.define(
        'x-field',
        class extends HTMLElement {
          connectedCallback() {
            if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).append(document.createElement('input'));
          }
        },
      );
      globalThis.starts = 0;
      const rows = signal(['a', 'b']);
      const row = template(
        '<div style="height:60px"><x-field></x-field><dialog><p>Some words to select</p></dialog></div>',
      );
      mount({ ref: sortable(rows, { onStart: () => starts++ }), children: list(rows, row) }, host);
      $('x-field').shadowRoot.firstChild.focus();
    });
    await tab.page.keyboard.type('a b');
    await drag(await pointOf('x-field', 0.1), await pointOf('x-field', 0.9));
    await run(() => $('dialog').showModal());
    await drag(await pointOf('dialog p', 0.02), await pointOf('dialog p', 0.9));
    // In Firefox, the text of the selection itself is still what the first drag has selected in the input.
    expect(
      await run(() => [starts, $('x-field').shadowRoot.firstChild.value, `${getSelection().getRangeAt(0)}`]),
    ).toEqual([0, 'a b', expect.stringContaining('words')]);
  });

  test('works in a same-origin frame, by pointer and by keyboard', async () => {
    await run(async () => {
      const frame = append(host, {
        tag: 'iframe',
        src: '/frame',
        style: 'position:fixed;left:100px;top:100px;border:0;height:200px',
      });
      await new Promise((resolve) => frame.addEventListener('load', resolve));
      globalThis.inner = frame.contentDocument;
      globalThis.rows = signal([...'abc']);
      const row = template('<div id="{.}" tabindex="0" style="height:40px">{.}</div>');
      const style = { tag: 'style', text: '#a::after { content: "!" }' };
      mount([style, { ref: sortable(rows), children: list(rows, row) }], inner.getElementById('app'));
    });
    await tab.hold([150, 120], [150, 175]);
    expect(await run(() => [inner, document].map((each) => each.querySelectorAll('[popover]').length))).toEqual([2, 0]);
    await tab.page.mouse.up();
    expect(await run(() => rows.value.join(''))).toBe('bac');
    await run(() => inner.getElementById('a').focus());
    await press('Space', 'ArrowDown', 'Space');
    expect(await run(() => rows.value.join(''))).toBe('bca');
  });
});

describe('windowed', () => {
  inPage('gives axe no fault, whatever its rows and their container are', async () => {
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src: '/axe.js', onload })),
    );
    const rows = (source) => windowed(range(500), template(source));
    const div = '<div>{.}</div>';
    mount(
      [
        { tag: 'section', children: rows(div) },
        { children: [{ tag: 'h2', text: 'Rows' }, rows(div)] },
        { tag: 'nav', children: rows('<a href="#{.}" style="display:block">Row {.}</a>') },
        { children: rows('<p>{.}</p>') },
        { id: 'plain', children: rows(div) },
        { id: 'given', tag: 'section', role: 'list', children: rows(div) },
        { tag: 'ul', children: rows('<li>{.}</li>') },
      ],
      host,
    );
    await frames();
    const { violations } = await window.axe.run('#host', { runOnly: ['wcag2a'], resultTypes: ['violations'] });
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
    expect(['#plain', '#given', 'ul'].map((each) => $(`${each} [aria-posinset]`).ariaSetSize)).toEqual([
      '500',
      '500',
      '500',
    ]);
  });

  inPage("counts a grid's header and footer, and counts again when it is emptied", () => {
    const rows = signal(range(500));
    const line = (text) => ({ role: 'row', cls: typeof text, children: { role: 'gridcell', text } });
    const children = windowed(rows, line, { empty: line('None') });
    mount({ role: 'grid', children: [line('Head'), { role: 'rowgroup', children }, line('Foot')] }, host);
    expect([$('[role=grid]').ariaRowCount, $('.number').ariaRowIndex]).toEqual(['502', '2']);
    rows.value = [];
    expect($('[role=grid]').ariaRowCount).toBe(null);
  });

  inPage('numbers the rows of an <ol> as if all were there', () => {
    for (const [attributes, numbers] of [
      [{}, [1, 300]],
      [{ start: 10 }, [10, 309]],
      [{ reversed: true }, [500, 201]],
    ]) {
      const view = windowed(range(500), template('<li id="r{.}">{.}</li>'));
      mount({ style: 'height:200px;overflow:auto', children: { tag: 'ol', ...attributes, children: view } }, host);
      const first = $('#r0').value;
      view.scrollTo(299);
      expect([first, $('#r299').value]).toEqual(numbers);
    }
  });
});
