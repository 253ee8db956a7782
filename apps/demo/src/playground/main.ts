import { type Child, computed, effect, mount, query, type Signal, signal, template } from 'quoin';
import { heading, showPage } from '../shell.ts';
import sources from './sources.ts';
import './playground.css';

const source = signal(`<h2>{shop:uppercase}</h2>
<ul>
  <tpl for="items">
    <li>{#}. {name}, <price:usMoney>
      <tpl if="!stock"><em>sold out</em></tpl>
    </li>
  </tpl>
</ul>`);
const items = [
  { name: 'Green tea', price: 4.5, stock: 12 },
  { name: 'Teapot <large>', price: 1280, stock: 0 },
  { name: 'Black tea', price: 3.995, stock: 7 },
];
const json = signal(
  `{\n  "shop": "Corner shop",\n  "items": [\n${items.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]\n}`,
);
const selector = signal('li:contains(tea):last');

interface Outcome<Value> {
  value?: Value;
  fault?: string;
}

/** The value, or else the error's message with a caret under its place in `text`. */
function attempt<Value>(text: string, make: () => Value): Outcome<Value> {
  try {
    return { value: make() };
  } catch (error) {
    const { message, position = +(/position (\d+)/.exec(message)?.[1] ?? Number.NaN) } = error as Error & {
      position?: number;
    };
    const [headline] = message.split('\n');
    if (Number.isNaN(position)) return { fault: headline };
    const before = (text.slice(0, position).split('\n').pop() as string).slice(-24);
    const [after] = text.slice(position, position + 12).split('\n');
    return { fault: `${headline}\n${before}${after}\n${' '.repeat(before.length)}^` };
  }
}

const data = computed(() => attempt(json.value, () => JSON.parse(json.value)));
const view = computed(() =>
  attempt(source.value, () => {
    const compiled = template(source.value).compile();
    // Some faults, such as a missing renderer, show only with data.
    compiled.apply(data.value.value);
    return compiled.render(data.value.value);
  }),
);
const matches = signal<Outcome<Element[]>>({});

/** Renders into a shadow root, where the visitor's styles and selectors meet only the result. */
function showResult(el: HTMLElement): void {
  const root = el.attachShadow({ mode: 'open' });
  let lastGood: Child;
  effect(() => {
    if (!data.value.fault) lastGood = view.value.value ?? lastGood;
    mount(lastGood, root);
    const found = attempt(selector.value, () => (selector.value.trim() ? query(selector.value, root) : []));
    matches.value = found;
    // An animation changes no attribute, so it cannot change what a selector matches.
    const lit = { outline: '2px solid #d9702e', backgroundColor: '#d9702e2a' };
    for (const node of found.value ?? []) node.animate(lit, { fill: 'forwards' });
  });
}

function field(
  id: string,
  label: string,
  bind: Signal<string>,
  outcome: { value: Outcome<unknown> },
  rows?: number,
): Child {
  const fault = () => outcome.value.fault;
  const control = {
    tag: rows ? 'textarea' : 'input',
    id,
    rows,
    bind,
    cls: 'control',
    spellcheck: false,
    autocapitalize: 'off',
  };
  return {
    children: [
      { tag: 'label', htmlFor: id, text: label },
      { ...control, 'aria-invalid': () => !!fault(), 'aria-describedby': `${id}-fault` },
      { id: `${id}-fault`, role: 'status', children: () => fault() && { tag: 'pre', cls: 'notice', text: fault } },
    ],
  };
}

const count = template("{length:plural('match', 'matches')}");

showPage(
  [
    heading(
      'Playground',
      'Change the template or its data and see the result. Type a selector to light up what it matches.',
    ),
    {
      cls: 'playground',
      children: [
        { children: [field('template', 'Template', source, view, 9), field('json', 'JSON', json, data, 9)] },
        {
          children: [
            field('selector', 'Selector', selector, matches),
            {
              tag: 'p',
              cls: 'hint',
              id: 'count',
              role: 'status',
              children: () => count.render(matches.value.value ?? []),
            },
            { cls: 'panel', id: 'result', ref: showResult },
          ],
        },
      ],
    },
  ],
  sources,
);
