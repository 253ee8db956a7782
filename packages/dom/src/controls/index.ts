// The live state of form controls.

export { autofocus } from './autofocus.ts';
export { boundState } from './choices.ts';
export { type Editor, listenForEdits, type Store, showStateAfter, stores } from './edits.ts';
export { isControl, isCustom, isEditable, mayBeControl } from './kinds.ts';
export { bindControl, boundFields, boundValue, hold, release, resetControls, unbindControl } from './state.ts';
