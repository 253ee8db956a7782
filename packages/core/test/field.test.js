import { batch, computed, effect, field, signal } from '../src/index.ts';

const frozen = (value) => JSON.parse(JSON.stringify(value), (_, each) => Object.freeze(each));

test('a write copies the way to its part, through arrays and frozen data, and shares the rest', () => {
  const first = frozen({ lines: [{ qty: 1 }, { qty: 2 }], other: {} });
  const order = signal(first);
  field(order, 'lines', 1, 'qty').value = 5;
  expect(order.value).toEqual({ lines: [{ qty: 1 }, { qty: 5 }], other: {} });
  expect([order.value.other === first.other, order.value.lines[0] === first.lines[0]]).toEqual([true, true]);
  expect(field(order, 'lines', 1, 'qty').peek()).toBe(5);
});

test('a missing level reads as undefined, and a write makes it', () => {
  const draft = signal(null);
  const name = field(draft, 'people', 0, 'name');
  name.value = undefined;
  expect([name.value, draft.value]).toEqual([undefined, null]);
  name.value = 'Ada';
  expect(draft.value).toEqual({ people: [{ name: 'Ada' }] });
});

test('the same keys give the same signal', () => {
  const draft = signal({});
  expect(field(draft, 'a', 'b')).toBe(field(field(draft, 'a'), 'b'));
  expect(field(draft, 'a')).not.toBe(field(signal({}), 'a'));
});

test('writes in a batch build on each other, and a write runs only the readers of its part', () => {
  const draft = signal({ a: 1, b: 1, c: Number.NaN });
  const seen = [];
  for (const key of 'abc') field(draft, key).subscribe((value) => seen.push(key + value));
  batch(() => {
    field(draft, 'a').value++;
    field(draft, 'b').value++;
    field(draft, 'a').value++;
  });
  field(draft, 'b').value = 9;
  expect(seen.sort()).toEqual(['a1', 'a3', 'b1', 'b2', 'b9', 'cNaN']);
});

test('a write of the same value changes nothing, and subscribes to nothing', () => {
  const first = { a: { b: Number.NaN } };
  const draft = signal(first);
  let runs = 0;
  effect(() => {
    runs++;
    field(draft, 'a', 'b').value = Number.NaN;
  });
  expect(draft.value).toBe(first);
  draft.value = {};
  expect(runs).toBe(1);
});

test.each(['__proto__', 'constructor'])('%s is a key like any other', (key) => {
  const draft = signal({});
  expect(field(draft, key).value).toBe(undefined);
  field(draft, key, 'isAdmin').value = true;
  field(draft, 'other').value = 1;
  expect(JSON.stringify(draft.value)).toBe(`{"${key}":{"isAdmin":true},"other":1}`);
  expect([{}.isAdmin, Object.isAdmin, draft.value.isAdmin]).toEqual([undefined, undefined, undefined]);
});

test('a copy keeps its class', () => {
  class Line {
    qty = 1;
    get double() {
      return this.qty * 2;
    }
  }
  const line = signal(new Line());
  field(line, 'qty').value = 4;
  expect(field(line, 'double').value).toBe(8);
});

test('what cannot be written or copied is an error, and nothing is lost', () => {
  for (const source of [{}, computed(() => ({})), null]) expect(() => field(source, 'a')).toThrow(/can be written/);
  expect(() => field(signal({}), undefined)).toThrow(/a name or an index/);
  for (const value of ['text', new Map([[1, 2]]), new Date()]) {
    const source = signal(value);
    expect(() => (field(source, 'a').value = 1)).toThrow(/an object or array to hold "a"/);
    expect(source.value).toBe(value);
  }
});

test('a signal that a field holds is replaced, and not written', () => {
  const [first, second] = [signal(1), signal(2)];
  const state = signal({ inner: first });
  field(state, 'inner').value = second;
  expect([state.value.inner === second, first.value]).toEqual([true, 1]);
});

test('a copy keeps its own getters, and an instance with private members is refused', () => {
  const line = signal({
    qty: 1,
    get double() {
      return this.qty * 2;
    },
  });
  field(line, 'qty').value = 4;
  expect(field(line, 'double').value).toBe(8);

  class Account {
    #balance = 5;
    name = 'a';
    balance = () => this.#balance;
  }
  const account = new Account();
  const state = signal({ account });
  expect(() => (field(state, 'account', 'name').value = 'b')).toThrow(/private members.*Account/);
  expect(state.value.account).toBe(account);
});
