const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME =
  /(?:t|,? |, ?at )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:(z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?)(?: \(.*\))?$/;

/** Year, month from 1, and day, if the text has only one reading. */
function readDay(text: string): (number | string)[] | undefined {
  const yearFirst = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/.exec(text);
  if (yearFirst)
    return yearFirst[4] || yearFirst[2] === '-' ? [yearFirst[1], yearFirst[3], yearFirst[4] ?? 1] : undefined;

  const [, first, second, year] =
    /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?[-/. ]+(\d\d?|[a-z]{3,})(?:st|nd|rd|th)?[-/., ]+(\d{4})$/.exec(
      text,
    ) ?? [];
  if (!year) return undefined;
  const monthOf = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name)) + 1;
  if (monthOf(second) || +first > 12) return [year, monthOf(second) || second, first];
  // 03/04/2026 has two readings.
  return monthOf(first) || +second > 12 || +first === +second ? [year, monthOf(first) || first, second] : undefined;
}

/** The moment that a value names for certain. A day or time with no zone is local. */
export function readDate(value: unknown): Date | undefined {
  // Twelve digits or more can only be epoch milliseconds.
  const isMoment = value instanceof Date || typeof value === 'number';
  if (isMoment || (typeof value === 'string' && /^-?\d{12,13}$/.test(value))) {
    const moment = new Date(Number(value));
    return Number.isNaN(+moment) ? undefined : moment;
  }
  if (typeof value !== 'string' || value.length > 100) return undefined;

  const text = value.trim().toLowerCase().replace(/\s+/g, ' ');
  const time = TIME.exec(text);
  const [year, month, day] = readDay(text.slice(0, time?.index))?.map(Number) ?? [];
  const [, hour = 0, minute = 0, second = 0, fraction = '', half, utc, sign, zoneHour = 0, zoneMinute = 0] = time ?? [];
  const clock = [
    half ? (+hour % 12) + (half === 'pm' ? 12 : 0) : +hour,
    +minute,
    +second,
    +fraction.padEnd(3, '0').slice(0, 3),
  ] as const;

  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // A Date rolls 30 February over to March.
  const isReal = date.getUTCMonth() === month - 1 && +hour < (half ? 13 : 24) && +minute < 60 && +second < 60;
  if (!isReal) return undefined;
  if (utc || sign) return new Date(date.setUTCHours(...clock) - +`${sign ?? ''}6e4` * (+zoneHour * 60 + +zoneMinute));
  date.setFullYear(year, month - 1, day);
  date.setHours(...clock);
  return date;
}
