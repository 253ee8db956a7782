import {
  callRef,
  contentNode,
  createElement,
  entryOf,
  Handlers,
  type Ref,
  refsOf,
  type Spec,
  writeAttribute,
} from '@quoin/dom/internal';
import { currentWatcher, Watcher } from '../ownership/watcher.ts';
import { Binding } from './bind.ts';
import { Host } from './group.ts';
import { Leaf, type Plan } from './piece.ts';

export interface ElementPlan {
  spec: Spec;
  attributes: Map<string, unknown>;
  content: Plan[];
}

/** The element of a spec. Its shape is its tag. */
export class ElementPiece extends Leaf {
  declare node: Element;
  /** What was last written to each attribute. */
  #written: Map<string, unknown> | undefined;
  /** One for each live attribute, each ref, and `bind`, whose key is the empty string. */
  #watchers: Map<string | Ref, Watcher> | undefined;
  #handlers: Handlers | undefined;
  #content: Host | undefined;

  update({ spec, attributes, content }: ElementPlan, before?: Node | null): void {
    const el = (this.node ??= createElement(this.shape as string, this.parent.host.node));
    const refs = refsOf(spec);
    this.#watchers?.forEach((watcher, key, watchers) => {
      const isKept =
        typeof key === 'function' ? refs.includes(key) : key ? typeof attributes.get(key) === 'function' : spec.bind;
      if (!isKept && watchers.delete(key)) watcher.end();
    });

    this.#setAttributes(attributes);
    if (content.length || this.#content) (this.#content ??= new Host(contentNode(el))).show(content);
    // Before `on`, so that a handler finds the signal already written.
    if (spec.bind) (this.#watcherFor('', () => new Binding(el)) as Binding).update(spec);
    if (spec.on || this.#handlers) attempt(() => (this.#handlers ??= new Handlers(el)).set(spec.on));
    for (const ref of refs) {
      if (!this.#watchers?.has(ref)) this.#watcherFor(ref).whenPlaced(() => callRef(ref, el));
    }
    if (before !== undefined) this.insert(before);
  }

  #watcherFor(key: string | Ref, make = (): Watcher => new Watcher()): Watcher {
    return entryOf((this.#watchers ??= new Map()), key, make);
  }

  #setAttributes(attributes: Map<string, unknown>): void {
    const previous = this.#written;
    this.#written = attributes;
    previous?.forEach((value, name) => {
      if (!attributes.has(name)) this.#write(name, undefined, value ?? null);
    });
    attributes.forEach((value, name) => {
      const written = previous && (previous.get(name) ?? null);
      if (typeof value !== 'function') {
        this.#write(name, value, written);
        return;
      }
      attributes.set(name, written);
      this.#watcherFor(name).watch(value as () => unknown, (next) => {
        this.#write(name, next, attributes.get(name));
        attributes.set(name, next);
      });
    });
  }

  #write(name: string, value: unknown, previous: unknown): void {
    if (Object.is(value ?? null, previous)) return;
    // A property's setter is other people's code.
    if (name[0] === '.') attempt(() => writeAttribute(this.node, name, value, previous));
    else writeAttribute(this.node, name, value, previous);
  }

  override end(): void {
    this.#content?.end();
    this.#handlers?.set();
    if (this.#watchers) for (const watcher of this.#watchers.values()) watcher.end();
  }
}

/** Reports an error and goes on, since a render that stopped halfway would leave the pieces at odds with the page. */
function attempt(task: () => void): void {
  (currentWatcher() as Watcher).attempt(task);
}
