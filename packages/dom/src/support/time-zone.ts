/** A clock is a `Date` whose UTC fields are what the zone's clocks show. */
export interface TimeZone {
  clockAt(instant: Date): Date;
  instantOf(clock: Date): Date;
}

/** The socket for `Format`, whose `timeZone` the date inputs follow. An app with no `Format` has only the system's zone. */
export let timeZone: TimeZone | undefined;

export function setTimeZone(zone: TimeZone): void {
  timeZone = zone;
}
