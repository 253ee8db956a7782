import { Scanner } from '../support/scanner.ts';
import { type Hint, isCss } from './css.ts';
import { type Dialect, OPERATORS, type Operator, PSEUDOS, type Pseudo } from './dialect.ts';
import { closeCss, escapeName, NAME, quote, takeBrackets, unescapeCss, unquote } from './syntax.ts';

/** One test in a step. A string is CSS, for the browser to match. */
export type Filter =
  | string
  | { kind: 'attribute' | 'style'; name: string; operator: Operator; value: string }
  | { kind: 'prefix'; prefix: string }
  | { kind: 'pseudo'; pseudo: Pseudo; argument: string }
  | { kind: 'nested'; name: string; groups: SelectorGroup[] };

export interface Step {
  /** What joins this step to the step before: a space, `>`, `+` or `~`. */
  combinator: string;
  filters: Filter[];
  hint?: Hint;
}

/** One part of a comma-separated selector. */
export interface SelectorGroup {
  /** A leading combinator gets a first step with no filters, which stands for the root. */
  steps: Step[];
  /** The name in a final `@attribute`. */
  attribute?: string;
}

/** A dialect, as the parser needs it. */
export interface Grammar extends Omit<Dialect, 'matchers'> {
  /** Reads syntax that the app has added. */
  takeOwn?(scanner: Scanner): Filter | undefined;
}

const MAX_LENGTH = 10_000;
const COMMENTS = /(?:\/\*.*?\*\/)*/sy;
const SPACE = /(?:\s|\/\*.*?\*\/)*/sy;
// Not \s, which has spaces that a name may hold too, and so would backtrack.
const COMPARISON = /^[\t-\r ]*@?((?:[\w\u0080-\uffff:.-]|\\.)+?)[\t-\r ]*(?:([^\w\s<>]?=)(.*))?$/s;

/** The CSS of a group, if the browser can match all of it. */
export function cssOf({ steps }: SelectorGroup): string | undefined {
  if (steps.some((step) => step.filters.some((filter) => typeof filter !== 'string'))) return undefined;
  return steps.map((step) => step.combinator + step.filters.join('')).join('');
}

/** Turns a selector into a tree, or throws a `SyntaxError` with the position of the fault. */
export function parseSelector(selector: string, dialect: Grammar): SelectorGroup[] {
  try {
    return parseClosed(selector, dialect);
  } catch (error) {
    if (!isCss(selector)) throw error;
    return parseClosed(closeCss(selector), dialect);
  }
}

