import { fireEvent, getByRole } from '@testing-library/dom';
import { component, effect, mount, onCleanup, signal } from '../src/index.ts';

test('a component follows its state', () => {
  const Counter = component(({ start }) => {
    const count = signal(start);
    return { tag: 'button', text: () => `Count: ${count.value}`, on: { click: () => count.value++ } };
  });
  const unmount = mount(Counter({ start: 2 }), document.body);
  fireEvent.click(getByRole(document.body, 'button'));
  expect(document.body.innerHTML).toBe('<button>Count: 3</button>');
  unmount();
  expect(document.body.innerHTML).toBe('');
});

test('an effect cleans up before each run, and ends the effects that it made', () => {
  const [outer, inner] = [signal(0), signal(0)];
  const log = [];
  const stop = effect(() => {
    const run = outer.value;
    effect(() => void log.push(`inner ${run}.${inner.value}`));
    return () => log.push(`cleanup ${run}`);
  });
  outer.value++;
  inner.value++;
  stop();
  inner.value++;
  expect(log).toEqual(['inner 0.0', 'cleanup 0', 'inner 1.0', 'inner 1.1', 'cleanup 1']);
});

test('an effect may write what it reads, and may end itself', () => {
  const n = signal(0);
  let cleanups = 0;
  effect(function () {
    if (n.value === 3) this.dispose();
    else n.value++;
    onCleanup(() => cleanups++);
  });
  expect([n.value, cleanups]).toEqual([3, 4]);
  n.value = 0;
  expect(n.value).toBe(0);
});

test('outside a mount, an effect throws as it does in signals-core', () => {
  const text = signal('1');
  expect(() => effect(() => void JSON.parse(''))).toThrow(SyntaxError);
  effect(() => void JSON.parse(text.value));
  expect(() => (text.value = '')).toThrow(SyntaxError);
});
