import { isDevelopment, useBrowser } from '../support/browser.js';

const { inPage } = useBrowser();

inPage('a fragment runs alone, adds no wrapper, and keeps structure of the same shape', () => {
  const [a, b] = [signal(1), signal(1)];
  const runs = { a: 0, b: 0, entry: 0 };
  mount(
    [
      () => ({ tag: 'p', title: runs.a++ * 0 + a.value, text: 'same' }),
      { cls: { x: () => b.value > 1, y: () => ++runs.entry }, text: () => runs.b++ * 0 + b.value },
    ],
    host,
  );
  expect(mutationsOf(() => a.value++).map(({ attributeName }) => attributeName)).toEqual(['title']);
  b.value++;
  expect(runs).toEqual({ a: 2, b: 2, entry: 1 });
  expect(host.innerHTML).toBe('<p title="2">same</p><div class="x y">2</div>');
});

inPage('every kind of child can take the place of every other', () => {
  const node = document.createElement('em');
  const nodes = parsed('<s></s>t');
  const kinds = [
    null,
    'text',
    0,
    { tag: 'p' },
    { html: '<b>x</b>' },
    [1, { tag: 'br' }],
    raw('a<hr>'),
    html`<i>${1}</i>`,
    list([1], (n) => n),
    node,
    signal('s'),
    component(() => 'c')(),
  ];
  const child = signal();
  mount(['[', child, ']'], host);
  for (const from of kinds) {
    for (const to of kinds) {
      child.value = from;
      child.value = to;
      expect(shapeOf(host)).toEqual(shapeOf(parsed(`[${renderToString(to)}]`)));
    }
  }
  child.value = [nodes];
  child.value = [nodes, '!'];
  expect(host.innerHTML).toBe('[<s></s>t!]');
});

inPage('a node may move from one place to another', () => {
  const node = document.createElement('em');
  const isLeft = signal(true);
  mount([{ children: () => isLeft.value && node }, { children: () => !isLeft.value && node }], host);
  for (const side of [1, 0, 1]) {
    isLeft.value = !side;
    expect(node.parentNode).toBe(host.children[side]);
  }
});

inPage('nothing inside a condition runs with the state that removed it', () => {
  const user = signal({ name: 'a' });
  const isOpen = signal(true);
  const other = signal(0);
  const seen = [];
  const read = () => seen.push([other.value, user.value]) && user.value.name;
  const Card = component(() => {
    effect(() => void read());
    return [read, { title: read, cls: { on: read } }, list([1], read), template('{x:this.read}', { read }).render({})];
  });
  for (const condition of [user, isOpen]) {
    mount(() => condition.value && [read, Card()], host);
    for (const writes of [
      [user],
      [other, user],
      [user, other],
      [isOpen, user],
      [user, isOpen],
      [isOpen, other, user],
    ]) {
      if (!writes.includes(condition)) continue;
      batch(() => {
        for (const each of writes) each.value = each === other ? other.value + 1 : null;
      });
      expect(host.innerHTML).toBe('');
      user.value = { name: 'a' };
      isOpen.value = true;
    }
  }
  expect(seen.filter(([, each]) => !each)).toEqual([]);
});

inPage('after 1,000 runs of an outer fragment, one write runs an inner one once', () => {
  const [outer, inner] = [signal(0), signal(0)];
  let runs = 0;
  let clicks = 0;
  const count = () => void (runs += inner.value);
  mount(() => {
    effect(count);
    delegate(document, { click: () => clicks++ });
    return { title: outer.value, children: () => count() };
  }, host);
  for (let run = 0; run < 1000; run++) outer.value++;
  inner.value = 1;
  host.click();
  expect([runs, clicks]).toEqual([2, 1]);
});

inPage('unmounting leaves no subscription, listener or timer', async () => {
  const text = watchedSignal('a');
  const rows = watchedSignal([{ text }]);
  const listeners = trackListeners();
  let calls = 0;
  const App = component(() => {
    effect(() => void text.value);
    delegate(window, { resize: () => calls++ });
    return [
      {
        tag: 'input',
        bind: text,
        cls: { a: () => text.value },
        props: { x: text },
        on: { click: { debounce: 5, handler: () => calls++ } },
      },
      { ref: sortable(rows), children: windowed(rows, template('<p>{text}</p>')) },
    ];
  });
  const unmount = mount(App(), host);
  $('input').click();
  expect([text.isWatched, rows.isWatched, listeners.length > 0]).toEqual([true, true, true]);
  unmount();
  unmount();
  await sleep(30);
  expect([text.isWatched, rows.isWatched, listeners, calls, host.innerHTML]).toEqual([false, false, [], 0, '']);
});

inPage('mounting again on a host ends what was there, and a bad child leaves it', () => {
  const text = watchedSignal('a');
  const first = mount(text, host);
  expect(() => mount({ onclick: 'x' }, host)).toThrow('is an inline handler');
  expect(host.innerHTML).toBe('a');
  mount('b', host);
  first();
  expect([text.isWatched, host.innerHTML]).toEqual([false, 'b']);
});

