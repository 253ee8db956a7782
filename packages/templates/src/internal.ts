// For the core package. Users cannot import this.

export type { Context, Read, Scope } from './compile/context.ts';
export type { Model } from './compile/model.ts';
export { compilePath } from './compile/paths.ts';
export { TemplateView } from './compile/program.ts';
export { Stamp } from './compile/stamp.ts';
export { compileText } from './compile/text.ts';
export type { NodeSource } from './compile/to-nodes.ts';
export type { Content } from './compile/values.ts';
export type { Complete, Fits } from './data-type.ts';
export { asItCame, isNumeric, moneyPattern, numberFormatter, withCurrency } from './formats/numbers.ts';
export { readDate } from './formats/read-date.ts';
export { takeField } from './parse/fields.ts';
export { PartReader } from './parse/parts.ts';
export type { Path } from './parse/tree.ts';
export { programOf, readArguments, sourceIn } from './template.ts';
