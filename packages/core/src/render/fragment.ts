import { checkDepth } from '@quoin/dom/internal';
import { Watcher } from '../ownership/watcher.ts';
import { Group, spread } from './group.ts';
import type { Plan } from './piece.ts';

/** A group whose children come from a function, which runs again when a signal that it read changes. */
export class Fragment extends Group {
  protected readonly watcher: Watcher = new Watcher();

  /** The value is a function that gives the plan for a place under a node. */
  override update(read: unknown, before?: Node | null): void {
    this.follow(
      () => (read as (parent: Node) => Plan)(this.host.node),
      (plan, at) => this.show(spread(plan), at),
      before,
    );
  }

  /** Watches `read`. Only a commit made straight away gets `before`; later ones find their place in the tree. */
  protected follow<Value>(
    read: () => Value,
    commit: (value: Value, before?: Node | null) => void,
    before?: Node | null,
  ): void {
    this.watcher.watch(
      () => {
        checkDepth(this.watcher.depth);
        return read();
      },
      (value) => commit(value, before),
    );
    // Safe, as every render is inside a batch: no second run can come before this line.
    before = undefined;
  }

  override end(): void {
    this.watcher.unwatch();
    super.end();
    this.watcher.end();
  }
}
