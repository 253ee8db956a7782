import { warnOnce } from '@quoin/dom/support';
import { asItCame } from './numbers.ts';
import { type Moment, readDate } from './read-date.ts';
import { perLocale, settings } from './settings.ts';
import { DAY } from './zones.ts';

/** The key is a part, its width, a zone or nothing and, for a month that stands in a date, `dated`. */
const namerOf: (key: string) => (date: Date) => string = /* @__PURE__ */ perLocale((locale, key) => {
  const [part, width, timeZone, dated] = key.split(' ');
  const intl = new Intl.DateTimeFormat(locale, {
    [part]: width,
    day: dated ? 'numeric' : undefined,
    calendar: 'gregory',
    timeZone: timeZone || undefined,
  });
  return (date: Date): string => {
    if (!dated && part !== 'timeZoneName') return intl.format(date);
    const name = intl.formatToParts(date).find(({ type }) => type === part)?.value as string;
    // Some languages write the month of a date as a bare number.
    return dated && !/\p{L}/u.test(name) ? namerOf(`${part} ${width} UTC`)(date) : name;
  };
});

/** Many languages inflect a month's name where the day stands with it. */
function monthName(clock: Date, width: string, pattern: string): string {
  return namerOf(`month ${width} UTC${/[dj]/.test(pattern.replace(/\\./gs, '')) ? ' dated' : ''}`)(clock);
}

function pad(value: number | string, size = 2): string {
  return `${value}`.padStart(size, '0');
}

/** Days since 1 January. */
function dayOfYear(clock: Date): number {
  return (+clock - new Date(clock).setUTCMonth(0, 1)) / DAY;
}

function monthLength(clock: Date, month: number): number {
  return new Date(new Date(clock).setUTCMonth(month + 1, 0)).getUTCDate();
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(clock: Date): Date {
  return new Date(+clock + (4 - (clock.getUTCDay() || 7)) * DAY);
}

const LETTERS: Record<string, (clock: Date, instant: Date, pattern: string) => string | number> = {
  d: (clock) => pad(clock.getUTCDate()),
  j: (clock) => clock.getUTCDate(),
  D: (clock) => namerOf('weekday short UTC')(clock),
  l: (clock) => namerOf('weekday long UTC')(clock),
  S: (clock) => ['th', 'st', 'nd', 'rd'][(clock.getUTCDate() % 30) % 20] ?? 'th',
  N: (clock) => clock.getUTCDay() || 7,
  w: (clock) => clock.getUTCDay(),
  z: dayOfYear,
  W: (clock) => pad(Math.floor(dayOfYear(thursdayOf(clock)) / 7) + 1),
  m: (clock) => pad(clock.getUTCMonth() + 1),
  n: (clock) => clock.getUTCMonth() + 1,
  M: (clock, _, pattern) => monthName(clock, 'short', pattern),
  F: (clock, _, pattern) => monthName(clock, 'long', pattern),
  t: (clock) => monthLength(clock, clock.getUTCMonth()),
  Y: (clock) => pad(clock.getUTCFullYear(), 4),
  y: (clock) => pad(clock.getUTCFullYear() % 100),
  o: (clock) => thursdayOf(clock).getUTCFullYear(),
  L: (clock) => monthLength(clock, 1) - 28,
  g: (clock) => clock.getUTCHours() % 12 || 12,
  h: (clock) => pad(clock.getUTCHours() % 12 || 12),
  G: (clock) => clock.getUTCHours(),
  H: (clock) => pad(clock.getUTCHours()),
  i: (clock) => pad(clock.getUTCMinutes()),
  s: (clock) => pad(clock.getUTCSeconds()),
  u: (clock) => pad(clock.getUTCMilliseconds(), 3),
  a: (clock) => (clock.getUTCHours() < 12 ? 'am' : 'pm'),
  A: (clock) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  O: (clock, instant) => printMoment({ clock, instant }, 'P').replace(':', ''),
  P(clock, instant) {
    const minutes = Math.trunc(Math.abs(+clock - +instant) / 6e4);
    return `${clock < instant ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
  },
  T: (_, instant) => namerOf(`timeZoneName short ${settings().timeZone ?? ''}`)(instant),
  Z: (clock, instant) => (+clock - +instant) / 1000,
  U: (_, instant) => Math.floor(+instant / 1000),
  c: (clock, instant) => printMoment({ clock, instant }, 'Y-m-d\\TH:i:sP'),
};

export function printMoment({ clock, instant }: Moment, given?: string): string {
  const pattern = given || 'm/d/Y';
  return pattern.replace(
    /\\(.)|\w/gs,
    (letter, escaped) => escaped ?? LETTERS[letter]?.(clock, instant, pattern) ?? letter,
  );
}

/** `date('2026-03-01', 'j M Y')` gives `1 Mar 2026`, in `Format.timeZone`. */
export function date(value: unknown, pattern?: string): string {
  const moment = readDate(value);
  // As milliseconds these are early 1970, and as seconds the years 1973 to 2286.
  if (DEV && typeof value === 'number' && value >= 1e8 && value < 1e10) {
    warnOnce(
      'date takes a number as milliseconds, so this one is in 1970. If it is seconds, write Format.date(seconds * 1000), ' +
        'or in a template {at:this.toMs:date} with toMs: (seconds) => seconds * 1000',
    );
  }
  return moment ? printMoment(moment, pattern) : asItCame(value);
}

export function dateRenderer(pattern?: string): (value: unknown) => string {
  return (value) => date(value, pattern);
}
