// A clock is a Date whose UTC fields are what the clocks of `Format.timeZone` show.

import { cached } from '@quoin/dom/support';
import { settings } from './settings.ts';

export const DAY = 864e5;

const offsetFormatterOf = /* @__PURE__ */ cached(
  (timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

/** How many milliseconds the zone is ahead of UTC at an instant. */
function offsetAt(time: number, timeZone: string | undefined = settings().timeZone): number {
  const instant = new Date(time);
  if (timeZone) {
    const [, sign, ...parts] =
      /([+\u2212-])(\d\d):(\d\d):?(\d*)$/.exec(offsetFormatterOf(timeZone).format(instant)) ?? [];
    return parts.reduce((sum, part) => sum * 60 + +part, 0) * (sign === '+' ? 1000 : -1000);
  }
  // `getTimezoneOffset` drops the seconds that offsets once had.
  const clock = new Date(0);
  clock.setUTCFullYear(instant.getFullYear(), instant.getMonth(), instant.getDate());
  return (
    clock.setUTCHours(instant.getHours(), instant.getMinutes(), instant.getSeconds(), instant.getMilliseconds()) - time
  );
}

export function clockAt(instant: Date): Date {
  return new Date(+instant + offsetAt(+instant));
}

/** The instant at which clocks show `clock`. As for `new Date`, a time that comes twice is the first, and a skipped time is moved on. */
export function instantOf(clock: Date, timeZone?: string): Date {
  const [before, after] = [-DAY, DAY].map((shift) => offsetAt(+clock + shift, timeZone));
  const holds = (offset: number): boolean => offsetAt(+clock - offset, timeZone) === offset;
  return new Date(+clock - (before === after || holds(before) || !holds(after) ? before : after));
}
