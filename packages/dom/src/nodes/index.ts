// Making, parsing and placing nodes.

export { type Adoption, adoption, setAdoption } from './adoption.ts';
export { findTarget } from './find-target.ts';
export {
  insertNode,
  isMotionPaused,
  isRemoving,
  moveNode,
  removeContent,
  removeNode,
  setBeforeChange,
  withoutMotion,
} from './mutation.ts';
export { createElement } from './names.ts';
export { contentNode, languageIn } from './namespaces.ts';
export { holdsText, parseHtml, parseIn, trust } from './parse-html.ts';
export { collectTasks, dueControls, placedTasks, placing, runTasks, whenPlaced } from './placing.ts';
export { writeStyle } from './write-style.ts';
export type { Writer } from './writer.ts';