inPage('onMount runs children first with the nodes in place; hooks and setup subscribe to nothing', () => {
  const log = [];
  const quiet = watchedSignal(0);
  const Box = component(({ id, children }) => {
    quiet.value;
    onMount(() => {
      log.push(`mount ${id} ${$(`#${id}`).isConnected} ${quiet.value}`);
      return () => log.push(`undo ${id}`);
    });
    onCleanup(() => log.push(`end ${id} ${quiet.value}`));
    return { id, children };
  });
  const isShown = signal(false);
  const unmount = mount(() => isShown.value && Box({ id: 'a', children: list([1], () => Box({ id: 'b' })) }), host);
  isShown.value = true;
  expect([log.splice(0), quiet.isWatched]).toEqual([['mount b true 0', 'mount a true 0'], false]);
  isShown.value = false;
  expect(quiet.isWatched).toBe(false);
  unmount();
  expect(log).toEqual(['undo b', 'end b 0', 'undo a', 'end a 0']);
  expect(() => onMount(() => {})).toThrow('setup');
});

inPage('a ref runs once its element is in place, and again only if it is a new function', () => {
  const log = [];
  const n = signal(0);
  const ref = (name) => (el) => log.push(`${name} ${el.isConnected}`) && (() => log.push(`${name} off`));
  const steady = ref('steady');
  const unmount = mount(() => ({ ref: [steady, ref(n.value)] }), host);
  n.value++;
  unmount();
  expect(log).toEqual(['steady true', '0 true', '0 off', '1 true', 'steady off', '1 off']);
});

inPage('a fragment that throws ends what that run made, keeps its DOM live, and recovers', () => {
  const [mode, inner, after] = [signal('throw'), signal('a'), signal(0)];
  const errors = [];
  const alive = new Set();
  const view = () => {
    const run = mode.value;
    alive.add(run);
    onCleanup(() => alive.delete(run));
    if (run === 'throw') throw new Error('no');
    return [{ tag: 'p', title: run, text: inner }, run === 'invalid' && { tag: '1' }];
  };
  mount([view, () => mode.value && after.value], host, { onError: (error) => errors.push(error.message) });
  mode.value = 'good';
  for (const bad of ['throw', 'invalid']) {
    mode.value = bad;
    inner.value = bad;
    after.value++;
    expect([host.innerHTML, [...alive]]).toEqual([`<p title="good">${bad}</p>${after.value}`, ['good']]);
  }
  mode.value = 'better';
  expect([$('p').title, [...alive]]).toEqual(['better', ['better']]);
  expect(errors).toEqual(['no', 'no', 'Expected a valid tag name, but got the string "1"']);
});

inPage('with no onError, errors are reported, and the writer goes on', () => {
  const n = signal(0);
  const fail = (where) => () => {
    if (n.value === 1) throw new Error(where);
  };
  const App = component(() => {
    effect(fail('effect'));
    onCleanup(fail('cleanup'));
    return [{ title: fail('attribute') }, n];
  });
  const unmount = mount(App(), host);
  n.value = 1;
  expect(host.textContent).toBe('1');
  unmount();
  expect(takeErrors().sort()).toEqual(['attribute', 'cleanup', 'effect']);
});

inPage('a setup that threw runs again when what it read changes', () => {
  const isReady = signal(false);
  mount(component(() => (isReady.value ? 'ready' : JSON.parse('')))(), host);
  isReady.value = true;
  isReady.value = false;
  expect([host.textContent, takeErrors().length]).toEqual(['ready', 1]);
});

inPage('a component keeps its instance by place or by key', () => {
  let made = 0;
  const Counter = component(() => `${++made},`);
  const keys = signal(['a', 'b']);
  mount(() => [keys.value.length > 2 && Counter(), keys.value.map((key) => Counter({ key })), Counter()], host);
  keys.value = ['b', 'c', 'a'];
  expect(host.textContent).toBe('4,2,5,1,3,');
});

inPage(
  'props are never stale',
  (expectsWarning) => {
    const props = signal({ live: 1, fixed: Number.NaN, onPick: () => 'old' });
    let setups = 0;
    let pick;
    const Card = component((given) => {
      setups++;
      pick = given.onPick;
      return [`${given.fixed}:`, () => given.live, () => 'extra' in given && given.extra];
    });
    mount(() => Card(props.value), host);
    const first = pick;
    props.value = { live: 2, fixed: Number.NaN, extra: '!', onPick: () => 'new' };
    expect([host.textContent, setups, first(), warnings]).toEqual(['NaN:2!', 1, 'new', []]);
    props.value = { ...props.value, fixed: 5 };
    expect([host.textContent, setups]).toEqual(['5:2!', 2]);
    expect(warnings.join().includes('"fixed"')).toBe(expectsWarning);
  },
  isDevelopment,
);

inPage('components nest deeply, mount from the inside out, and pass a change down 90 levels', () => {
  const text = signal('a');
  const mounted = [];
  const Level = component((props) => {
    onMount(() => mounted.push(props.left));
    return ['(', () => (props.left ? Level({ left: props.left - 1, text: props.text }) : props.text), ')'];
  });
  mount(Level({ left: 240, text: 'x' }), host);
  expect([host.textContent, mounted]).toEqual([`${'('.repeat(241)}x${')'.repeat(241)}`, range(241)]);
  mount(() => Level({ left: 90, text: text.value }), host);
  text.value = 'b';
  expect(host.textContent).toContain('(b)');
});

inPage('classes, styles and attributes that other code added stay', () => {
  const on = signal(true);
  const data = { cls: () => (on.value ? 'a' : 'b'), top: () => +on.value };
  const spec = () => ({ tag: 'details', cls: on.value ? 'a' : 'b', style: { top: `${+on.value}px` } });
  mount([spec, template('<details class="{cls}" style="top:{top}px"></details>').render(data)], host);
  for (const el of $$('details')) {
    el.open = true;
    el.classList.add('other');
    el.style.left = '1px';
  }
  on.value = false;
  for (const el of $$('details'))
    expect([el.open, el.className, el.style.cssText]).toEqual([true, 'b other', 'left: 1px; top: 0px;']);
});

inPage('a view mounted on a detached host works once attached', () => {
  const holder = document.createElement('div');
  const rows = signal([1, 2]);
  mount(
    { on: { 'click b': () => (rows.value = rows.value.toReversed()) }, children: list(rows, template('<b>{.}</b>')) },
    holder,
  );
  rows.value = [2, 1];
  host.append(holder);
  $('b').click();
  expect(host.textContent).toBe('12');
});

inPage('updates survive normalize(), and a translator that swaps text for elements', () => {
  const translate = () => {
    const walker = document.createTreeWalker(host, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes)
      if (!node.parentNode.closest('font')) node.replaceWith(createDom({ tag: 'font', text: node.data }));
  };
  for (const disturb of [() => host.normalize(), translate]) {
    const name = signal('a');
    const row = template('<p>Hi {name}<b>{name}</b>{name}!</p>');
    mount(
      [{ children: ['Hi ', name, () => name.value === 'c' && { tag: 'u', text: '_' }, '!'] }, row.render({ name })],
      host,
    );
    for (const next of ['b', '', 'c', 'd']) {
      disturb();
      name.value = next;
      expect(host.textContent).toBe(`Hi ${next}${next === 'c' ? '_' : ''}!Hi ${next.repeat(3)}!`);
    }
  }
});

inPage('nesting past the limit, or a cycle, is an error that names the limit', () => {
  const nest = (depth) => range(depth).reduce((children) => ({ children }), 'x');
  const loop = {};
  loop.children = [loop, loop];
  const array = [];
  array.push(array);
  for (const render of [markup, createDom, renderToString, (child) => mount(child, host)]) {
    expect(render(nest(500))).toBeTruthy();
    for (const child of [nest(501), loop, array]) expect(() => render(child)).toThrow('500');
  }
  const again = () => again;
  mount(again, host);
  expect(takeErrors().join()).toContain('500');
});

inPage('the rejection of an async hook goes to onError', async () => {
  const errors = [];
  const fail = (message) => () => Promise.reject(new Error(message));
  const Page = component(() => {
    onMount(fail('mount'));
    onCleanup(fail('cleanup'));
    effect(fail('effect'));
    return { ref: fail('ref') };
  });
  mount(Page(), host, { onError: (error) => errors.push(error.message) })();
  await sleep(0);
  expect(errors.sort()).toEqual(['cleanup', 'effect', 'mount', 'ref']);
});

inPage('text and html may come and go, and the children after them keep their nodes', () => {
  const note = html`<u></u>`;
  const parts = [{}, { text: undefined }, { text: 'wrong' }, { text: '' }, { html: note }, { text: 'a', html: note }];
  const part = signal({});
  for (const tag of ['input', 'b']) {
    const label = (each) => ({ tag: 'label', ...each, children: { tag } });
    const page = [
      () => label(part.value),
      list(
        () => [{ id: 1, part: part.value }],
        (row) => label(row.part),
        { key: 'id' },
      ),
    ];
    for (const from of parts) {
      for (const to of parts) {
        part.value = from;
        mount(page, host);
        const kept = $$(to.html ? `${tag}, u` : tag);
        part.value = to;
        expect([shapeOf(host), kept.every((el) => el.isConnected)]).toEqual([
          shapeOf(parsed(renderToString(page))),
          true,
        ]);
      }
    }
  }
});

inPage("a ref has run by the time that an app's later effect hears of the same write", () => {
  const isOpen = signal(false);
  let input;
  mount(() => isOpen.value && { tag: 'input', ref: (el) => (input = el) }, host);
  effect(() => void (isOpen.value && input.focus()));
  isOpen.value = true;
  expect(document.activeElement).toBe($('input'));
});
