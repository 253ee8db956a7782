// `$bind`, as slots of a model.

import { bindControl, boundFields, release } from '@quoin/dom/controls';
import type { Writer } from '@quoin/dom/nodes';
import { isSignal, unexpected } from '@quoin/dom/support';
import type { Expression, Field } from '../parse/tree.ts';
import type { Context, Read, Scope } from './context.ts';
import { compileField } from './fields.ts';
import type { Slot } from './model.ts';
import { bareField, compilePath, isMark } from './paths.ts';

const writerOf = (write: Writer['set']): Writer => ({ set: write, change: write });

/** Reads a field, but gives a signal that it holds as it is. */
function compileSource(field: Field, context: Context): Read {
  const { path } = field;
  const key = path.keys.at(-1);
  const readValue = compileField(field, context);
  if (key === undefined || isMark(path, context)) return readValue;
  const readHolder = compilePath({ ...path, keys: path.keys.slice(0, -1) }, context);
  return (data, scope) => {
    const held = (readHolder(data, scope) as Record<string, unknown> | undefined)?.[key];
    return isSignal(held) ? held : readValue(data, scope);
  };
}

/** The keys that lead from the row to a field, through the loops around it. */
function keysFromRow(path: Expression, inner: Scope | undefined): (string | number)[] {
  if (path.kind !== 'path') throw new TypeError('$bind needs each <tpl for> around it to name a field of the row');
  let scope = inner;
  for (let level = path.up ?? 0; level; level--) scope = scope?.outer;
  if (!scope?.over) return path.keys;
  const index = scope.isSingle ? [] : [(scope.place as number) - 1];
  return [...keysFromRow(scope.over, scope.outer), ...index, ...path.keys];
}

/** A signal is bound as a spec's is. A plain field of a row is only shown, and noted for the list that hears the edits. */
export function bindingSlots(node: Element, field: Field, isLazy: boolean, context: Context): Slot[] {
  const read = compileSource(field, context);
  const isInRow = !!context.marks;
  const readSignal: Read = (data, scope) => {
    const source = read(data, scope);
    if (isSignal(source)) return source;
    if (isInRow || source == null) return undefined;
    throw unexpected("a signal for $bind, such as field(data, key). Only a list's template binds plain fields", source);
  };
  const signalSlot: Slot = {
    node,
    read: readSignal,
    wish: (bind) => (isLazy ? { 'bind.lazy': bind } : { bind }),
    identifies: !isInRow,
  };
  if (!isInRow) return [signalSlot];

  context.isEditable = true;
  // As text, the keys of a row that has not changed are the same value as before.
  const plainKeys = JSON.stringify([isLazy, ...field.path.keys]);
  const readKeys: Read = (data, scope) => {
    if (isSignal(read(data, scope))) return undefined;
    return scope?.over ? JSON.stringify([isLazy, ...keysFromRow(field.path, scope)]) : plainKeys;
  };
  return [
    signalSlot,
    { node, read: readKeys, writer: writerOf((el, keys) => boundFields.set(el, keys as string | undefined)) },
    {
      node,
      read,
      field: bareField(field, context),
      writer: writerOf((el, state) => {
        // The turns of a loop have no keys, so a new value may be that of another item than the one being typed in.
        if (field.path.isOfItem) release(el, 'lazy');
        if (!isSignal(state)) bindControl(el, state);
      }),
    },
  ];
}
