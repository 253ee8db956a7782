import { untracked } from '@preact/signals-core';
import type { UsualKeys } from '@quoin/dom/events';
import type { Piece } from '@quoin/dom/pieces';
import type { Child, ExactChild, TagName } from '@quoin/dom/specs';
import { runOwned, type StaticRenderer, unexpected, View, warn } from '@quoin/dom/support';
import { OnceWatcher } from '../ownership/once.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import { Props } from './props.ts';

type Setup = (props: never) => Child;

/** One instance of a component. */
class ComponentPiece extends Fragment {
  readonly #setup: Setup;
  #values: object;
  #props: Props | undefined;

  constructor(setup: Setup, values: { key?: unknown }) {
    super();
    this.#setup = setup;
    this.#values = values;
    this.key = values.key ?? undefined;
    this.watcher.isSetup = true;
  }

  override fits(next: this): boolean {
    return next.#setup === this.#setup;
  }

  override update(next: this): void {
    this.#values = next.#values;
    const changed = this.#props?.receive(this.#values);
    if (this.#props && changed === undefined && !this.watcher.hasFailed) return;
    if (DEV && changed) {
      warn(
        `A component was rebuilt, as its setup read the prop "${changed}", which changed. ` +
          `To keep its state, read the prop inside a function: () => props.${changed}`,
      );
    }
    super.update(next);
  }

  protected watch(): void {
    let props: Props;
    this.watcher.watch(
      () => pieceFor((props = new Props(this.#values)).runSetup(this.#setup)),
      (content) => {
        // A setup runs once. Its signals were watched only so that a setup which threw could run again.
        this.watcher.unwatch();
        if (this.#props) this.show([]);
        this.#props = props;
        this.showPiece(content);
      },
    );
  }
}

class ComponentView extends View {
  readonly #setup: Setup;
  readonly #props: object;

  constructor(setup: Setup, props: object) {
    super();
    this.#setup = setup;
    this.#props = props;
  }

  override piece(): Piece {
    return new ComponentPiece(this.#setup, this.#props);
  }

  content(_parent: Node | undefined, { walk }: StaticRenderer): undefined {
    if (WITHOUT_STRINGS) return;
    const watcher = new OnceWatcher();
    watcher.isSetup = true;
    runOwned(watcher, () => {
      let content: Child;
      try {
        content = untracked(() => this.#setup(this.#props as never));
      } finally {
        if (!watcher.isOwned) watcher.clear();
      }
      walk(content);
    });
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
export function component<
  Values extends object = object,
  Tag extends TagName = TagName,
  Keys extends PropertyKey = UsualKeys,
>(setup: (props: Values) => ExactChild<Tag, Keys>): Component<Values> {
  if (typeof setup !== 'function') throw unexpected('a setup function', setup);
  return (props?: object) => new ComponentView(setup as Setup, { ...props });
}
