/** Lets signals' readers follow the settings of `Format`. The core package, which has signals, supplies it. */
export interface Tracker {
  read(): void;
  /** `state` is the same text whenever the settings are the same. */
  changed(state: string): void;
}

export let formatTracker: Tracker | undefined;

export function setFormatTracker(tracker: Tracker): void {
  formatTracker = tracker;
}
