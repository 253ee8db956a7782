import { signalChecks } from './warnings.ts';

/** A signal of signals-core, known by its shape so that this package need not import it. */
export interface Readable<Value> {
  readonly brand: symbol;
  readonly value: Value;
}

/** A value, or a signal or function that gives one. Under `mount`, the last two stay up to date. */
export type Live<Value> = Value | Readable<Value> | (() => Value | Readable<Value>);

// A symbol, so JSON cannot pose as a signal.
const SIGNAL_BRAND = Symbol.for('preact-signals');

export function isSignal(value: unknown): value is Readable<unknown> {
  if (DEV && (value as Readable<unknown> | null)?.brand === SIGNAL_BRAND) signalChecks?.checkSignal(value as object);
  return typeof value === 'object' && (value as Readable<unknown> | null)?.brand === SIGNAL_BRAND;
}

export function isLive(value: unknown): boolean {
  return typeof value === 'function' || isSignal(value);
}

/** What a value, signal or function holds now. */
export function current(value: unknown): unknown {
  if (!isLive(value)) return value;
  const result = typeof value === 'function' ? value() : value;
  return isSignal(result) ? result.value : result;
}

/** Converts a value now or, if it is live, each time that it is read. */
export function mapLive<Result>(value: unknown, convert: (value: unknown) => Result): Result | (() => Result) {
  return isLive(value) ? () => convert(current(value)) : convert(value);
}

/** Tests for a method, which holds across frames and which JSON cannot have. */
export function isNode(value: unknown): value is Node {
  return typeof (value as Node | null | undefined)?.cloneNode === 'function';
}

/** Any value as text; nothing for `null` and `undefined`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    return String(value ?? '');
  } catch {
    // JSON such as {"toString": 1} cannot be converted.
    return String({});
  }
}

/** Whether a value is a signal, and not a computed. */
export function isWritable(value: unknown): value is { value: unknown } {
  let holder = isSignal(value) ? value : null;
  while (holder && !Object.hasOwn(holder, 'value')) holder = Object.getPrototypeOf(holder);
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, 'value');
  return !!(descriptor?.set ?? descriptor?.writable);
}
