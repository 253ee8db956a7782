// Between a date or time input and data that has more than the input shows: other parts, an offset, or the type of a `Date`.
// Both are laid over ISO text of full length, in which each part has a fixed place.

import { timeZone } from '../support/time-zone.ts';
import { toText } from '../support/values.ts';

const BLANK = '1970-01-01T00:00:00.000';
const TIME_START = 11;
/** Its groups are the day and time as written, the zone, and the hours and minutes of an offset. */
const STAMP = /^(\d{4}-\d\d-\d\d(?:[T ]\d\d:[\d:.]+)?|\d\d:[\d:.]+$)( ?(?:Z|([+-]\d\d):?(\d*)))?$/;

/** The attributes of an input that decide which parts it shows. */
export interface DateShape {
  type?: unknown;
  step?: unknown;
}

export const isDateInput = ({ type }: DateShape): boolean => /^(date|time|datetime-local)$/.test(type as string);

const overlay = (base: string, part: string, start = 0): string =>
  base.slice(0, start) + part + base.slice(start + part.length);

/** Where the parts that an input shows start and end. Seconds that its `step` does not allow would make a form invalid. */
function placeOf({ type, step }: DateShape): [start: number, end: number] {
  const timeEnd = (step as number) % 1 ? 23 : (step as number) % 60 || step === 'any' ? 19 : 16;
  return [type === 'time' ? TIME_START : 0, type === 'date' ? 10 : timeEnd];
}

/** What clocks show for some data, and the function that gives data of the same form for another clock, up to `end` at least. */
function readStamp(data: unknown): [clock: string, write: (clock: string, end: number) => unknown] | undefined {
  const isInstant = data instanceof Date || typeof data === 'number';
  const [, written, zone = '', hours = '+00', minutes] =
    STAMP.exec(isInstant ? new Date(data).toJSON() : toText(data)) ?? [];
  if (!written) return undefined;
  const start = written[2] === ':' ? TIME_START : 0;
  const full = overlay(BLANK, written.replace(' ', 'T'), start).slice(0, 23);
  const offset = `${hours}:${minutes || '00'}`;
  const instant = new Date(full + offset);
  const clock = zone && (timeZone?.clockAt(instant) ?? new Date(+instant - instant.getTimezoneOffset() * 6e4)).toJSON();
  if (clock === null) return undefined;

  function write(edited: string, end: number): unknown {
    const moment = timeZone?.instantOf(new Date(`${edited}Z`)) ?? new Date(edited);
    if (isInstant) return data instanceof Date ? moment : +moment;
    const text = zone ? new Date(+moment - Date.parse(BLANK + offset)).toJSON() : edited;
    const parts = overlay(written, text.slice(start, Math.min(Math.max(start + written.length, end), 23)));
    return (written.includes(' ') ? parts.replace('T', ' ') : parts) + zone;
  }
  return [clock.slice(0, 23) || full, write];
}

/** The value of a date or time input that shows `data`. */
export function dateText(input: DateShape, data: unknown): string {
  return readStamp(data)?.[0].slice(...placeOf(input)) ?? toText(data);
}

/** A one-way `value` as markup must have it. */
export function shownValue({ type, step }: DateShape, value: unknown): unknown {
  const input = { type: toText(type).toLowerCase(), step };
  return value != null && isDateInput(input) ? dateText(input, value) : value;
}

/** The value of an input that is not empty, with the zeros at its end that a browser may leave out. */
export function paddedValue(input: HTMLInputElement): string {
  return overlay(BLANK.slice(...placeOf(input)), input.value);
}

/** `data`, with the parts that an input shows taken from the input. Data that is no date gives way to the input's text. */
export function editedDate(input: HTMLInputElement, data: unknown): unknown {
  const [start, end] = placeOf(input);
  const [clock, write] = readStamp(data) ?? [];
  return write?.(overlay(clock as string, paddedValue(input), start), end) ?? input.value;
}
