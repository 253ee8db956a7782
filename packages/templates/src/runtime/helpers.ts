// All that a compiled template may call. The compiler calls these at once; the plug-in writes the calls into the app.

export { attributeRule, keepNewline } from '@quoin/dom/rules';
export { attributeWriter } from '@quoin/dom/specs';
export { toText } from '@quoin/dom/support';
export { fieldSlots, itemSlots, readBound, signalSlot } from './bindings.ts';
export { addContent, addText, choice, constant, loop, operation, rendererCall } from './blocks.ts';
export { addedFormatStep, formatStep, pipe, rawStep, rendererStep } from './calls.ts';
export { readAll, readContent, toContent } from './content.ts';
export { markupChain } from './markup-chain.ts';
export { inPage, readModel, withStyles } from './model.ts';
export { areMarks, fieldValue, readPath } from './paths.ts';
export {
  asInputShows,
  asMarkup,
  printAttribute,
  printComment,
  printContent,
  printInCss,
  printJoinedAttribute,
  printOptionValue,
  printText,
  writeBound,
  writeOptions,
} from './printers.ts';
export { autofocusSlot, commentWriter, directiveSlot, editableSlot, propertySlot, skippingEmpty } from './slots.ts';
