// The live state of form controls.

export { boundState, pickerOf } from './choices.ts';
export { isControl } from './is-control.ts';
export {
  bindControl,
  boundFields,
  boundValue,
  composing,
  restoreControl,
  showControls,
  suppliedValue,
  unbindControl,
} from './state.ts';
