// Edits of the plain fields of a list's rows.

export { type EditedList, RowEditor } from './row-editor.ts';
