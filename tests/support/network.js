import { setOnline } from './set-online.js';

/** Gives each test of a Node file what a browser has for its network: `navigator.onLine`, and the window's events. */
export function useNetwork() {
  let events;
  beforeEach(() => {
    events = new EventTarget();
    vi.stubGlobal('navigator', { onLine: true });
    for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent'])
      vi.stubGlobal(name, events[name].bind(events));
  });
  afterEach(() => vi.unstubAllGlobals());
  return {
    setOnline,
    /** Whether leaving the page would ask first. */
    asksToLeave: () => !events.dispatchEvent(new Event('beforeunload', { cancelable: true })),
  };
}
