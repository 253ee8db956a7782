import { getTarget, type QuoinEvent } from '@quoin/dom';
import { Handlers } from '@quoin/dom/events';
import { entryOf, unexpected } from '@quoin/dom/support';
import { type ExtEvent, type GetWrapper, toExtEvent } from './event.ts';
import { type El, unwrap, type Wrapper } from './wrapper.ts';

export type HandlerOf<Wrapped> = {
  handler(e: ExtEvent<Wrapped>, target: HTMLElement, options: OptionsOf<Wrapped>): unknown;
}['handler'];

export interface OptionsOf<Wrapped> {
  fn?: HandlerOf<Wrapped>;
  scope?: unknown;
  delegate?: string;
  target?: El;
  stopEvent?: boolean;
  preventDefault?: boolean;
  stopPropagation?: boolean;
  normalized?: boolean;
  buffer?: number;
  delay?: number;
  single?: boolean;
  [name: string]: unknown;
}

interface Registration {
  name: string;
  fn: HandlerOf<Wrapper>;
  scope: unknown;
  remove(): void;
}

const registrations = new WeakMap<EventTarget, Set<Registration>>();

export function addListener(
  dom: Element,
  name: string,
  fn: HandlerOf<Wrapper>,
  scope: unknown,
  options: OptionsOf<Wrapper>,
  get: GetWrapper,
): void {
  if (typeof fn !== 'function') throw unexpected(`a function to handle "${name}"`, fn);
  const handlers = new Handlers(dom);
  const timers = new Set<number>();
  const all = entryOf(registrations, dom, () => new Set());
  let buffered: number | undefined;

  const after = (delay: number | undefined, task: () => void): number | undefined => {
    if (!delay) return void task();
    const timer = setTimeout(() => timers.delete(timer) && task(), delay);
    timers.add(timer);
    return timer;
  };

  const registration: Registration = {
    name,
    fn,
    scope,
    remove() {
      handlers.set();
      timers.forEach(clearTimeout);
      all.delete(registration);
    },
  };

  const handler = (event: QuoinEvent): void => {
    const target = options.delegate ? getTarget(event, options.delegate, dom) : (event.target as HTMLElement);
    const only = typeof options.target === 'string' ? document.getElementById(options.target) : unwrap(options.target);
    if (!target || (options.target && event.target !== only)) return;
    if (options.stopEvent || options.preventDefault) event.preventDefault();
    if (options.stopEvent || options.stopPropagation) event.stopPropagation();
    const e = options.normalized === false ? (event as Event as ExtEvent) : toExtEvent(event, get);
    clearTimeout(buffered);
    timers.delete(buffered as number);
    buffered = after(options.buffer, () =>
      after(options.delay, () => {
        if (options.single) registration.remove();
        fn.call(scope, e, target, options);
      }),
    );
  };
  handlers.set({ [name.toLowerCase()]: handler });
  all.add(registration);
}

/** Removes the listeners that match, with their timers. What is left out matches any. */
export function removeListeners(dom: Element, name?: string, fn?: HandlerOf<Wrapper>, scope?: unknown): void {
  for (const each of registrations.get(dom) ?? []) {
    if ((!name || each.name === name) && (!fn || each.fn === fn) && (!scope || each.scope === scope)) each.remove();
  }
}
