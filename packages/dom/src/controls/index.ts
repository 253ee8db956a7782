// The live state of form controls.

export { autofocus } from './autofocus.ts';
export { boundState } from './choices.ts';
export { editOf, listenForEdits, showDataAfter, writeEdit, writing } from './edits.ts';
export { contentOf, flagOf, isControl, isCustom, isEditable, mayBeControl } from './kinds.ts';
export { type Binding, type ControlRecord, controlRecordOf, controlRecords, type Edit, isHeld } from './record.ts';
export {
  bindControl,
  isDriven,
  resetControls,
  restoreControls,
  showControls,
  showValue,
  unbindControl,
} from './state.ts';
