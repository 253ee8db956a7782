import { keyedRowsOf, type RowSequence } from '../addresses/keyed-rows.ts';
import { editOf } from '../controls/edits.ts';
import { controlRecordOf } from '../controls/record.ts';
import type { Stop } from '../support/owner.ts';
import { focusedIn } from '../support/tree.ts';
import { type EditedList, shownRowOf } from './edited-list.ts';
import type { FieldBinding, RowEdit } from './row-edit.ts';

/** The edits of one list. A row has none until the user goes to one of its controls. */
export class RowEditor {
  /** The edits that are being typed or saved, and the latest, since an app may apply that later without giving a promise. */
  readonly edits: Set<RowEdit> = new Set();
  declare readonly end: Stop;

  constructor(stopListening: Stop) {
    this.end = stopListening;
  }

  /** Call this before the list shows a new array. */
  beforeRender(list: EditedList, records: RowSequence): void {
    // The user has chosen the record in the focused control, even if nothing has been typed yet.
    const focused = focusedIn(list.host.container);
    if (focused && shownRowOf(focused)?.parent === list) editOf(focused);
    for (const edit of this.edits) {
      const isUntouched =
        keyedRowsOf && !list.isAllChanged && !edit.saveCount && !list.changedKeys.has(edit.steps[0].key);
      if (!isUntouched) edit.beforeRender(records);
    }
  }
}

/** The binding of a plain field. The controls of all rows can share one binding, since an edit finds its row when the edit starts. */
export function fieldBinding(Edit: typeof RowEdit, keys: PropertyKey[], isLazy: boolean): FieldBinding {
  return {
    isLazy,
    keys,
    editOf(control: HTMLInputElement) {
      const row = shownRowOf(control);
      return row && Object.assign(controlRecordOf(control).edit ?? new Edit(row, control, keys), { control });
    },
  };
}
