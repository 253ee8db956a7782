/** Lets the readers of `Format`'s settings subscribe to the settings. The core package, which has signals, supplies the tracker. */
export interface FormatTracker {
  read(): void;
  /** `settings` is the one object that holds them, which later changes write too. */
  changed(settings: object): void;
}

export let formatTracker: FormatTracker | undefined;

export function setFormatTracker(tracker: FormatTracker): void {
  formatTracker = tracker;
}
