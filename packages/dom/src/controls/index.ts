// The live state of form controls.

export { autofocus } from './autofocus.ts';
export { boundState, pickerOf } from './choices.ts';
export { editedDate, isDateInput, shownValue } from './dates.ts';
export { navigationType, undoFilling } from './going-back.ts';
export {
  checkBindable,
  contentOf,
  flagOf,
  hasFocus,
  isControl,
  isCustom,
  isEditable,
  isIncomplete,
  mayBeControl,
  textIn,
} from './kinds.ts';
export { type Binding, type ControlRecord, controlRecordOf, controlRecords, type Edit, isHeld } from './record.ts';
export {
  bindControl,
  consumeUserChange,
  forgetRecord,
  isDriven,
  quietly,
  resetControls,
  restoreControls,
  showControls,
  showValue,
  suppliedValue,
  unbindControl,
} from './state.ts';
