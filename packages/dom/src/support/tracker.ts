/** Lets signals' readers follow the settings of `Format`. The core package, which has signals, supplies it. */
export interface FormatTracker {
  read(): void;
  /** `settings` is the one object that holds them, which later changes write too. */
  changed(settings: object): void;
}

export let formatTracker: FormatTracker | undefined;

export function setFormatTracker(tracker: FormatTracker): void {
  formatTracker = tracker;
}
