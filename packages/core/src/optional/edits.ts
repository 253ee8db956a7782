import { RowEditor } from '../lists/row-editor.ts';

export interface Edits {
  RowEditor: typeof RowEditor;
}

export const edits: Edits = { RowEditor };
