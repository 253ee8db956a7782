// Source to a tree of plain data.

export { takeField } from './fields.ts';
export { parseTagged, parseTemplate } from './parse.ts';
export { PartReader } from './parts.ts';
export type { Call, Path, Tree } from './tree.ts';
