import { clockAt, instantOf } from './zones.ts';

/** An instant, and what clocks show at it. */
export interface Moment {
  instant: Date;
  clock: Date;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/** Most text is no date, and must cost a sort next to nothing. */
const MAY_BE_DATE =
  /^\s*(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]*\s+)?(?:\d{4}[-/.]\d|\d\d?\w{0,2}[-/.\s]+\w+[-/.,\s]+\d{4}|(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)[a-z]*[-/.\s]+\d\d?(?!\d))/i;
const WEEKDAY = /^((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\.?,? /;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?([-/. ]+)(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?([-/., ]+)(\d{4})$/;
const TIME = /(?:t|,? |,? at )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(.*)$/;
/** As in `Aug 31 00:29:15 +0000 2014`. */
const TIME_BEFORE_YEAR = /^([a-z]+ \d\d?) (\d\d?:.*) (\d{4})$/;
// Words in brackets may explain an offset, but do not stand for one.
const ZONE = /^(?:z|(?:(?:utc|gmt)(?:([+-])(\d\d?))?|([+-])(\d\d))(?::?([0-5]\d))?)(?: \(.*\))?$/;

/** The place of a name, or of its first letters, from 1; else 0. */
function placeIn(names: string[], start: string): number {
  return names.findIndex((name) => name.startsWith(start)) + 1;
}

/** Says which of the two numbers before a year is the month, and which the day. It gives nothing if that is not certain. */
export type DayOrder = (first: number, second: number, mark: string) => [month: number, day: number] | undefined;

/** A spelling is read for all its values or for none. Were 24/08/2008 read, a reader would take the 12/08/2012 beside it for December. */
const dottedIsDayFirst: DayOrder = (first, second, mark) => (mark[0] === '.' ? [second, first] : undefined);

/** Year, month from 1, and day, if the text has only one reading. */
function readDay(text: string, dayOrder: DayOrder): (number | string)[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst)
    return yearFirst[4] || yearFirst[2] === '-' ? [yearFirst[1], yearFirst[3], yearFirst[4] ?? 1] : undefined;

  const [, first, firstMark, second, secondMark, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  if (placeIn(MONTHS, second)) return [year, placeIn(MONTHS, second), first];
  if (placeIn(MONTHS, first)) return [year, placeIn(MONTHS, first), second];
  // "13.5 2026" may be two numbers.
  const monthAndDay = firstMark === secondMark && dayOrder(+first, +second, firstMark);
  return monthAndDay ? [year, ...monthAndDay] : undefined;
}

/** Minutes ahead of UTC, or NaN. */
function readZone(text: string): number {
  const zone = ZONE.exec(text.replace(/^\((.*)\)$/, '$1'));
  if (!zone) return Number.NaN;
  const hours = +(zone[2] ?? zone[4] ?? 0);
  return hours > 14 ? Number.NaN : ((zone[1] ?? zone[3]) === '-' ? -1 : 1) * (hours * 60 + +(zone[5] ?? 0));
}

/** Epoch milliseconds, with any finer fraction; and for a day with no time, its clock. */
type Reading = [time: number, day?: Date];

function readText(written: string, dayOrder: DayOrder, timeZone?: string): Reading | undefined {
  const [dayName = '', weekday] = WEEKDAY.exec(written) ?? [];
  const text = written.slice(dayName.length).replace(TIME_BEFORE_YEAR, '$1 $3 $2');
  const time = TIME.exec(text);
  const [year, month, day] = readDay(text.slice(0, time?.index), dayOrder)?.map(Number) ?? [];
  const [, hour = 0, minute = 0, second = 0, fraction = '', half, zone] = time ?? [];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // A Date rolls 30 February over to March.
  const isReal = date.getUTCMonth() === month - 1 && +hour < (half ? 13 : 24) && +minute < 60 && +second < 60;
  if (!isReal || (weekday && placeIn(WEEKDAYS, weekday) !== date.getUTCDay() + 1)) return undefined;
  // A day with no time stays that day, even in a zone that skipped it.
  if (!time) return [+instantOf(date), date];
  date.setUTCHours(half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour, +minute, +second);
  const whole = zone ? +date - readZone(zone) * 6e4 : +instantOf(date, timeZone);
  // Nine digits would not fit beside the milliseconds, and could round up to the next.
  return Number.isNaN(whole) ? undefined : [whole + +`0.${fraction.slice(0, 6)}e3`];
}

/** Twelve digits or more are epoch milliseconds, unless they may be a date and time, as 202603010905 may. */
const EPOCH = /^(?!(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d$)-?\d{12,13}$/;

/** ISO text may end in a zone and a calendar, as `[Europe/Paris][u-ca=hebrew]`. Its date is Gregorian all the same. */
const ANNOTATED = /^(.*?)(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/s;

/** The time that some text names for certain. A day or time with no zone is in `Format.timeZone`. */
export function readTime(written: string, dayOrder: DayOrder = dottedIsDayFirst): Reading | undefined {
  if (!MAY_BE_DATE.test(written) || written.length > 100) return undefined;
  const [, text, timeZone] = ANNOTATED.exec(written.trim()) as string[];
  try {
    return readText(text.toLowerCase().replace(/\s+/g, ' '), dayOrder, timeZone);
  } catch {
    // The zone is unknown.
    return undefined;
  }
}

/** The moment that a value names for certain. */
export function readDate(value: unknown, dayOrder?: DayOrder): Moment | undefined {
  // A value of Temporal prints as ISO text.
  const text = typeof value === 'string' || /^Temporal\./.test(Object(value)[Symbol.toStringTag]) ? `${value}` : '';
  const isEpoch = value instanceof Date || typeof value === 'number' || EPOCH.test(text);
  const [time = Number.NaN, day] = isEpoch ? [Number(value)] : (readTime(text, dayOrder) ?? []);
  const instant = new Date(isEpoch ? time : Math.floor(time));
  const clock = day ?? (Number.isNaN(+instant) ? instant : clockAt(instant));
  // The very last instants have no clock time in a zone that is ahead.
  return Number.isNaN(+clock) ? undefined : { instant, clock };
}
