// `$bind`, as slots of a model.

import { bindControl, boundFields, release } from '@quoin/dom/controls';
import { excluded, isSignal, unexpected } from '@quoin/dom/support';
import { RowEditor } from '../rows/row-editor.ts';
import type { Context, FieldPath, Read, Scope } from './context.ts';
import { isMark, readPath } from './paths.ts';
import { type Slot, writerOf } from './slots.ts';

/** Reads a field, but gives a signal that it holds as it is. */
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

/** The keys that lead from the row to a field, through the loops around it. */
function keysFromRow(path: FieldPath | undefined, inner: Scope | undefined): (string | number)[] {
  if (!path) throw new TypeError('$bind needs each <tpl for> around it to name a field of the row');
  let scope = inner;
  for (let level = path.up ?? 0; level; level--) scope = scope?.outer;
  if (!scope?.place) return path.keys;
  const index = scope.isSingle ? [] : [scope.place - 1];
  return [...keysFromRow(scope.over, scope.outer), ...index, ...path.keys];
}

/** A plain field of a row is only shown, and noted for the editor that hears the edits of all rows. */
export function fieldSlots(context: Context, target: number, read: Read, isLazy: boolean, path: FieldPath): Slot[] {
  if (!WITHOUT_CONTROLS) context.Editor = RowEditor;
  // As text, the keys of a row that has not changed are the same value as before.
  const plainKeys = JSON.stringify([isLazy, ...path.keys]);
  const readKeys: Read = (data, scope) => {
    if (isSignal(read(data, scope))) return undefined;
    return scope?.place ? JSON.stringify([isLazy, ...keysFromRow(path, scope)]) : plainKeys;
  };
  const show = (el: Element, state: unknown): void => {
    // The turns of a loop have no keys, so a new value may be that of another item than the one being typed in.
    if (path.isOfItem) release(el, 'lazy');
    if (!isSignal(state)) bindControl(el, state);
  };
  return WITHOUT_CONTROLS
    ? []
    : [
        signalSlot(target, read, isLazy, true),
        { target, read: readKeys, writer: writerOf((el, keys) => boundFields.set(el, keys as string | undefined)) },
        { target, read, writer: writerOf(show) },
      ];
}
