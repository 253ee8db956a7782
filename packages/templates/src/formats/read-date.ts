import { clockAt, instantOf } from './zones.ts';

/** An instant, and what clocks show at it. */
export interface Moment {
  instant: Date;
  clock: Date;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const WEEKDAY = /^((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\.?,? /;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?([-/. ]+)(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?([-/., ]+)(\d{4})$/;
const TIME = /(?:t|,? |,? at )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(.*)$/;
// Words in brackets may explain an offset, but do not stand for one.
const ZONE = /^(?:z|(?:(?:utc|gmt)(?:([+-])(\d\d?))?|([+-])(\d\d))(?::?([0-5]\d))?)(?: \(.*\))?$/;

/** The place of a name, or of its first letters, from 1; else 0. */
function placeIn(names: string[], start: string): number {
  return names.findIndex((name) => name.startsWith(start)) + 1;
}

/** Year, month from 1, and day, if the text has only one reading. */
function readDay(text: string): (number | string)[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst)
    return yearFirst[4] || yearFirst[2] === '-' ? [yearFirst[1], yearFirst[3], yearFirst[4] ?? 1] : undefined;

  const [, first, firstMark, second, secondMark, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  if (placeIn(MONTHS, second)) return [year, placeIn(MONTHS, second), first];
  if (placeIn(MONTHS, first)) return [year, placeIn(MONTHS, first), second];
  // "13.5 2026" may be two numbers, and 03/04/2026 has two readings.
  if (firstMark !== secondMark) return undefined;
  return +first > 12 ? [year, second, first] : +second > 12 || +first === +second ? [year, first, second] : undefined;
}

/** Minutes ahead of UTC, or NaN. */
function readZone(text: string): number {
  const zone = ZONE.exec(text.replace(/^\((.*)\)$/, '$1'));
  if (!zone) return Number.NaN;
  const hours = +(zone[2] ?? zone[4] ?? 0);
  return hours > 14 ? Number.NaN : ((zone[1] ?? zone[3]) === '-' ? -1 : 1) * (hours * 60 + +(zone[5] ?? 0));
}

function momentAt(instant: Date): Moment | undefined {
  const clock = Number.isNaN(+instant) ? instant : clockAt(instant);
  // The very last instants have no clock time in a zone that is ahead.
  return Number.isNaN(+clock) ? undefined : { instant, clock };
}

function readText(written: string, timeZone?: string): Moment | undefined {
  const [dayName = '', weekday] = WEEKDAY.exec(written) ?? [];
  const text = written.slice(dayName.length);
  const time = TIME.exec(text);
  const [year, month, day] = readDay(text.slice(0, time?.index))?.map(Number) ?? [];
  const [, hour = 0, minute = 0, second = 0, fraction = '', half, zone] = time ?? [];
  const timeOfDay = [
    half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour,
    +minute,
    +second,
    +fraction.padEnd(3, '0').slice(0, 3),
  ] as const;

  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // A Date rolls 30 February over to March.
  const isReal = date.getUTCMonth() === month - 1 && +hour < (half ? 13 : 24) && +minute < 60 && +second < 60;
  if (!isReal || (weekday && placeIn(WEEKDAYS, weekday) !== date.getUTCDay() + 1)) return undefined;
  date.setUTCHours(...timeOfDay);
  if (zone) return momentAt(new Date(+date - readZone(zone) * 6e4));
  // A day with no time stays that day, even in a zone that skipped it.
  return time ? momentAt(instantOf(date, timeZone)) : { instant: instantOf(date), clock: date };
}

/** Twelve digits or more are epoch milliseconds, unless they may be a date and time, as 202603010905 may. */
const EPOCH = /^(?!(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d$)-?\d{12,13}$/;

/** ISO text may end in a zone and a calendar, as `[Europe/Paris][u-ca=hebrew]`. Its date is Gregorian all the same. */
const ANNOTATED = /^(.*?)(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/s;

/** The moment that a value names for certain. A day or time with no zone is in `Format.timeZone`. */
export function readDate(value: unknown): Moment | undefined {
  const isText = typeof value === 'string' && value.length <= 100;
  if (value instanceof Date || typeof value === 'number' || (isText && EPOCH.test(value))) {
    return momentAt(new Date(Number(value)));
  }
  // A value of Temporal prints as ISO text.
  if (/^Temporal\./.test(Object(value)[Symbol.toStringTag])) return readDate(`${value}`);
  if (!isText) return undefined;
  const [, text, timeZone] = ANNOTATED.exec(value.trim()) as string[];
  try {
    return readText(text.toLowerCase().replace(/\s+/g, ' '), timeZone);
  } catch {
    // The zone is unknown.
    return undefined;
  }
}
