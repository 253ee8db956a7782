// vite.config.js gives this file Quoin's development build, whose warnings and errors say what to write.

import {
  computed,
  delegate,
  effect,
  list,
  mount,
  query,
  type Signal,
  signal,
  template,
  untracked,
  writable,
} from 'quoin';
import { parseJson } from '../json.ts';

export const source = signal(`<h2>{shop:uppercase}</h2>
<ul>
  <tpl for="items">
    <li>{#}. {name}, <price:usMoney>
      <tpl if="!stock"><em>sold out</em></tpl>
    </li>
  </tpl>
</ul>`);
export const json = signal(`{
  "shop": "Corner shop",
  "items": [
    {"name": "Green tea", "price": 4.5, "stock": 12},
    {"name": "Teapot <large>", "price": 1280, "stock": 0},
    {"name": "Black tea", "price": 3.995, "stock": 7}
  ]
}`);
export const selector = signal('li:contains(tea):last');

/** The error's message, with a caret under its place in `text`. */
function faultIn(text: string, error: unknown): string {
  const { message, position } = error as Error & { position?: number };
  const [headline] = message.split('\n');
  if (position === undefined) return headline;
  const before = (text.slice(0, position).split('\n').pop() as string).slice(-24);
  const [after] = text.slice(position, position + 12).split('\n');
  return `${headline}\n${before}${after}\n${' '.repeat(before.length)}^`;
}

/** What `make` last gave for a text, and the fault of the text as it is now. */
function attempt<Value>(text: Signal<string>, make: (text: string) => Value) {
  const [result, fault] = [signal<Value>(), signal('')];
  effect(() => {
    try {
      [result.value, fault.value] = [make(text.value), ''];
    } catch (error) {
      fault.value = faultIn(text.value, error);
    }
  });
  return { result, fault };
}

export const hints = signal<string[]>([]);
console.warn = (text: string) => (hints.value = [...new Set([...hints.peek(), text.replace('[quoin] ', '')])]);

export const data = attempt(json, parseJson);
// The data is the one row of a list, so that a control can be bound to its fields.
const rows = writable(
  () => [data.result.value],
  ([row]) => (json.value = JSON.stringify(row, null, 2)),
);
const listOf = (text: string) => list(rows, template(text), { key: () => 0 });
let trials = 0;
export const checked = attempt(source, (text) => {
  data.result.value;
  hints.value = [];
  template(text).compile();
  // Some faults show only with data, so a spare element has a trial. A source warns only once, so the trial's is a new one.
  const errors: unknown[] = [];
  const onError = (error: unknown) => errors.push(error);
  untracked(() => mount(listOf(`${text}<!--${++trials}-->`), document.createElement('div'), { onError })());
  if (errors.length) throw errors[0];
  return text;
});

// In a shadow root, the visitor's styles and selectors meet only the result.
export const result = Object.assign(document.createElement('div'), { id: 'result', className: 'panel' });
const root = result.attachShadow({ mode: 'open' });
const renders = signal(0);
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
new MutationObserver(() => renders.value++).observe(root, EVERYTHING);
// A form or a link would leave the page, and lose what has been written.
delegate(root, { submit: (e) => e.preventDefault(), 'click a, area': (e) => e.preventDefault() });
// The trial has shown any error.
checked.result.subscribe((text = '') => mount(listOf(text), root, { onError() {} }));
// An edit in the result would replace JSON that is half written.
data.fault.subscribe((fault) => (result.inert = !!fault));

export const matches = attempt(selector, (text) => {
  renders.value;
  return text.trim() ? query(text, root) : [];
});
export const found = computed(() => (!matches.fault.value && matches.result.value) || []);
const LIGHT = { outline: '2px solid #d9702e', backgroundColor: '#d9702e2a' };
effect(() => {
  // An animation changes no attribute, so it cannot change what a selector matches.
  const lit = found.value.map((el) => el.animate(LIGHT, { fill: 'forwards' }));
  return () => lit.forEach((each) => void each.cancel());
});
