import type { Signal } from '@preact/signals-core';
import {
  callRef,
  contentNode,
  createElement,
  current,
  entryOf,
  Handlers,
  isControl,
  type Ref,
  reflectedName,
  refsOf,
  type Spec,
  writeAttribute,
} from '@quoin/dom/internal';
import { currentWatcher, Watcher } from '../ownership/watcher.ts';
import { Binding } from './bind.ts';
import { showContent } from './editable.ts';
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
  /** One for each live attribute and each ref. */
  #watchers: Map<string | Ref, Watcher> | undefined;
  #handlers: Handlers | undefined;
  #content: Host | undefined;
  #binding: Binding | undefined;

  override isSame({ spec, attributes }: ElementPlan): boolean {
    const written = (name: string): unknown => this.#written?.get(name) ?? null;
    if (written('is') !== (current(attributes.get('is')) ?? null)) return false;
    if (!this.#binding?.signal && !spec.bind && !isControl(this.node)) return true;
    const isNamedAlike = ['name', 'id', '.name', '.id'].every(
      (name) => written(name) === (current(attributes.get(name)) ?? null),
    );
    return (isNamedAlike && this.#binding?.signal === (spec.bind ?? undefined)) || this.isVouchedFor();
  }

  override get vouches(): boolean {
    return this.key !== undefined;
  }

  update({ spec, attributes, content }: ElementPlan, before?: Node | null): void {
    const el = (this.node ??= createElement(
      this.shape as string,
      this.parent.host.node,
      current(attributes.get('is')) as string,
    ));
    const refs = refsOf(spec);
    this.#watchers?.forEach((watcher, key, watchers) => {
      const isKept = typeof key === 'function' ? refs.includes(key) : typeof attributes.get(key) === 'function';
      if (!isKept && watchers.delete(key)) watcher.end();
    });

    // A property may be about to take the place of the content.
    if (this.#content && !content.length) showContent(this.#content, content);
    this.#setAttributes(attributes);
    if (content.length) showContent((this.#content ??= new Host(contentNode(el), this)), content);
    // Before `on`, so that a handler finds the signal already written.
    if (spec.bind || this.#binding)
      (this.#binding ??= new Binding(el)).bindTo((spec.bind ?? undefined) as Signal | undefined);
    if (spec.on || this.#handlers) attempt(() => (this.#handlers ??= new Handlers(el)).set(spec.on));
    for (const ref of refs) {
      if (!this.#watchers?.has(ref)) this.#watcherFor(ref).whenPlaced(() => callRef(ref, el));
    }
    if (before !== undefined) this.insert(before);
  }

  #watcherFor(key: string | Ref): Watcher {
    return entryOf((this.#watchers ??= new Map()), key, () => new Watcher());
  }

  #setAttributes(attributes: Map<string, unknown>): void {
    const previous = this.#written;
    this.#written = attributes;
    previous?.forEach((value, name) => {
      if (attributes.has(name)) return;
      this.#write(name, undefined, value ?? null);
      // Taking back a property removes the attribute that it reflects.
      if (name[0] === '.' && attributes.has(reflectedName(name.slice(1))))
        previous.delete(reflectedName(name.slice(1)));
    });
    attributes.forEach((value, name) => {
      let isWritten = !!previous?.has(name);
      const write = (next: unknown): void => {
        if (!isWritten || !Object.is(next, attributes.get(name)))
          this.#write(name, next, isWritten || previous ? (attributes.get(name) ?? null) : undefined);
        attributes.set(name, next);
        isWritten = true;
      };
      attributes.set(name, previous?.get(name));
      if (typeof value === 'function') this.#watcherFor(name).watch(value as () => unknown, write);
      else write(value);
    });
  }

  #write(name: string, value: unknown, previous: unknown): void {
    // A property's setter is other people's code.
    if (name[0] === '.') attempt(() => writeAttribute(this.node, name, value, previous));
    else writeAttribute(this.node, name, value, previous);
  }

  override end(): void {
    this.#content?.end();
    this.#handlers?.set();
    this.#binding?.end();
    if (this.#watchers) for (const watcher of this.#watchers.values()) watcher.end();
  }
}

/** Reports an error and goes on, since a render that stopped halfway would leave the pieces at odds with the page. */
function attempt(task: () => void): void {
  (currentWatcher() as Watcher).attempt(task);
}
