import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { entryOf, owner } from '@quoin/dom/support';

type Values = Record<PropertyKey, unknown>;

/** Stands for the names of all props, as a spread or `in` reads them. */
const NAMES = Symbol();

/** The props of one instance. Each is a computed, so whoever reads one follows that one alone. */
export class Props {
  readonly #latest: Signal<Values>;
  readonly #computeds = new Map<PropertyKey, ReadonlySignal<unknown>>();
  readonly #readBySetup = new Map<PropertyKey, unknown>();
  /** The owner that is current while `setup` itself runs. */
  #setupOwner: unknown = this;

  constructor(values: object) {
    this.#latest = signal(values as Values);
  }

  #read(name: PropertyKey): unknown {
    const { value } = entryOf(this.#computeds, name, () => {
      const callLatest = (...values: unknown[]): unknown =>
        (this.#latest.peek()[name] as ((...values: unknown[]) => unknown) | undefined)?.(...values);
      return computed(() => {
        const latest = this.#latest.value;
        if (name === NAMES) return Object.keys(latest).join();
        return typeof latest[name] === 'function' && /^on[A-Z]/.test(String(name)) ? callLatest : latest[name];
      });
    });
    if (owner === this.#setupOwner) this.#readBySetup.set(name, value);
    return value;
  }

  /** Runs `setup`, and notes which props it reads itself. */
  runSetup<Result>(setup: (props: never) => Result): Result {
    const withNames = (): Values => {
      this.#read(NAMES);
      return this.#latest.peek();
    };
    const props = new Proxy(
      {},
      {
        get: (_, name) => this.#read(name),
        has: (_, name) => name in withNames(),
        ownKeys: () => Object.keys(withNames()),
        getOwnPropertyDescriptor: (_, name) =>
          Object.hasOwn(withNames(), name) ? { enumerable: true, configurable: true } : undefined,
        set: () => false,
      },
    );
    this.#setupOwner = owner;
    try {
      return setup(props as never);
    } finally {
      this.#setupOwner = this;
    }
  }

  /** Takes new values, and gives the name of one that `setup` read and that has changed, if any has. */
  receive(values: object): string | undefined {
    this.#latest.value = values as Values;
    for (const [name, value] of this.#readBySetup) {
      if (!Object.is(value, this.#computeds.get(name)?.peek())) return name === NAMES ? '...props' : String(name);
    }
    return undefined;
  }
}
