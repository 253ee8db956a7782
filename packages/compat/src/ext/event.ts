import { getTarget, type QuoinEvent } from '@quoin/dom';
import { unshadowed } from '@quoin/dom/support';
import { type El, unwrap, type Wrapper } from './wrapper.ts';

interface ExtEventMembers<Wrapped> {
  browserEvent: Event;
  getTarget(selector?: string | null, maxDepth?: number | El | null, returnEl?: false): HTMLElement | null;
  getTarget(
    selector: string | null | undefined,
    maxDepth: number | El | null | undefined,
    returnEl: true,
  ): Wrapped | null;
  within(el: El, related?: boolean, allowEl?: boolean): boolean;
  getXY(): [x: number, y: number];
  stopEvent(): void;
}

/** The native event, seen with Ext's signatures. */
export type ExtEvent<Wrapped = Wrapper> = Event & ExtEventMembers<Wrapped>;

/** `Ext.get`, which is passed in to avoid a cycle of imports: wrappers depend on events. */
export type GetWrapper = (el: El | null | undefined) => Wrapper | null;

/** Wraps an event, so that handlers of `quoin` that get the same one see no change. */
export function toExtEvent(event: QuoinEvent, get: GetWrapper): ExtEvent {
  const members = {
    browserEvent: event,
    getTarget(selector?: string | null, maxDepth?: number | El | null, returnEl?: boolean) {
      const depth = typeof maxDepth === 'number' ? maxDepth : (get(maxDepth)?.dom ?? 50);
      let found = getTarget(event, selector || undefined, depth);
      // Ext stops below the body.
      if (selector && found && unshadowed(found).contains(found.ownerDocument.body)) found = null;
      return returnEl ? get(found) : found;
    },
    within(el: El, related?: boolean) {
      const node = typeof el === 'string' ? document.getElementById(el) : unwrap(el);
      return !!unshadowed(node)?.contains(
        (related ? (event as Event as MouseEvent).relatedTarget : getTarget(event)) as Node | null,
      );
    },
  };
  return new Proxy(event, {
    get(_, name) {
      if (Object.hasOwn(members, name)) return members[name as keyof typeof members];
      const value = Reflect.get(event, name);
      return typeof value === 'function' && name !== 'constructor' ? value.bind(event) : value;
    },
    set: (_, name, value) => Reflect.set(event, name, value),
  }) as Event as ExtEvent;
}
