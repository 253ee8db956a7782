import { type Signal, signal } from '@preact/signals-core';
import type { Child } from '@quoin/dom/internal';
import { Fragment } from '../render/fragment.ts';
import { Group } from '../render/group.ts';
import type { Piece } from '../render/piece.ts';
import { planOf } from '../render/plan.ts';

export type RowView<Row = unknown> = (row: Row, index: () => number) => Child;

export interface RowPlan {
  view: RowView;
  record: unknown;
  position: number;
}

/** A row that may read signals, and so has a watcher of its own. */
export class RowPiece extends Fragment {
  #shown: RowPlan | undefined;
  #position: Signal<number> | undefined;

  /** Takes the place of a plain row, and keeps its nodes. */
  static around(plain: Piece): void {
    const { parent, index, key } = plain;
    const row = Object.assign(new RowPiece(parent), { index, key });
    row.children =
      plain.constructor === Group ? (plain as Group).children : [Object.assign(plain, { index: 0, key: undefined })];
    for (const child of row.children) child.parent = row;
    parent.children[index] = row;
  }

  /** Tells the row where it stands, and says whether it is otherwise up to date. */
  keeps(view: RowView, record: unknown, position: number): boolean {
    const shown = this.#shown as RowPlan;
    if (shown.position !== position && this.#position) this.#position.value = position;
    shown.position = position;
    return shown.view === view && Object.is(shown.record, record) && !this.watcher.hasFailed;
  }

  override update(plan: RowPlan, before?: Node | null): void {
    const { view, record } = (this.#shown = plan);
    const index = (): number => (this.#position ??= signal((this.#shown as RowPlan).position)).value;
    super.update(() => planOf(view(record, index)), before);
  }
}
