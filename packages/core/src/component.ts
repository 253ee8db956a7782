import { untracked } from '@preact/signals-core';
import { type Child, own, owner, runOwned, unexpected, type View, warn } from '@quoin/dom/internal';
import { Watcher } from './ownership/watcher.ts';
import { Props } from './props.ts';
import { Fragment } from './render/fragment.ts';
import { spread } from './render/group.ts';
import { LiveView, type Plan } from './render/piece.ts';
import { planOf } from './render/plan.ts';

type Setup = (props: never) => Child;

/** An instance. Its shape is its `setup`. */
class ComponentPiece extends Fragment {
  #props: Props | undefined;

  override update(values: object, before?: Node | null): void {
    const changed = this.#props?.receive(values);
    if (this.#props && changed === undefined && !this.watcher.hasFailed) return;
    if (DEV && changed) {
      warn(
        `A component was rebuilt, as its setup read the prop "${changed}", which changed. ` +
          `To keep its state, read the prop inside a function: () => props.${changed}`,
      );
    }
    let props: Props;
    this.follow(
      () => planOf((props = new Props(values)).runSetup(this.shape as Setup)),
      (plan, at) => {
        // A setup runs once. It was watched only so that one that threw could try again.
        this.watcher.unwatch();
        if (this.#props) this.show([]);
        this.#props = props;
        this.show(spread(plan), at);
      },
      before,
    );
  }
}

class ComponentView extends LiveView {
  readonly #setup: Setup;
  readonly #props: { key?: unknown };

  constructor(setup: Setup, props: object) {
    super();
    this.#setup = setup;
    this.#props = props;
  }

  plan(): Plan {
    return { Piece: ComponentPiece, shape: this.#setup, key: this.#props.key ?? undefined, value: this.#props };
  }

  content(): Child {
    const watcher = new Watcher();
    const end = own(() => watcher.end());
    try {
      return untracked(() => runOwned(watcher, () => this.#setup(this.#props as never)));
    } finally {
      // Rendered once, with no owner to end it later.
      if (!owner) end();
    }
  }
}

/** Takes props, and gives a child. The props may be left out if none is required. */
export type Component<Values> = (
  ...props: Partial<Values> extends Values ? [props?: Values & { key?: unknown }] : [props: Values & { key?: unknown }]
) => View;

/**
 * Makes a component with state. `setup` runs once for each instance.
 * @example const Counter = component(() => { const n = signal(0); return { text: n, on: { click: () => n.value++ } }; });
 */
export function component<Values extends object = object>(setup: (props: Values) => Child): Component<Values> {
  if (typeof setup !== 'function') throw unexpected('a setup function', setup);
  return (props?: object) => new ComponentView(setup, { ...props });
}
