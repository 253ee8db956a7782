// For the core package. Users cannot import this.
export type { Model } from './compile/model.ts';
export { TemplateView } from './compile/program.ts';
export { Stamp } from './compile/stamp.ts';
export { compileText } from './compile/text.ts';
export type { NodeSource } from './compile/to-nodes.ts';
export type { Content } from './compile/values.ts';
export type { Complete, Fits } from './data-type.ts';
export { asItCame, isNumeric, moneyPattern, numberFormatter, withCurrency } from './formats/numbers.ts';
export { readDate } from './formats/read-date.ts';
export type { Context } from './parse/context.ts';
export { takeField } from './parse/fields.ts';
export { PartReader } from './parse/parts.ts';
export { compilePath } from './parse/paths.ts';
export type { Read, Scope } from './parse/tree.ts';
export { programOf, readArguments, sourceIn } from './template.ts';
