// Edits of the plain fields of a list's rows.

export { type EditedList, rekeyRow } from './edited-list.ts';
export { ItemEdit } from './item-edit.ts';
export { setMarkWriterOf } from './mark-writers.ts';
export { type FieldBinding, RowEdit } from './row-edit.ts';
export { fieldBinding, RowEditor } from './row-editor.ts';
