// Small things that every folder uses.

export { cached, entryOf } from './cache.ts';
export {
  checkDepth,
  excluded,
  faultIn,
  isDepthError,
  limitDepth,
  MAX_DEPTH,
  report,
  unexpected,
  warn,
} from './errors.ts';
export {
  clientBox,
  mayAnimate,
  movedBy,
  overflowOf,
  overlaps,
  pageOf,
  scaleOf,
  spacingOf,
  visibleBox,
  type XY,
} from './geometry.ts';
export { overrideStyle } from './override-style.ts';
export { type Owner, own, owner, reportTo, runOwned, type Stop } from './owner.ts';
export { setRecordOf } from './record-of.ts';
export { Scanner } from './scanner.ts';
export { setTimeZone, timeZone } from './time-zone.ts';
export { type FormatTracker, formatTracker, setFormatTracker } from './tracker.ts';
export { ancestry, focusedIn, inDocumentOrder, pageXY } from './tree.ts';
export { unshadowed } from './unshadowed.ts';
export { current, isLive, isNode, isSignal, isWritable, type Live, type Readable, toText } from './values.ts';
export { hasEntries, Raw, raw, type StaticRenderer, View } from './views.ts';
export { setSignalChecks, warnOnce } from './warnings.ts';
