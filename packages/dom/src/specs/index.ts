// What a spec is, and how it is checked.

export { entryDepth, textOf } from './children.ts';
export { findSetting, readSpec, refsOf, type Setting, signalOf, valueNamed } from './read-spec.ts';
export { attributeName, describeTag, type Tag, tagOf, VOID_TAG } from './tags.ts';
export type { Child, ExactChild, Ref, Spec, Target, Wishes } from './types.ts';
