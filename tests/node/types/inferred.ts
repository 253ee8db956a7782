import {
  append,
  type Child,
  component,
  delegate,
  type EventMap,
  list,
  mount,
  type RowTemplate,
  type Spec,
  signal,
  template,
  view,
  withRow,
} from 'quoin';

/** Compiles only if `value` has this type, and is not `any`. */
declare function is<Wanted>(): <Value extends Wanted>(value: 0 extends 1 & Value ? never : Value) => void;

// The element, from a spec's tag.
mount({ tag: 'input', on: { input: (_, el) => is<string>()(el.value) }, ref: (el) => el.select() }, 'app');
append('app', { tag: 'select', on: { keydown: { handler: (e, el) => is<string>()(e.key + el.selectedIndex) } } });
component((props: { id: string }) => {
  const { id } = props;
  return { tag: 'form', id, on: { submit: (_, el) => el.reset(), 'input input.name': (_, el) => el.value } };
});
export const nested: Child = [
  { tag: 'input', on: { input: (_, el) => el.value } } satisfies Spec<'input'>,
  view({ tag: 'canvas', ref: (el) => el.getContext('2d') }),
  {
    on: { 'input input': (_, el) => is<string>()(el.value), 'click .row': (e, el) => is<number>()(e.x + el.offsetTop) },
  },
];

// The element, from a key.
delegate('app', {
  'input input': (_, el) => is<string>()(el.value),
  'keydown .row input.edit[name="a b"]:enabled': (e, el) => is<string>()(e.key + el.checked),
  'click li > a': (_, el) => is<string>()(el.href),
  'input input, textarea': (_, el: HTMLInputElement) => el.value,
  'click input.a + .b': (_, el) => el as HTMLLabelElement,
});

// What has no inferred tag or keys is typed as any element's.
declare const map: EventMap;
declare const key: string;
declare const children: readonly Child[];
mount({ tag: key, on: map, children }, 'app');
mount({ on: { ...map, click: (e) => e.x, 'keyup .a': (e) => e.key } }, 'app');
mount({ on: { [key]: () => {} } }, 'app');
mount(nested, 'app');
delegate('app', map);
component<{ id: string }>(({ id }) => ({ id, on: { 'click .row': (e, el) => is<number>()(e.x + el.offsetTop) } }));
component(() => (key ? { tag: 'p', on: { click: (e) => e.x } } : { tag: 'b', on: { 'keyup .a': (e) => e.key } }));
export const entries = (child: Child): unknown[] => (Array.isArray(child) ? child.map(entries) : []);

interface Item {
  id: number;
  name: string;
  owner?: { city: string };
  tags: { label: string }[];
}

const row: RowTemplate<Item, 'picked'> = template(
  '{id:this.half}{owner.city:this.city}{picked:this.tick}{.:this.all}<tpl for="tags">{label:this.tag}</tpl>{name:this.pad(1)}{name:trim:this.late}',
  {
    half: (id, item) => is<number>()(id + item.tags.length),
    city: (city) => is<string | undefined>()(city),
    tick: (isPicked) => is<boolean>()(isPicked),
    all: (item) => is<Item>()(item),
    tag: (label, tag) => is<string>()(label + tag.label),
    pad: (name, size: number) => name.padStart(size),
    late: (text) => `${text}`,
    other: 1,
  },
);
list(signal<Item[]>([]), row, { key: 'id', marks: { picked: signal(1) } });

mount(
  {
    on: {
      'click .remove': withRow((item: Item, e) => is<number>()(item.id + e.x)),
      'input input': withRow((_: Item, __, el) => is<string>()(el.value)),
      keydown: { keys: ['Enter'], handler: withRow((_: Item, e) => is<string>()(e.key)) },
    },
  },
  'app',
);

// A renderer after a format.
export const formatted: RowTemplate<Item> = template(
  '{id:money("EUR"):this.a}{id:round(1):this.b}{owner.city:undef:this.c}{id:date("H:i"):this.d}{id:trim:this.e:this.f}{id:stars:this.g}{id:trim:this.h}',
  {
    a: (text, item) => is<string>()(text + item.name.trim()),
    b: (value) => is<number | string>()(value),
    c: (city) => is<string>()(city),
    d: (text) => is<string>()(text),
    e: (text) => is<string>()(text),
    // @ts-expect-error: what a renderer gives is not known
    f: (value) => value.length,
    // @ts-expect-error: nor is what an app's own format does
    g: (value) => value.length,
    h: (value: number) => value,
  },
);
template('{size:fileSize:this.bold}{n:this.plain}', { bold: (text) => is<string>()(text), plain: (n: number) => n });
export const withAny = <Source extends string>(source: Source) => template(source, { f: (n: number) => n });
