// The live state of form controls.

export { pickerOf } from './choices.ts';
export { isControl } from './is-control.ts';
export { bindControl, showControls, suppliedValue, unbindControl } from './state.ts';
