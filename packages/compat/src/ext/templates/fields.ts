// What stands between braces.

import { faultIn, type Scanner } from '@quoin/dom/support';
import { nearestName } from '@quoin/templates/formats';
import { PATH, parsePath } from '@quoin/templates/parse';
import { rendererOf } from '@quoin/templates/runtime';
import { compileCondition, compileField } from './conditions.ts';
import { compileExpression, NO_STATEMENTS } from './expressions.ts';
import type { Evaluate, Frame, Setting } from './frame.ts';
import { hasField } from './names.ts';

export interface FieldRules extends Setting {
  /** Set for an XTemplate, which has paths, chains of formats and expressions. */
  isExtended: boolean;
  disableFormats?: boolean;
}

type Step = (value: unknown, frame: Frame) => unknown;

const SIMPLE_FIELD = /\{[\w-]+(?:\}|:[\w.]+[(}])/y;
const HEAD = new RegExp(String.raw`\{(${PATH})`, 'uy');
const ARITHMETIC = /(?: ?[+*/%] ?| - |-)[\w.(-][^{}:]*/y;
const CALL = /:(this\.)?([\p{L}_$][\p{L}\p{N}_$]*)/uy;
const MAX_TRIES = 50;

/** Compiles the text up to an `end`. The first `end` may be inside a string, so later ones are tried too. */
function takeUpTo<Result>(scanner: Scanner, end: string, compile: (text: string, position: number) => Result): Result {
  const { source, index: start } = scanner;
  let firstError: unknown;
  for (let at = start - 1, tries = 0; tries < MAX_TRIES && (at = source.indexOf(end, at + 1)) >= 0; tries++) {
    try {
      const result = compile(source.slice(start, at), start);
      scanner.index = at + end.length;
      return result;
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError ?? faultIn(source, start, `Expected "${end}"`);
}

function compileStep(
  [, isRenderer, name]: string[],
  position: number,
  values: Evaluate | undefined,
  rules: FieldRules,
): Step {
  const { formats, source } = rules;
  const given = (frame: Frame): unknown[] | undefined => values?.(frame) as unknown[] | undefined;
  if (isRenderer) {
    const render = rendererOf(rules, { name, position });
    return (value, frame) => render(value, ...(given(frame) ?? [frame.values]));
  }
  if (name === 'raw') return (value) => value;
  const names = Object.keys(formats).filter((key) => typeof formats[key] === 'function');
  if (!names.includes(name))
    throw faultIn(source, position, `Unknown format "${name}"; the nearest is "${nearestName(name, names)}"`);
  return (value, frame) => (formats[name] as (...values: unknown[]) => unknown)(value, ...(given(frame) ?? []));
}

/** Reads `{path:format(arguments)}`, with any arithmetic before or after the formats. Either way, that comes first. */
function takePlainField(scanner: Scanner, rules: FieldRules, loops: number): Evaluate | undefined {
  const position = scanner.index;
  const path = scanner.take(HEAD)?.[1];
  if (!path) return undefined;
  const place = { ...rules, position, seesFields: true };
  const takeArithmetic = (): string => (rules.isExtended && scanner.take(ARITHMETIC)?.[0]) || '';
  let arithmetic = takeArithmetic();
  const calls: [call: RegExpExecArray, values?: Evaluate][] = [];
  for (let call: RegExpExecArray | null; (call = scanner.take(CALL)); ) {
    const compile = (text: string, at: number): Evaluate =>
      compileExpression(`[${text}]`, { ...place, position: at - 1 });
    calls.push([call, scanner.take(/\(/y) ? takeUpTo(scanner, ')', compile) : undefined]);
  }
  if (calls.length) arithmetic += takeArithmetic();
  if (!scanner.take(/\}/y)) return calls.some(([, values]) => values) ? scanner.fail('Expected "}"') : undefined;

  const field = compileField(path, loops);
  const head: Evaluate = path === '$' ? (frame) => frame.key ?? field(frame) : field;
  let read = head;
  if (rules.isExtended && /^[^[]*\w-[\d.]+$/.test(path)) read = compileCondition(path + arithmetic, place, loops);
  else if (arithmetic)
    read = compileExpression(`$value${arithmetic}`, { ...place, extra: new Map([['$value', head]]) });
  const steps = rules.disableFormats
    ? []
    : calls.map(([call, values]) => compileStep(call, call.index + 1, values, rules));
  return (frame) => steps.reduce((value, step) => step(value, frame), read(frame));
}

/** Reads what the braces at the cursor stand for. If they are only text, the cursor stays. */
export function takeField(scanner: Scanner, rules: FieldRules, loops: number): Evaluate | undefined {
  const start = scanner.index;
  if (!scanner.sees(rules.isExtended ? /\{/y : SIMPLE_FIELD)) return undefined;
  if (scanner.sees(/\{%/y)) scanner.fail(NO_STATEMENTS);
  const isCode = scanner.sees(/\{\[/y);
  // {['US Gross']} is both a field and an expression, and so is a field if the data has it.
  const path = scanner.take(HEAD)?.[1];
  const mayBeField = !isCode || (!!path && scanner.sees(/[:}]/y));
  scanner.index = start;
  const field = mayBeField ? takePlainField(scanner, rules, loops) : undefined;
  const isAlsoCode =
    isCode &&
    field &&
    scanner.source.slice(start, scanner.index) === `{${path}}` &&
    parsePath(path as string, 0).keys.length === 1;
  if (field && !isAlsoCode) return field;
  scanner.index = start;
  if (!isCode || !scanner.source.includes(']}', start)) return undefined;
  scanner.index += 2;
  const code = takeUpTo(scanner, ']}', (text, position) =>
    compileExpression(text, { ...rules, position, seesFields: false }),
  );
  if (!field) return code;
  const key = `${parsePath(path as string, 0).keys[0]}`;
  return (frame) => (hasField(frame.values, key) ? field(frame) : code(frame));
}
