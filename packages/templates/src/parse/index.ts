// Source to a tree of plain data.

export { parseTagged, parseTemplate } from './parse.ts';
export { MAX_LENGTH } from './parts.ts';
export { PATH, parsePath } from './paths.ts';
export type { Call, Tree } from './tree.ts';
