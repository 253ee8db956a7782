// Small things that every room uses.

export { cached, entryOf } from './cache.ts';
export { checkDepth, faultIn, limitDepth, MAX_DEPTH, report, unexpected, warn } from './errors.ts';
export {
  clientBox,
  framesOf,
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
export { leftOut } from './left-out.ts';
export { overrideStyle } from './override-style.ts';
export { type Owner, own, owner, runOwned, type Stop } from './owner.ts';
export { getRecord, type Origin, origins, rowOf } from './records.ts';
export { Scanner } from './scanner.ts';
export { ancestry, focusedIn, inDocumentOrder, pageXY, parentOf } from './tree.ts';
export { unshadowed } from './unshadowed.ts';
export { current, isLive, isNode, isSignal, type Live, type Readable, toText } from './values.ts';
export { isCollection, Raw, raw, View, type Walk } from './views.ts';
