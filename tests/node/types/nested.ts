import { type Child, component, computed, type EventMap, list, mount, type Spec, signal, withRow } from 'quoin';

/** Compiles only if `value` has this type, and is not `any`. */
declare function is<Wanted>(): <Value extends Wanted>(value: 0 extends 1 & Value ? never : Value) => void;
/** Compiles only if `el` is typed as any element, and not as that of some tag. */
declare function isPlain<El extends HTMLElement>(
  el: 0 extends 1 & El ? never : HTMLElement extends El ? El : never,
): void;

declare const flag: boolean;
declare const name: string;

// These come first, since the order in which TypeScript meets specs must not matter.
export const tagged: Child = { tag: 'a', ref: (el) => el.href, on: { click: (_, el) => el.href } };
export const custom: Child = { tag: 'my-list', ref: (el) => isPlain(el), on: { keyup: (_, el) => isPlain(el) } };

mount(
  {
    children: [
      {
        tag: 'input',
        ref: (el) => is<HTMLInputElement>()(el),
        on: { keyup: (e, el) => is<string>()(e.key + el.value) },
      },
      { children: { tag: 'p', cn: [[{ tag: 'canvas', ref: [(el) => el.getContext('2d')] }]] } },
      flag && { tag: 'select', on: { change: { once: true, handler: (_, el) => is<HTMLSelectElement>()(el) } } },
      flag ? { tag: 'video', ref: (el) => el.play() } : { tag: 'dialog', ref: (el) => el.showModal() },
      () => ({ tag: 'form', on: { submit: (e, el) => el.requestSubmit(e.submitter) } }),
      [1].map((value) => ({ tag: 'li', value, ref: (el: HTMLLIElement) => el.value })),
      list([1], () => ({ tag: 'tr', on: { click: (e, el) => is<number>()(e.x + el.rowIndex) } })),
      { tag: 'textarea', on: { input: withRow((_: number, __, el) => is<HTMLTextAreaElement>()(el)) } },
      {
        tag: 'details',
        on: {
          toggle(_, el) {
            el.open = false;
            el.style = 'color: red';
          },
          'input input': (_, el) => is<HTMLInputElement>()(el),
          'click .row': (_, el) => isPlain(el),
        },
      },
    ],
  },
  'app',
);
component(() => [{ tag: 'img', on: { load: (_, el) => is<number>()(el.naturalWidth) } }]);

// With no tag that is known, it is any element.
export const plain: Child = [
  { ref: (el) => isPlain(el), on: { click: (_, el) => isPlain(el), keyup: { handler: (_, el) => isPlain(el) } } },
  { tag: name, ref: (el) => isPlain(el), on: { click: (_, el) => isPlain(el) } },
  { tag: flag ? 'a' : 'button', ref: (el) => isPlain(el), on: { click: (_, el) => isPlain(el) } },
  { tag: `h${name}`, ref: (el) => isPlain(el) },
  { on: { click: withRow((_: number, e, el) => is<number>()(e.x + el.offsetTop + (el as HTMLSelectElement).length)) } },
  // @ts-expect-error: only some elements have a value
  { ref: (el) => el.value },
];

// A suggestion is never a limit.
declare const anything: unknown;
declare const record: Record<string, unknown>;
declare const spec: Spec;
declare const inputSpec: Spec<'input'>;
interface Own extends Spec {
  id: number;
}
declare const own: Own;
declare const open: { tag: string; [key: string]: unknown };
export const free: Child = [
  { tag: 'input', type: anything, role: signal(1), colspan: 2, 'x-y': {}, ref: (el: HTMLSelectElement) => el.length },
  { tag: 'circle', r: 1, ref: (el: SVGCircleElement) => el.r, on: { click: (_, el) => el.dataset } },
  [record, spec, inputSpec, own, open, { ...spec, tag: 'p' }],
];
mount({ tag: 'input', type: anything, id: anything, dir: 5 }, 'app');
mount(free, 'app');
export const generic = <Tag extends string>(tag: Tag, given: Spec<Tag>): Child[] => {
  mount({ tag, children: given, type: 1 }, 'app');
  mount(given, 'app');
  const made: Spec<Tag> = { tag };
  return [made, { tag, ref: (el) => isPlain(el) }];
};
export const isLink = (child: Child) => typeof child === 'object' && child && 'tag' in child && child.tag === 'a';
export const asSpec = (child: Child): Spec => child as Spec;
// @ts-expect-error: a tag cannot change
export const live: Child = [{ tag: signal('p') }];
// @ts-expect-error: a handler is a function
export const wrong: Child = [{ tag: 'input', on: { click: 'save()' } }];
declare const chip: HTMLElement & { tag: string };
export const nodes = <El extends Node>(el: El): Child => [chip, el, document.body, signal(chip), () => chip];
export const derived: Child = [computed<Child>(() => ({ tag: 'a', ref: (el) => el.href })), signal({ tag: 'p' })];
export const mapped: Child = [1].map((id): Child => ({ tag: 'li', id, on: { click: (e, el) => e.x + el.value } }));
export const many: Child[] = [1].map((id) => ({ id, on: { click: (e, el) => is<number>()(e.x + el.offsetTop) } }));
export const kept: Child = {
  ref: (el) => (el as HTMLInputElement).value,
  on: { focus: (_, el) => (el.textContent = null) },
};
export const nodeIn = (child: Child): Node | undefined => (child instanceof Node ? child : undefined);
export const called = (child: Child): Child => (typeof child === 'function' ? child() : child);
export const contentOf = (given: Spec): Child => [given.children, given.cn];
mount(chip, 'app');
export const joined: (Spec | Child)[] = [{ on: { click: (e, el) => is<number>()(e.x + el.offsetTop) } }];
export const ofTag = <Tag extends 'a' | 'p'>(tag: Tag): Spec<Tag> => ({ tag, on: { click: (e, el) => e.x + el.id } });
export const handlersOf = (given: Spec): EventMap | undefined => given.on;
