import { contentOf, controlRecordOf, showValue } from '@quoin/dom/controls';
import { focusedIn } from '@quoin/dom/support';
import { partAt, type Step } from '../data/address.ts';
import type { Rows } from '../data/rows.ts';
import { TrackedStep } from './edited-row.ts';
import { areSame, RowEdit } from './row-edit.ts';

/** An edit of an item of a `<tpl for>`. A loop draws its items by place, so the item may move from one control to another. */
export class ItemEdit extends RowEdit {
  /** Set if the item has no key, and a new item stands in its place. The new item may be a fresh copy, so the focus stays. */
  #mayBeCopied = false;

  protected override pathFrom(record: unknown, keys: PropertyKey[], others: RowEdit[]): Step[] {
    const key = this.list.keyOption;
    return keys.map((index, at) => {
      if (typeof index !== 'number') return index;
      const other = others.find((edit) => areSame(edit.keys?.slice(0, at + 1), keys.slice(0, at + 1)));
      const rows = partAt(record, keys.slice(0, at)) as unknown[];
      // A function that gives the key of a row is not meant for the row's items.
      return other?.path[at] ?? new TrackedStep(typeof key === 'function' ? undefined : key, rows, index);
    });
  }

  protected override findReplacement(step: TrackedStep, rows: readonly unknown[], depth: number): number {
    this.#mayBeCopied =
      step.key === step.record && rows.length === step.rows.length && !step.rows.includes(rows[step.index]);
    return super.findReplacement(step, rows, depth);
  }

  override beforeRender(rows: Rows = this.list.rows): void {
    const { control, keys } = this;
    const { isTyping } = controlRecordOf(control);
    const hasFocus = focusedIn(control) === control;
    const content = contentOf(control);
    const place = this.group().indexOf(control);
    super.beforeRender(rows, () => {
      // A control that has gone while its item has stayed was closed by the app.
      const heir = (control.isConnected || !areSame(keys, this.keys)) && this.group()[place];
      if (heir) {
        this.control = heir;
        if (isTyping) showValue(heir, content);
        controlRecordOf(heir).isTyping = isTyping;
        if (hasFocus) heir.focus();
      } else if (!this.#mayBeCopied) control.blur();
    });
  }
}
