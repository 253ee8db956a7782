import { Watcher } from '../ownership/watcher.ts';
import { showContent } from './editable.ts';
import { Group, spread } from './group.ts';
import { startNested } from './nesting.ts';
import type { Plan } from './piece.ts';

/** A group whose children come from a function, which runs again when a signal that it read changes. */
export class Fragment extends Group {
  protected readonly watcher: Watcher = new Watcher();

  /** The value is a function that gives the plan for a place under a node. */
  override update(read: unknown, before?: Node | null): void {
    this.follow(
      () => (read as (parent: Node) => Plan)(this.host.node),
      (plan, at) => showContent(this, spread(plan), at),
      before,
    );
  }

  /**
   * Watches `read`. A run that comes straight away gets `before`; a later one finds its place in the tree.
   * Every render is inside a batch, so no second run can come before this returns.
   */
  protected follow<Value>(
    read: (before?: Node | null) => Value,
    commit: ((value: Value, before?: Node | null) => void) | undefined,
    before?: Node | null,
  ): void {
    startNested(this.watcher, () =>
      this.watcher.watch(() => read(before), commit && ((value) => commit(value, before))),
    );
    before = undefined;
  }

  override end(): void {
    this.watcher.unwatch();
    super.end();
    this.watcher.end();
  }
}
