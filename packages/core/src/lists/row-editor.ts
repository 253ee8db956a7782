// What a list gives its template, so that `$bind` can name a plain field of a row.

import { controlRecordOf } from '@quoin/dom/controls';
import { focusedIn, type Stop } from '@quoin/dom/support';
import type { Binder } from '@quoin/templates/runtime';
import { RowStep } from '../data/row-step.ts';
import type { Rows } from '../data/rows.ts';
import { editOf } from '../forms/edits.ts';
import { listenToControls } from '../forms/listen.ts';
import { ItemEdit } from './item-edit.ts';
import type { ListPiece } from './list-piece.ts';
import { type PlainBinding, RowEdit } from './row-edit.ts';
import type { Editor, RowBinder } from './row-kinds.ts';
import { shownRowOf } from './shown-row.ts';

/** The edits of one list. A row has none until the user goes to one of its controls. */
class RowEditor implements Editor {
  /** The edits that are being typed or saved, and the latest, since an app may apply that later without giving a promise. */
  readonly edits: Set<RowEdit> = new Set();
  declare readonly end: Stop;
  readonly #list: ListPiece;

  constructor(list: unknown) {
    this.#list = list as ListPiece;
    this.end = listenToControls(this.#list.host.container);
  }

  beforeRender(rows: Rows, keepsOrder?: boolean): void {
    // The user has chosen the record in the focused control, even if nothing has been typed yet.
    const focused = focusedIn(this.#list.host.container);
    if (focused && shownRowOf(focused)?.parent === this.#list) editOf(focused);
    // While all rows keep their places, only the items of a loop can pass to other controls.
    for (const edit of this.edits)
      if (!keepsOrder || edit.saveCount || edit.path.some((step) => step instanceof RowStep)) edit.beforeRender(rows);
  }
}

/** The controls of all rows can share one binding, since an edit finds its row when the edit starts. */
function plainBinding(Edit: typeof RowEdit, keys: PropertyKey[], isLazy: boolean): PlainBinding {
  return {
    isLazy,
    keys,
    editOf(control: HTMLInputElement) {
      const row = shownRowOf(control);
      if (!row) return undefined;
      const edit =
        controlRecordOf(control).edit ?? new Edit(row, control, keys, (row.parent.editor as RowEditor).edits);
      return Object.assign(edit, { control });
    },
  };
}

const tieField: Binder['tie'] = (keys, isLazy) => {
  const binding = plainBinding(RowEdit, keys, isLazy);
  return (control) => (controlRecordOf(control).binding = binding);
};

const tieItem: Binder['tie'] = (keys, isLazy) => (control) => {
  const record = controlRecordOf(control);
  record.binding = plainBinding(ItemEdit, keys, isLazy);
  // A loop over a signal renders without its list.
  (record.edit as ItemEdit | undefined)?.beforeRender();
};

export const fieldBinder = (WITHOUT_CONTROLS || { Editor: RowEditor, tie: tieField }) as RowBinder;
export const itemBinder = (WITHOUT_CONTROLS || { Editor: RowEditor, tie: tieItem }) as RowBinder;
