// The live state of form controls.

export { autofocus } from './autofocus.ts';
export { boundState } from './choices.ts';
export { type Editor, listenForEdits, type Store, showStateAfter, stores } from './edits.ts';
export { contentOf, flagOf, isControl, isCustom, isEditable, mayBeControl } from './kinds.ts';
export {
  bindControl,
  boundFields,
  boundValue,
  hold,
  isDriven,
  release,
  resetControls,
  showControls,
  unbindControl,
} from './state.ts';
