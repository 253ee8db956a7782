import { warnOnce } from '@quoin/dom/support';
import { perLocale } from './locale.ts';
import { asItCame } from './numbers.ts';
import { readDate } from './read-date.ts';

const DAY = 864e5;

/** The key is a part, its width and, for a month that stands in a date, `dated`. */
const namerOf: (key: string) => (moment: Date) => string = /* @__PURE__ */ perLocale((locale, key) => {
  const [part, width, dated] = key.split(' ');
  const intl = new Intl.DateTimeFormat(locale, {
    [part]: width,
    day: dated ? 'numeric' : undefined,
    calendar: 'gregory',
  });
  return (moment: Date): string => {
    if (!dated && part !== 'timeZoneName') return intl.format(moment);
    const name = intl.formatToParts(moment).find(({ type }) => type === part)?.value as string;
    // Some languages write the month of a date as a bare number.
    return dated && !/\p{L}/u.test(name) ? namerOf(`${part} ${width}`)(moment) : name;
  };
});

/** Many languages inflect a month's name where the day stands with it. */
function monthName(moment: Date, width: string, pattern = ''): string {
  return namerOf(`month ${width}${/[dj]/.test(pattern.replace(/\\./gs, '')) ? ' dated' : ''}`)(moment);
}

function pad(value: number | string, size = 2): string {
  return `${value}`.padStart(size, '0');
}

/** Days since 1 January. Counted in UTC, where every day is as long as the next. */
function dayOfYear(moment: Date): number {
  const year = moment.getFullYear();
  return (Date.UTC(year, moment.getMonth(), moment.getDate()) - Date.UTC(year, 0)) / DAY;
}

function monthLength(moment: Date, month: number): number {
  return new Date(moment.getFullYear(), month + 1, 0).getDate();
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(moment: Date): Date {
  return new Date(moment.getFullYear(), moment.getMonth(), moment.getDate() + 4 - (moment.getDay() || 7));
}

const LETTERS: Record<string, (moment: Date, pattern?: string) => string | number> = {
  d: (moment) => pad(moment.getDate()),
  j: (moment) => moment.getDate(),
  D: (moment) => namerOf('weekday short')(moment),
  l: (moment) => namerOf('weekday long')(moment),
  S: (moment) => ['th', 'st', 'nd', 'rd'][(moment.getDate() % 30) % 20] ?? 'th',
  N: (moment) => moment.getDay() || 7,
  w: (moment) => moment.getDay(),
  z: dayOfYear,
  W: (moment) => pad(Math.floor(dayOfYear(thursdayOf(moment)) / 7) + 1),
  m: (moment) => pad(moment.getMonth() + 1),
  n: (moment) => moment.getMonth() + 1,
  M: (moment, pattern) => monthName(moment, 'short', pattern),
  F: (moment, pattern) => monthName(moment, 'long', pattern),
  t: (moment) => monthLength(moment, moment.getMonth()),
  Y: (moment) => pad(moment.getFullYear(), 4),
  y: (moment) => pad(moment.getFullYear() % 100),
  o: (moment) => thursdayOf(moment).getFullYear(),
  L: (moment) => monthLength(moment, 1) - 28,
  g: (moment) => moment.getHours() % 12 || 12,
  h: (moment) => pad(LETTERS.g(moment)),
  G: (moment) => moment.getHours(),
  H: (moment) => pad(moment.getHours()),
  i: (moment) => pad(moment.getMinutes()),
  s: (moment) => pad(moment.getSeconds()),
  u: (moment) => pad(moment.getMilliseconds(), 3),
  a: (moment) => (moment.getHours() < 12 ? 'am' : 'pm'),
  A: (moment) => (moment.getHours() < 12 ? 'AM' : 'PM'),
  O: (moment) => date(moment, 'P').replace(':', ''),
  P(moment) {
    const minutes = Math.round(Math.abs(moment.getTimezoneOffset()));
    return `${moment.getTimezoneOffset() > 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
  },
  T: (moment) => namerOf('timeZoneName short')(moment),
  Z: (moment) => moment.getTimezoneOffset() * -60,
  U: (moment) => Math.floor(+moment / 1000),
  c: (moment) => date(moment, 'Y-m-d\\TH:i:sP'),
};

/** `date('2026-03-01', 'j M Y')` gives `1 Mar 2026`, in local time. */
export function date(value: unknown, pattern?: string): string {
  const moment = readDate(value);
  // As milliseconds these are early 1970, and as seconds the years 1973 to 2286.
  if (DEV && typeof value === 'number' && value >= 1e8 && value < 1e10) {
    warnOnce(
      'date takes a number as milliseconds, so this one is in 1970. If it is seconds, write Format.date(seconds * 1000), ' +
        'or in a template {at:this.toMs:date} with toMs: (seconds) => seconds * 1000',
    );
  }
  if (!moment) return asItCame(value);
  return (pattern || 'm/d/Y').replace(
    /\\(.)|\w/gs,
    (letter, escaped) => escaped ?? LETTERS[letter]?.(moment, pattern) ?? letter,
  );
}

export function dateRenderer(pattern?: string): (value: unknown) => string {
  return (value) => date(value, pattern);
}
