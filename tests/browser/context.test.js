import { useBrowser } from '../support/browser.js';

const { inPage, run } = useBrowser();

beforeEach(() =>
  run(() => {
    globalThis.Theme = context('plain');
    globalThis.Label = component(() => `[${Theme.use()}]`);
    globalThis.Provider = component((props) => {
      Theme.provide(props.value);
      return () => props.children;
    });
  }),
);

inPage('reaches slotted children, rows and markup, side by side and nested, however it is rendered', () => {
  const everywhere = () => [
    Label(),
    () => `[${Theme.use()}]`,
    list([1], Label.bind(null, {})),
    list([1], template('<p>{.:this.label}[{.:this.theme}]</p>', { label: () => Label(), theme: Theme.use })),
    html`<p>${Label()}</p>`,
    boundary(Label(), String),
  ];
  const page = () => [
    Provider({ value: 'a', children: [everywhere(), Provider({ value: 'c', children: Label() }), Label()] }),
    Provider({ value: 'b', children: everywhere() }),
    Label(),
  ];
  const expected = `${'[a]'.repeat(7)}[c][a]${'[b]'.repeat(7)}[plain]`;
  expect(parsed(renderToString(page())).textContent).toBe(expected);
  expect(append(host, { children: page() }).textContent).toBe(expected);
  mount(page(), host);
  expect(host.textContent).toBe(expected);
});

inPage('is still there for later runs, later rows, effects, hooks and live attributes', () => {
  const [count, rows, seen] = [signal(0), signal([]), []];
  const Deep = component(() => {
    effect(() => void seen.push(count.value + Theme.use()));
    onMount(() => seen.push(Theme.use()));
    return { tag: 'b', title: () => count.value + Theme.use(), cls: [() => Theme.use() + count.value] };
  });
  mount(
    Provider({ value: 'a', children: [Deep(), () => count.value > 0 && Label(), list(rows, () => Label())] }),
    host,
  );
  count.value++;
  rows.value = [1];
  expect([host.textContent, seen, $('b').title, $('b').className]).toEqual(['[a][a]', ['0a', 'a', '1a'], '1a', 'a1']);
});

inPage('a setup that runs again builds on what is above it, and not on its own last value', () => {
  const suffix = signal('1');
  const Adder = component(({ more }) => {
    Theme.provide(Theme.use() + more);
    return Label();
  });
  mount(() => Adder({ more: suffix.value }), host);
  suffix.value = '2';
  expect(host.textContent).toBe('[plain2]');
});

inPage('two renders share nothing, and undefined is a value like any other', () => {
  expect(
    [Provider({ value: 'a', children: Label() }), Label(), Provider({ children: Label() })].map(renderToString),
  ).toEqual(['[a]', '[plain]', '[undefined]']);
  expect(renderToString(() => `${context(undefined).use()}`)).toBe('undefined');
});

inPage('with no provider and no fallback, or in the wrong place, the error says so', () => {
  const User = context();
  expect(() => renderToString(User.use)).toThrow(/No component above provides/);
  expect(User.use).toThrow(/outside a render/);
  expect(() => User.provide(1)).toThrow(/in a component's setup/);
  expect(() => renderToString(() => User.provide(1))).toThrow(/in a component's setup/);
});

inPage('a component that is rendered once keeps its handlers, and leaves no effect', () => {
  const [watched, clicks] = [watchedSignal(0), []];
  const Inner = component(() => {
    effect(() => void watched.value);
    return { tag: 'button', on: { click: () => clicks.push(1) } };
  });
  append(host, Provider({ children: Inner() })).click();
  expect([clicks, watched.isWatched]).toEqual([[1], false]);
});
