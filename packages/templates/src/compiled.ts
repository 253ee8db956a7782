// All that the plug-in's code may import.

export * from './formats/built-in.ts';
export * from './runtime/checks.ts';
export * from './runtime/helpers.ts';
export { parseRoot } from './runtime/model.ts';
export { noString } from './runtime/printers.ts';
export { define } from './runtime/programs.ts';
export { compiledTemplate, Template } from './runtime/template.ts';
export { taggedView } from './runtime/template-view.ts';
