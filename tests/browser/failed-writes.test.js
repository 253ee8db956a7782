// A write to the page may run the app's code, or be refused by the browser. The rest of the update must go on.
import { useBothCompilers } from '../support/written-code.js';

const { inPage } = useBothCompilers({
  setUp: () => {
    globalThis.errors = [];
    globalThis.options = { onError: (error) => errors.push(error.name) };
    customElements.define(
      'x-gauge',
      class extends HTMLElement {
        #value = 0;
        get value() {
          return this.#value;
        }
        set value(value) {
          if (value === 'n/a') throw new TypeError('not a number');
          this.#value = value;
        }
      },
    );
  },
});

describe.each(['mount', 'hydrate'])('under %s', (how) => {
  inPage(
    'a setter that throws in one row spares the other rows, the rest of its own, and the hooks',
    (how) => {
      const views = [
        template('<p><progress max="9" .value="{v}"></progress><b>{v}</b></p>'),
        template('<p><x-gauge .value="{v}"></x-gauge><b>{v}</b></p>'),
        template('<p><x-gauge $bind="{v}"></x-gauge><b>{v}</b></p>'),
        ({ v }) => html`<p><progress max="9" .value=${v}></progress><b>${v}</b></p>`,
        ({ v }) => ({
          tag: 'p',
          children: [
            { tag: 'progress', max: 9, props: { value: v } },
            { tag: 'b', text: v },
          ],
        }),
        ({ v }) => ({
          tag: 'p',
          children: [
            { tag: 'x-gauge', bind: signal(v) },
            { tag: 'b', text: v },
          ],
        }),
      ];
      for (const [index, view] of views.entries()) {
        const values = signal([1, 'n/a', 3]);
        let mounts = 0;
        const Page = component(() => () => {
          const rows = values.value.map((v, id) => ({ id, v }));
          onMount(() => mounts++);
          return list(rows, view, { key: 'id' });
        });
        const seen = () => [
          $$('p > :first-child').map(({ value }) => value),
          texts('b').join(),
          errors.splice(0),
          mounts,
        ];
        host.innerHTML = renderToString(Page());
        const unmount = globalThis[how](Page(), host, options);
        expect(seen(), `${index}`).toEqual([[1, 0, 3], '1,n/a,3', ['TypeError'], 1]);
        values.value = ['n/a', 5, 6];
        expect(seen(), `${index}`).toEqual([[expect.any(Number), 5, 6], 'n/a,5,6', ['TypeError'], 2]);
        values.value = [1, 2, 3];
        expect(seen(), `${index}`).toEqual([[1, 2, 3], '1,2,3', [], 3]);
        unmount();
      }
    },
    how,
  );
});

inPage('a live id or name that throws spares the siblings of its element', () => {
  for (const name of ['id', 'name']) {
    const count = signal(0);
    const broken = () => JSON.parse('');
    mount(() => [{ tag: 'input', [name]: broken }, count.value], host, options);
    count.value++;
    expect([host.innerHTML, errors.splice(0)]).toEqual(['<input>1', ['SyntaxError', 'SyntaxError']]);
  }
});

inPage('a node that the browser refuses spares its siblings', () => {
  const count = signal(0);
  mount(
    () => [count.value, count.value > 0 && document.implementation.createDocumentType('html', '', ''), count.value],
    host,
    options,
  );
  count.value++;
  expect([host.textContent, errors]).toEqual(['11', ['HierarchyRequestError']]);
});
