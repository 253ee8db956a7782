/** Tells a page, or the stubs of `useNetwork`, that the network has gone, or is back. */
export function setOnline(isOnline) {
  Object.defineProperty(navigator, 'onLine', { value: isOnline, configurable: true });
  dispatchEvent(new Event(isOnline ? 'online' : 'offline'));
}
