// `$bind`, as slots of a model.

import { bindControl } from '@quoin/dom/controls';
import { excluded, isSignal, unexpected } from '@quoin/dom/support';
import type { Binder, Context, FieldPath, Read, Scope } from './context.ts';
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
export function signalSlot(target: number, read: Read, isLazy: boolean, mayBePlain?: boolean): Slot {
  return {
    target,
    read(data, scope) {
      const source = read(data, scope);
      if (isSignal(source)) return source;
      if (mayBePlain || source == null) return undefined;
      throw unexpected(
        `a signal for $bind${DEV ? ", such as field(data, key). Only a list's template binds plain fields" : ''}`,
        source,
      );
    },
    directives: (bind) => (isLazy ? { 'bind.lazy': bind } : { bind }),
    identifies: !mayBePlain,
  };
}

/** A plain field is only shown. `readTie` gives the function that ties the control to the field, which is called whenever it is new. */
function plainSlots(target: number, read: Read, isLazy: boolean, readTie: Read): Slot[] {
  return WITHOUT_CONTROLS
    ? []
    : [
        signalSlot(target, read, isLazy, true),
        {
          target,
          read: (data, scope) => !isSignal(read(data, scope)) && readTie(data, scope),
          writer: writerOf((el, tie) => tie && (tie as ReturnType<Binder['tie']>)(el)),
        },
        { target, read, writer: writerOf((el, data) => isSignal(data) || bindControl(el, data)) },
      ];
}

export function fieldSlots(
  context: Context,
  binder: Binder,
  target: number,
  read: Read,
  isLazy: boolean,
  path: FieldPath,
): Slot[] {
  const tie = (context.binder = binder).tie(path.keys, isLazy);
  return plainSlots(target, read, isLazy, () => tie);
}

/** The keys that lead from the template's data to a field, through the loops around it. */
function keysFromTop(path: FieldPath | undefined, inner: Scope | undefined): PropertyKey[] {
  if (!path) throw new TypeError('$bind needs each <tpl for> around it to name a field of the row');
  let scope = inner;
  for (let level = path.up ?? 0; level; level--) scope = scope?.outer;
  if (!scope?.place) return path.keys;
  const index = scope.isSingle ? [] : [scope.place - 1];
  return [...keysFromTop(scope.over, scope.outer), ...index, ...path.keys];
}

/** `fieldSlots`, for a field of a loop's item. The control is tied anew at each render, as the keys may now lead to another item. */
export function itemSlots(
  context: Context,
  binder: Binder,
  target: number,
  read: Read,
  isLazy: boolean,
  path: FieldPath,
): Slot[] {
  context.binder = binder;
  return plainSlots(target, read, isLazy, (_, scope) => binder.tie(keysFromTop(path, scope), isLazy));
}
