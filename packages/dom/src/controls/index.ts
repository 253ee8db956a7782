// The live state of form controls.

export { holdTyping } from './answers.ts';
export { autofocus } from './autofocus.ts';
export { boundState } from './choices.ts';
export { editOf, listenForEdits, showDataAfter, writeEdit, writing } from './edits.ts';
export { navigationType, undoFilling } from './going-back.ts';
export { contentOf, flagOf, isControl, isCustom, isEditable, mayBeControl } from './kinds.ts';
export { type Binding, type ControlRecord, controlRecordOf, controlRecords, type Edit, isHeld } from './record.ts';
export {
  bindControl,
  forgetRecord,
  isDriven,
  resetControls,
  restoreControls,
  showControls,
  showValue,
  unbindControl,
} from './state.ts';
