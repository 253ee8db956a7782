// What a compiled template runs on, whether it was compiled in the browser or by the plug-in.

export { rendererOf } from './calls.ts';
export type { Binder, Binders, FieldPath, Scope } from './context.ts';
export { type Cloneable, TemplateInstance } from './instance.ts';
export type { NodeSource } from './model.ts';
export { property, readPath } from './paths.ts';
export { isTemplate, programOf } from './programs.ts';
export { compileSource, readArguments, sourceIn } from './template.ts';
