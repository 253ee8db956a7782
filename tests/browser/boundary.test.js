import { isDevelopment, useBrowser } from '../support/browser.js';

const { inPage, run } = useBrowser();

beforeEach(() =>
  run(() => {
    globalThis.isBroken = watchedSignal(true);
    globalThis.check = () => {
      if (isBroken.value) throw new Error('broken');
    };
    globalThis.fail = (message) => {
      throw new Error(message);
    };
    globalThis.fallback = (error, retry) => html`<button @click=${retry}>${error.message}</button>`;
    const setUp = (start) => component(() => void start())();
    globalThis.breakers = {
      fragment: () => check,
      attribute: () => ({ title: check }),
      row: () => list([1, 2], template('{.:this.check}', { check })),
      effect: () => setUp(() => effect(check)),
      setup: () => setUp(check),
      hook: () => setUp(() => onMount(check)),
      ref: () => ({ ref: check }),
    };
  }),
);

describe.each(['fragment', 'attribute', 'row', 'effect', 'setup', 'hook', 'ref'])('a %s that throws', (kind) => {
  inPage(
    'at first shows the fallback in its place and ends what failed, and retry recovers',
    (kind) => {
      let alive = 0;
      const Sibling = component(() => {
        alive++;
        onCleanup(() => alive--);
        return 'inside';
      });
      mount(['(', boundary([Sibling(), breakers[kind](), Sibling()], fallback), ')'], host);
      expect([host.innerHTML, alive, isBroken.isWatched]).toEqual(['(<button>broken</button>)', 0, false]);
      $('button').click();
      expect(host.textContent).toBe('(broken)');
      isBroken.value = false;
      expect(host.textContent).toBe('(broken)');
      $('button').click();
      expect([host.textContent, alive]).toEqual(['(insideinside)', 2]);
    },
    kind,
  );
});

inPage('a later run that throws shows the fallback, and a string shows it with nothing of the child', () => {
  for (const kind of ['fragment', 'attribute', 'row', 'effect']) {
    const page = () => ['(', boundary(['inside', breakers[kind]()], fallback), ')'];
    isBroken.value = false;
    const unmount = mount(page(), host);
    expect([host.textContent, renderToString(page())]).toEqual(['(inside)', expect.stringMatching(/^\(inside/)]);
    isBroken.value = true;
    expect([host.textContent, renderToString(page())]).toEqual(['(broken)', '(<button>broken</button>)']);
    unmount();
    expect([overwrite(host, { children: page() }).textContent]).toEqual(['(broken)']);
  }
});

inPage('it catches a bad child, a hook that rejects, and a throw of undefined', async () => {
  const Late = component(() => onMount(async () => fail(await 'late')));
  const nothing = () => {
    throw undefined;
  };
  mount(
    [boundary({ tag: '<' }, () => 'bad,'), boundary(Late(), fallback), boundary(nothing, (error) => `,${error}`)],
    host,
  );
  await sleep(0);
  expect(host.textContent).toBe('bad,late,undefined');
});

inPage('the nearest one catches, and a fallback that throws goes to the next, or to onError', () => {
  const inner = (shown) => boundary(['outer:', boundary([check, check], shown)], fallback);
  for (const [shown, text] of [
    [() => 'inner', 'outer:inner'],
    [() => fail('worse'), 'worse'],
    [() => () => fail('deeper'), 'deeper'],
  ]) {
    mount(inner(shown), host);
    expect([host.textContent, parsed(renderToString(inner(shown))).textContent]).toEqual([text, text]);
  }
  const errors = [];
  const alone = boundary(['inside', check], () => fail('worse'));
  mount(alone, host, { onError: (error) => errors.push(error.message) });
  expect([errors, host.textContent]).toEqual([['worse'], '']);
  expect(() => renderToString(alone)).toThrow('worse');
});

inPage('it keeps the nodes of a sound child, and tries a new child after a failure', () => {
  const page = signal('a');
  mount(() => boundary({ tag: 'p', children: page.value === 'bad' ? check : page.value }, fallback), host);
  const paragraph = $('p');
  page.value = 'b';
  expect([$('p') === paragraph, host.textContent]).toEqual([true, 'b']);
  page.value = 'bad';
  expect(host.textContent).toBe('broken');
  page.value = 'c';
  expect(host.textContent).toBe('c');
});

inPage('a cleanup that throws as the boundary itself ends is not lost', () => {
  mount(boundary(component(() => onCleanup(() => fail('cleanup')))(), fallback), host)();
  expect(takeErrors()).toEqual(['cleanup']);
  expect(() => boundary('a')).toThrow(/a function as the fallback/);
});

inPage(
  'the development build logs what it catches, once',
  (expectsLog) => {
    const logged = [];
    console.error = (text, error) => logged.push([/boundary/.test(text), error.message]);
    for (const show of [(child) => mount(child, host), renderToString]) {
      show(boundary([check, check], fallback));
      expect(logged.splice(0)).toEqual(expectsLog ? [[true, 'broken']] : []);
    }
  },
  isDevelopment,
);

describe('with recover', () => {
  for (const kind of ['fragment', 'attribute', 'row', 'effect', 'setup']) {
    inPage(
      `it builds its child afresh when what a ${kind} had read changes, and not for other signals`,
      (kind) => {
        const other = signal(0);
        let builds = 0;
        const Sibling = component(() => ++builds && other);
        const unmount = mount(boundary([Sibling(), breakers[kind]()], fallback, { recover: true }), host);
        other.value++;
        expect([host.textContent, builds]).toEqual(['broken', 1]);
        isBroken.value = false;
        expect([host.textContent, builds]).toEqual(['1', 2]);
        isBroken.value = 1;
        isBroken.value = 2;
        expect(host.textContent).toBe(kind === 'setup' ? '1' : 'broken');
        unmount();
        expect(isBroken.isWatched).toBe(false);
      },
      kind,
    );
  }

  inPage('a page that fails, at any depth, clears when the route changes', () => {
    const path = signal('home');
    const pages = { home: () => 'home', plain: () => fail('broken'), ...breakers };
    mount(
      boundary(() => pages[path.value](), fallback, { recover: true }),
      host,
    );
    for (const name of Object.keys(pages).slice(1)) {
      path.value = name;
      expect(host.textContent, name).toBe('broken');
      path.value = 'home';
      expect(host.textContent, name).toBe('home');
    }
  });

  inPage('a failed page whose rows use a format stays failed, until what it read changes', () => {
    const day = (at) => Format.date(at, 'Y');
    for (const view of [(at) => day(at), (at) => () => day(at), template('{.:date("Y")}')]) {
      const failing = (at) => [day(at), check()];
      isBroken.value = true;
      const page = [list(['2026-01-01'], view), list(['2027-01-01'], failing)];
      const unmount = mount(boundary(page, fallback, { recover: true }), host);
      expect([host.textContent, takeErrors()]).toEqual(['broken', []]);
      isBroken.value = false;
      expect(host.textContent).toBe('20262027');
      unmount();
    }
  });

  inPage('a list with a bad row tries again when its rows change, and shows the latest error', () => {
    const shown = (word) => (word.startsWith('bad') ? fail(word) : word);
    for (const view of [shown, template('{.:this.shown}', { shown })]) {
      const rows = signal(['a', 'bad']);
      mount(boundary(list(rows, view), fallback, { recover: true }), host);
      rows.value = ['a', 'bad again'];
      expect(host.textContent).toBe('bad again');
      rows.value = ['a', 'b'];
      expect(host.textContent).toBe('ab');
    }
  });
});
