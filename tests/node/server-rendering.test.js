import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  collection,
  component,
  context,
  effect,
  html,
  list,
  markup,
  onCleanup,
  onMount,
  paged,
  renderToString,
  resource,
  signal,
  template,
  windowed,
} from 'quoin';

const inNode = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  }).trim();

test('any child renders with no DOM, and leaves no subscription behind', () => {
  const log = [];
  const name = signal('<a>', { watched: () => log.push('watched'), unwatched: () => log.push('unwatched') });
  const Card = component((props) => {
    effect(() => void name.value);
    onMount(() => log.push('mounted'));
    onCleanup(() => log.push('ended'));
    return {
      tag: 'p',
      title: name,
      children: [() => props.n, template('{rows}').render({ rows: list([1], template('<i>{.}</i>')) })],
    };
  });
  const page = [
    '<',
    Card({ n: 0 }),
    html`<b>${name}</b>`,
    windowed([], String, { empty: 'none' }),
    { tag: 'input', bind: name },
  ];
  expect(globalThis.document).toBeUndefined();
  expect(renderToString(page)).toBe(
    '&lt;<p title="&lt;a&gt;">0<i>1</i></p><b>&lt;a&gt;</b>none<input value="&lt;a&gt;"/>',
  );
  expect(log).toEqual(['watched', 'ended', 'unwatched']);
});

test('an error in a view reaches the caller', () => {
  expect(() => renderToString(component(() => JSON.parse(''))())).toThrow(SyntaxError);
  expect(() => markup({ children: list('rows', String) })).toThrow('an array of rows');
});

test('importing any entry touches no DOM and adds no global', () => {
  const code = `
    for (const name of ['document', 'window', 'Element', 'Node', 'addEventListener']) {
      Object.defineProperty(globalThis, name, { get() { throw new Error(name) } });
    }
    const names = () => [globalThis, Object.prototype, Array.prototype, Event.prototype].flatMap(Reflect.ownKeys).length;
    const before = names();
    for (const entry of ['', '/dom', '/templates', '/ext', '/yass']) await import('quoin' + entry);
    console.log(names() - before);`;
  expect(inNode(code)).toBe('0');
});

test('only the development condition adds the caret and the warnings', () => {
  const code = `
    import { template } from 'quoin';
    console.warn = console.log;
    const row = template('{nmae} {nmae:trim}');
    row.apply({ name: 1 });
    row.apply({ name: 2 });
    try { template('a\\n {b:trmi}').compile() } catch (error) { console.log(error.message) }`;
  expect(inNode(code)).toBe('Unknown format "trmi", at line 2, column 5 of the template');
  expect(inNode(code, '--conditions=development').split('\n')).toEqual([
    expect.stringContaining('"nmae"'),
    'Unknown format "trmi"; the nearest is "trim", at line 2, column 5 of the template',
    ' {b:trmi}',
    '    ^',
  ]);
});

test.each([
  ['America/Los_Angeles', '1 Mar 00:00 -08:00 PST'],
  ['Pacific/Auckland', '1 Mar 00:00 +13:00 GMT+13'],
  ['Asia/Kolkata', '1 Mar 00:00 +05:30 GMT+5:30'],
])('a date with no time is that day in %s', (zone, expected) => {
  const code = `process.env.TZ = '${zone}'; console.log((await import('quoin')).Format.date('2026-03-01', 'j M H:i P T'))`;
  expect(inNode(code)).toBe(expected);
});

test('a string starts no load', () => {
  const load = vi.fn();
  const Page = component(() => {
    const [late, given] = [resource(load), resource(load, { initial: 'here' })];
    const pages = paged(collection([], { key: 'id' }), load);
    return () => `${pages.loading.value} ${late.loading.value} ${given.loading.value} ${given.data.value}`;
  });
  expect([renderToString(Page()), load.mock.calls]).toEqual(['true true false here', []]);
});

test('a resource with initial data shows it, and two renders share no context, state or failure', () => {
  const User = context('nobody');
  const Greeting = component(() => {
    const name = User.use();
    const count = signal(0);
    const mail = resource(() => Promise.reject(new Error('offline')), { initial: [name] });
    count.value++;
    if (name === 'bad') throw new Error('bad');
    return [() => mail.loading.value && 'Loading', list(mail.data, template('<p>{.}</p>')), count];
  });
  const Page = component(({ name }) => {
    if (name) User.provide(name);
    return Greeting();
  });
  expect(renderToString(Page({ name: 'a' }))).toBe('<p>a</p>1');
  expect(() => renderToString(Page({ name: 'bad' }))).toThrow('bad');
  expect(renderToString(Page())).toBe('<p>nobody</p>1');
});

test('a view among the data shows none of its insides to JSON', () => {
  const views = [html`<b>${1}</b>`, template('<b>{a}</b>').render({ a: 1 })];
  expect(JSON.stringify(views)).toBe('[{},{}]');
});

test.each(['production', 'development'])('many strings in one task keep none of their data, in %s', (build) => {
  const code = `
    import { boundary, component, effect, field, list, renderToString, resource, signal, subset, template } from 'quoin';
    const row = template('<li>{.:number("0.0")}</li>');
    const Page = component(({ data }) => {
      const rows = signal(data);
      effect(() => void rows.value);
      const first = resource(async () => rows.value.slice(0, 1), { initial: [data[0]] });
      return boundary([list(subset(first.data), row), field(rows, 0)], String);
    });
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const render = () => renderToString(Page({ data: new Array(5000).fill(0.5) }));
    render();
    const before = heap();
    for (let count = 0; count < 2000; count++) render();
    console.log((heap() - before) / 1e6);`;
  // The data of all pages is 80 MB.
  expect(Number(inNode(code, '--expose-gc', `--conditions=${build}`))).toBeLessThan(8);
});