function parseClosed(selector: string, { pseudos, operators, takeOwn }: Grammar): SelectorGroup[] {
  const scanner: Scanner = new Scanner(selector, 'selector');
  const takeName = (): string => scanner.take(NAME)?.[0] ?? scanner.fail('Expected a name');

  function readComparison(step: Step, kind: 'attribute' | 'style'): Filter {
    const start = scanner.index;
    const inner = kind === 'style' ? takeBrackets(scanner, '{', '}') : takeBrackets(scanner, '[', ']');
    const [, written, sign, rest = ''] = COMPARISON.exec(inner) ?? [];
    const isStandard = operators[sign] === OPERATORS[sign];
    const value = unquote(rest);
    if (kind === 'attribute' && isStandard && isCss(`[${inner}]`)) {
      if (sign === '=' && /^[\w-]+$/.test(written + value) && value) step.hint ??= [written, value];
      return `[${inner}]`;
    }
    if (!written) scanner.fail('Expected a name, with or without an operator and a value', start + 1);
    if (sign && !operators[sign]) scanner.fail(`Unknown operator "${sign}"`, start + 1 + inner.indexOf(sign));
    const name = unescapeCss(written);
    // CSS cannot name an attribute by its prefix.
    if (kind === 'attribute' && isStandard && sign !== '%=' && !name.includes(':')) {
      const test = `[${escapeName(name)}${sign ? `${sign.replace('!', '')}${quote(value)}` : ''}]`;
      return sign === '!=' ? `:not(${test})` : test;
    }
    return { kind, name, operator: sign ? operators[sign] : (actual) => actual !== null, value };
  }

  function readNested(name: string, open: number): Filter {
    const end = scanner.index;
    scanner.index = open + 1;
    const isQuoted = scanner.take(/\s*["']/y);
    const groups = readGroups(name === 'any' ? /[|,]/y : /,/y);
    if (!scanner.take(isQuoted ? /["']\s*\)/y : /\)/y)) scanner.fail('Expected ")"');
    scanner.index = end;
    const parts = groups.map(cssOf);
    const css = `:${name === 'any' ? 'is' : name}(${parts})`;
    return !parts.includes(undefined) && isCss(css) ? css : { kind: 'nested', name, groups };
  }

  function readPseudo(): Filter {
    const start = scanner.index;
    const colons = scanner.take(/::?/y)?.[0];
    const name = takeName();
    const open = scanner.index;
    const argument = selector[open] === '(' ? unquote(takeBrackets(scanner, '(', ')')) : '';
    const end = scanner.index;
    const written = selector.slice(start, end);
    if (colons === ':' && Object.hasOwn(pseudos, name)) {
      const pseudo = pseudos[name];
      if (pseudo === PSEUDOS.odd || pseudo === PSEUDOS.even)
        return `:nth-child(${pseudo === PSEUDOS.odd ? 'odd' : 'even'})`;
      if (pseudo === PSEUDOS.nth && !/^\d+$/.test(argument)) scanner.fail('Expected a whole number in :nth()', open);
      return { kind: 'pseudo', pseudo, argument };
    }
    if (/^:(not|is|where|has|any|next|prev)\(/i.test(written)) {
      try {
        return readNested(name.toLowerCase(), open);
      } catch (error) {
        // CSS forgives faults inside :is() and :where().
        if (!isCss(written)) throw error;
        scanner.index = end;
      }
    }
    return (
      [written, `:${name}(${argument})`].find(isCss) ?? scanner.fail(`Unknown or malformed pseudo "${written}"`, start)
    );
  }

  function readFilter(step: Step): Filter | undefined {
    const own = takeOwn?.(scanner);
    if (own) return own;
    const mark = selector[scanner.index];
    if (mark === '[' || mark === '{') return readComparison(step, mark === '[' ? 'attribute' : 'style');
    if (mark === ':') return readPseudo();
    if (!scanner.take(/[#.&]/y)) return undefined;
    if (mark === '&') return ':scope';
    const name = unescapeCss(takeName());
    if (mark === '#' || !step.hint) step.hint = [mark === '#' ? 'id' : 'class', name];
    return mark + escapeName(name);
  }

  function readStep(combinator: string, allowsPrefix: boolean): Step {
    const step: Step = { combinator, filters: [] };
    const start = scanner.index;
    const takeType = (): string | undefined => {
      const name = scanner.take(NAME)?.[0];
      // Escaped anew, since an escape at its end would swallow a space that is put after it.
      return name ? escapeName(unescapeCss(name)) : scanner.take(/\*/y)?.[0];
    };
    let tag = takeType();
    if (allowsPrefix && scanner.take(/\|/y)) {
      const prefix = tag ?? '';
      tag = takeType() ?? scanner.fail('Expected a name');
      if (/^\*?$/.test(prefix)) step.filters.push(`${prefix}|${tag}`);
      else step.filters.push(tag, { kind: 'prefix', prefix: unescapeCss(prefix) });
    } else if (tag) step.filters.push(tag);
    for (let filter: Filter | undefined; scanner.take(COMMENTS) && (filter = readFilter(step)); ) {
      step.filters.push(filter);
    }
    if (!step.filters.length) scanner.fail('Expected a selector');
    // Some parts are valid alone but not together, as when anything follows a pseudo-element.
    const css = step.filters.filter((filter) => typeof filter === 'string').join('');
    const hasNext = scanner.sees(/\s*[>+~/]|\s+[^\s,)]/y);
    if (css && !isCss(hasNext ? `${css} *` : css)) scanner.fail(`"${css}" is not valid here`, start);
    if (tag && tag !== '*') step.hint ??= ['', unescapeCss(tag)];
    return step;
  }

  function readGroup(separator: RegExp): SelectorGroup {
    const steps: Step[] = [];
    for (;;) {
      const space = scanner.take(SPACE)?.[0];
      const attribute = scanner.take(/\/?\s*@([\w:.-]+)\s*/y)?.[1];
      const isEnd = scanner.done || scanner.sees(separator) || scanner.sees(/["')]/y);
      if (attribute || (isEnd && steps.length)) return { steps, attribute };
      const mark = scanner.take(/[>+~/]/y)?.[0].replace('/', '>');
      if (steps.length && !mark && !space) scanner.fail(`Unexpected "${selector[scanner.index]}"`);
      if (mark && !steps.length) steps.push({ combinator: '', filters: [] });
      scanner.take(SPACE);
      steps.push(readStep(mark ?? (steps.length ? ' ' : ''), separator.source === ','));
    }
  }

  function readGroups(separator: RegExp): SelectorGroup[] {
    const groups = [readGroup(separator)];
    while (scanner.take(separator)) groups.push(readGroup(separator));
    return groups;
  }

  if (selector.length > MAX_LENGTH) scanner.fail('Length is over the limit of 10,000 characters', MAX_LENGTH);
  const groups = readGroups(/,/y);
  if (!scanner.done) scanner.fail(`Unexpected "${selector[scanner.index]}"`);
  return groups;
}
