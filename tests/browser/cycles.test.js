import { useBrowser } from '../support/browser.js';

const { inPage } = useBrowser();

inPage('a component that shows a cycle of data stops at the limit, and its siblings are shown', () => {
  const people = range(3, (id) => ({ id }));
  for (const person of people) person.friends = people.filter((other) => other !== person);
  const branches = {
    map: (view) => (person) => person.friends.map((friend) => view({ person: friend })),
    list: (view) => (person) => list(person.friends, (friend) => view({ person: friend })),
    fragment: (view) => (person) => () => person.friends.map((friend) => view({ person: friend })),
  };
  for (const [name, branch] of Object.entries(branches)) {
    let setups = 0;
    const errors = [];
    const Person = component(({ person }) => {
      setups++;
      return { children: branch(Person)(person) };
    });
    const after = signal('after');
    const unmount = mount([Person({ person: people[0] }), { tag: 'p', text: after }], host, {
      onError: (error) => errors.push(error.message),
    });
    expect(errors[0], name).toContain('over the limit of 500 levels');
    expect(setups, name).toBeLessThan(10_000);
    after.value = 'live';
    expect(texts('p')).toEqual(['live']);
    unmount();
    expect(() => renderToString(Person({ person: people[0] }))).toThrow('over the limit of 500 levels');
  }
});

inPage('a deep tree that ends is shown whole, with every branch', () => {
  const Level = component(({ left }) => ({
    children: [left ? Level({ left: left - 1 }) : 'end', () => ({ tag: 'i' })],
  }));
  mount([Level({ left: 300 }), Level({ left: 120 })], host);
  expect([host.textContent, $$('i').length]).toEqual(['endend', 422]);
});

inPage('a template that renders itself stops at the limit', () => {
  const cycle = {};
  cycle.next = cycle;
  const message = 'over the limit of 500 levels';
  const applied = template('<b>{next:this.inner:raw}</b>', { inner: (next) => next && applied.apply(next) });
  const rendered = template('<b>{next:this.inner}</b>', { inner: (next) => next && rendered.render(next) });
  for (const each of [applied, rendered]) {
    expect(() => each.apply(cycle)).toThrow(message);
    expect(() => each.append(host, cycle)).toThrow(message);
    mount(each.render(cycle), host);
    expect(takeErrors()[0]).toContain(message);
    expect(each.apply({ next: { next: null } })).toBe('<b><b></b></b>');
  }
  const old = new Ext.Template('<b>{next:this.inner}</b>', { inner: (next) => old.applyTemplate(next) });
  expect(() => old.applyTemplate(cycle)).toThrow(message);
});

inPage('a cycle with a boundary at each level ends, in a string and in nodes that are made once', () => {
  const people = range(3, (id) => ({ id }));
  for (const person of people) person.friends = people.filter((other) => other !== person);
  let setups = 0;
  const Person = component(({ person }) => {
    // A test cannot be stopped from outside.
    if (++setups > 200_000) return 'endless';
    return { tag: 'i', children: person.friends.map((friend) => boundary(Person({ person: friend }), () => '!')) };
  });
  const page = () => [Person({ person: people[0] }), boundary(boundary('sound', String), String)];
  for (const show of [(child) => parsed(renderToString(child)), (children) => createDom({ children })]) {
    setups = 0;
    expect(show(page()).textContent).toMatch(/^!+sound$/);
  }
});

inPage('each of several boundaries catches its own child that is too deep', () => {
  const loop = { children: [] };
  loop.children.push(loop);
  const inner = range(3, (index) => boundary(loop, () => index));
  expect(renderToString(boundary(inner, () => 'outer'))).toBe('012');
});
