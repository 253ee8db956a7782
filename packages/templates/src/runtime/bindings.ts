// `$bind`, as slots of a model.

import { bindControl, type ControlRecord, controlRecordOf } from '@quoin/dom/controls';
import { fieldBinding, ItemEdit, RowEdit, RowEditor } from '@quoin/dom/rows';
import { excluded, isSignal, unexpected } from '@quoin/dom/support';
import type { Context, FieldPath, Read, Scope } from './context.ts';
import { isMark, readPath } from './paths.ts';
import { type Slot, writerOf } from './slots.ts';

/** Reads a field for `$bind`. If the field holds a signal, the result is the signal itself, and not its value. */
export function readBound(context: Context, path: FieldPath, readValue: Read): Read {
  if (WITHOUT_CONTROLS) excluded('controls', '$bind');
  const key = path.keys.at(-1);
  if (key === undefined || isMark(path, context)) return readValue;
  const readHolder = readPath(context, { ...path, keys: path.keys.slice(0, -1) });
  const read: Read = (data, scope) => {
    const held = (readHolder(data, scope) as Record<string, unknown> | undefined)?.[key];
    return isSignal(held) ? held : readValue(data, scope);
  };
  return Object.assign(read, { field: readValue.field });
}

/** A signal is bound as a spec's is. */
export function signalSlot(target: number, read: Read, isLazy: boolean, isInRow?: boolean): Slot {
  return {
    target,
    read(data, scope) {
      const source = read(data, scope);
      if (isSignal(source)) return source;
      if (isInRow || source == null) return undefined;
      throw unexpected(
        "a signal for $bind, such as field(data, key). Only a list's template binds plain fields",
        source,
      );
    },
    directives: (bind) => (isLazy ? { 'bind.lazy': bind } : { bind }),
    identifies: !isInRow,
  };
}

/**
 * A plain field of a row is only shown, and given a binding: the list hears the edits of all its rows.
 * `bind` is called whenever `readPlace` gives another value.
 */
function rowSlots(
  context: Context,
  target: number,
  read: Read,
  isLazy: boolean,
  readPlace: Read,
  bind: (record: ControlRecord, place: never) => unknown,
): Slot[] {
  if (!WITHOUT_CONTROLS) context.Editor = RowEditor;
  return WITHOUT_CONTROLS
    ? []
    : [
        signalSlot(target, read, isLazy, true),
        {
          target,
          read: (data, scope) => !isSignal(read(data, scope)) && readPlace(data, scope),
          writer: writerOf((el, place) => place && bind(controlRecordOf(el), place as never)),
        },
        { target, read, writer: writerOf((el, data) => isSignal(data) || bindControl(el, data)) },
      ];
}

export function fieldSlots(context: Context, target: number, read: Read, isLazy: boolean, path: FieldPath): Slot[] {
  const binding = WITHOUT_CONTROLS ? undefined : fieldBinding(RowEdit, path.keys, isLazy);
  return rowSlots(
    context,
    target,
    read,
    isLazy,
    () => true,
    (record) => (record.binding = binding),
  );
}

/** The keys that lead from the row to a field, through the loops around it. */
function keysFromRow(path: FieldPath | undefined, inner: Scope | undefined): PropertyKey[] {
  if (!path) throw new TypeError('$bind needs each <tpl for> around it to name a field of the row');
  let scope = inner;
  for (let level = path.up ?? 0; level; level--) scope = scope?.outer;
  if (!scope?.place) return path.keys;
  const index = scope.isSingle ? [] : [scope.place - 1];
  return [...keysFromRow(scope.over, scope.outer), ...index, ...path.keys];
}

/** `fieldSlots`, for a field of a loop's item. The keys are a new array at each render, as they may now lead to another item. */
export function itemSlots(context: Context, target: number, read: Read, isLazy: boolean, path: FieldPath): Slot[] {
  function bind(record: ControlRecord, keys: PropertyKey[]): void {
    if (!WITHOUT_CONTROLS) record.binding = fieldBinding(ItemEdit, keys, isLazy);
    // A loop over a signal renders without its list.
    (record.edit as ItemEdit | undefined)?.beforeRender();
  }
  return rowSlots(context, target, read, isLazy, (_, scope) => keysFromRow(path, scope), bind);
}
