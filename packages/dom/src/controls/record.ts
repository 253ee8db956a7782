// All that is known about one control.

import { entryOf } from '../support/cache.ts';

/** What the user is entering in a bound control. Its address is taken once, so an edit can be written after its control has gone. */
export interface Edit {
  /** Replaces the data with what `change` makes of it. The app may refuse the result, or alter it. */
  write(change: (data: unknown) => unknown): void;
  /** All the controls that show the same data. */
  group(): HTMLInputElement[];
  /** How many calls of `onEdit` have yet to settle. Meanwhile the controls show `value` in place of the data. */
  saveCount?: number;
  value?: unknown;
}

/** What ties a control to its data. */
export interface Binding {
  isLazy: boolean;
  /** The edit that a control has, or a new one. Gives nothing once the control is no longer shown. */
  editOf(control: Element): Edit | undefined;
}

export interface ControlRecord {
  binding?: Binding;
  /** The data of a bound control, with `null` for none. Only an unbound control has `undefined`. */
  data?: unknown;
  /** The `value` as it was supplied, with its type. */
  supplied?: unknown;
  /** The `checked` that was last supplied. */
  isChecked?: boolean;
  /** The control's content when it was last shown or heard. Other content means that the user has changed the control. */
  lastSeenContent?: unknown;
  edit?: Edit;
  /** Set while the control holds text that is not committed. */
  isTyping?: boolean;
  isComposing?: boolean;
  /** Set from the user's input until they commit it, even if each key is written at once. */
  isEntering?: boolean;
  /** Set while the control is held only so that the answer to its own save does not show. */
  hidesAnswer?: boolean;
  /** For a date input: the last empty data that it showed, and the last date that it edited, whose form outlasts a clearing. */
  blank?: unknown;
  lastDate?: unknown;
}

export const controlRecords: WeakMap<Node, ControlRecord> = new WeakMap();

export function controlRecordOf(control: Node): ControlRecord {
  return entryOf(controlRecords, control, () => ({}));
}

/** Whether the user is typing or composing in a control, so that no render may write to the control. */
export function isHeld(control: Node): boolean | undefined {
  const record = controlRecordOf(control);
  return record.isTyping || record.isComposing;
}
