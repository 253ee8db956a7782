/** Lets signals' readers follow the settings of `Format`. The core package, which has signals, supplies it. */
export interface Tracker {
  read(): void;
  /** `settings` is the one object that holds them, which later changes write too. */
  changed(settings: object): void;
}

export let formatTracker: Tracker | undefined;

export function setFormatTracker(tracker: Tracker): void {
  formatTracker = tracker;
}
