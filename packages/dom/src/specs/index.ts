// What a spec is, and how it is checked.

export { childText, entryDepth } from './children.ts';
export {
  callRef,
  findSetting,
  hasLiveEntry,
  readSpec,
  refsOf,
  type Setting,
  settingNamed,
  signalOf,
  valueNamed,
} from './read-spec.ts';
export { attributeName, checkedTag, type Tag } from './tags.ts';
export type { Child, Directives, ExactChild, Ref, Spec, TagName, Target } from './types.ts';
export { describeProperty, reflectedName } from './write-property.ts';
export { attributeWriter } from './writers.ts';
