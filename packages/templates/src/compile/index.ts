// A tree to functions that give strings and nodes.

export { readArguments, sourceIn } from '../template.ts';
export type { DataFor } from '../types/data.ts';
export type { Takes } from '../types/rows.ts';
export type { Scope } from './context.ts';
export type { Model } from './model.ts';
export { compilePath, property } from './paths.ts';
export { TemplateView } from './program.ts';
export { isTemplate, programOf } from './programs.ts';
export { compileRenderer } from './renderers.ts';
export { Stamp } from './stamp.ts';
export type { NodeSource } from './to-nodes.ts';
export type { Content } from './values.ts';
