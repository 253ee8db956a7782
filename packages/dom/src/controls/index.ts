// The live state of form controls.

export { autofocus } from './autofocus.ts';
export { boundState, pickerOf } from './choices.ts';
export { flagOf, isControl, isCustom, isEditable, textIn } from './kinds.ts';
export {
  bindControl,
  boundFields,
  boundValue,
  hold,
  quietly,
  release,
  restoreControl,
  showControls,
  suppliedValue,
  takeChange,
  unbindControl,
} from './state.ts';
