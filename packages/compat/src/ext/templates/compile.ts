// A template's source to a function: text, fields and <tpl> blocks.

import { decodeHtml } from '@quoin/dom/rules';
import { current, MAX_DEPTH, Scanner, toText } from '@quoin/dom/support';
import { MAX_LENGTH } from '@quoin/templates/parse';
import { compileCondition } from './conditions.ts';
import { NO_STATEMENTS } from './expressions.ts';
import { type FieldRules, takeField } from './fields.ts';
import type { Evaluate } from './frame.ts';

type Write = Evaluate<string>;

interface Attribute {
  name: string;
  value: string;
  position: number;
}

const BLOCK_END = /<\/tpl\s*>|<tpl\s+(else|case|default)/y;
const ATTRIBUTE = /\s*([a-z]+)(?:\s*=\s*(["'])(.*?)\2)?/sy;

function loop(items: Evaluate, body: Write, between: string, isOverKeys: boolean): Write {
  return (outer) => {
    const value = items(outer);
    if (value == null) return '';
    const keys = isOverKeys ? Object.keys(value) : undefined;
    const all: unknown[] = isOverKeys ? Object.values(value) : Array.isArray(value) ? value : [value];
    const turn = (item: unknown, index: number): string =>
      body({
        values: current(item),
        key: keys?.[index],
        place: index + 1,
        count: all.length,
        parent: outer.values,
        outer,
      });
    return Array.from(all, turn).join(between);
  };
}

class Reader extends Scanner {
  readonly #rules: FieldRules;
  #depth = 0;
  #loops = 0;

  constructor(rules: FieldRules) {
    super(rules.source, 'template');
    this.#rules = rules;
  }

  takeBody(): Write {
    const parts: (string | Evaluate)[] = [];
    while (!this.done && !this.sees(BLOCK_END)) {
      parts.push(
        this.#takeBlock() ?? takeField(this, this.#rules, this.#loops) ?? (this.take(/.[^{<]*/sy)?.[0] as string),
      );
    }
    return (frame) =>
      parts.reduce<string>((text, part) => text + (typeof part === 'string' ? part : toText(part(frame))), '');
  }

  /** Reads a `<tpl …>` that may have only these attributes. */
  #takeTag(allowed: RegExp): Attribute[] {
    const attributes: Attribute[] = [];
    this.take(/<tpl/y);
    while (!this.take(/\s*>/y)) {
      const [, name, quote, value = ''] = this.take(ATTRIBUTE) ?? this.fail('Expected ">"');
      const position = this.index - (quote ? value.length + 1 : name.length);
      if (!allowed.test(name))
        this.fail(name === 'exec' ? NO_STATEMENTS : `"${name}" does not belong in this <tpl>`, position);
      if (!quote && !/^(else|default)$/.test(name)) this.fail('Expected ="…"');
      attributes.push({ name, value, position });
    }
    return attributes;
  }

  #expression({ value, position }: Attribute): Evaluate {
    return compileCondition(decodeHtml(value), { ...this.#rules, position, seesFields: true }, this.#loops);
  }

  #takeBlock(): Write | undefined {
    const start = this.index;
    if (!this.sees(/<tpl[\s>]/y)) return undefined;
    if (++this.#depth > MAX_DEPTH) this.fail(`Nesting is over the limit of ${MAX_DEPTH} levels`, start);
    const attributes = this.#takeTag(/^(if|for|foreach|between|switch)$/);
    const [main, other] = attributes.filter(({ name }) => name !== 'between');
    if (other) this.fail(`Put ${other.name} in a <tpl> of its own`, other.position);
    let block: Write;
    if (main?.name === 'switch') block = this.#takeCases(this.#expression(main));
    else if (main?.name.startsWith('for')) {
      const items = this.#expression(main);
      this.#loops++;
      block = loop(
        items,
        this.takeBody(),
        attributes.find((each) => each !== main)?.value ?? '',
        main.name === 'foreach',
      );
      this.#loops--;
    } else block = this.#takeBranches(main);
    if (this.sees(/<tpl/y)) this.fail('Expected </tpl>');
    if (!this.take(/<\/tpl\s*>/y)) this.fail('This <tpl> has no </tpl>', start);
    this.#depth--;
    return block;
  }

  #takeBranches(first: Attribute | undefined): Write {
    const branches: { test: Evaluate | undefined; body: Write }[] = [];
    for (let attribute = first; ; [attribute] = this.#takeTag(/^else(if)?$/)) {
      const test = attribute && attribute.name !== 'else' ? this.#expression(attribute) : undefined;
      branches.push({ test, body: this.takeBody() });
      if (!test || !this.sees(/<tpl\s+else/y)) break;
    }
    return (frame) => branches.find(({ test }) => !test || test(frame))?.body(frame) ?? '';
  }

  #takeCases(subject: Evaluate): Write {
    const cases = new Map<unknown, Write>();
    let fallback: Write | undefined;
    this.take(/\s*/y);
    if (!this.sees(BLOCK_END)) this.fail('Expected <tpl case="…">');
    while (this.sees(/<tpl\s+(case|default)/y)) {
      const attributes = this.#takeTag(/^(case|default)$/);
      const body = this.takeBody();
      for (const { name, value } of attributes) {
        const label = /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? +value : decodeHtml(value);
        if (name === 'default') fallback = body;
        else if (!cases.has(label)) cases.set(label, body);
      }
    }
    return (frame) => (cases.get(subject(frame)) ?? fallback)?.(frame) ?? '';
  }
}

export function compileTemplate(rules: FieldRules): (values: unknown) => string {
  if (rules.source.length > MAX_LENGTH) throw new RangeError('The template is over the limit of 1 MB');
  const reader = new Reader(rules);
  const write = reader.takeBody();
  if (!reader.done) reader.fail('There is no open <tpl> for this');
  return (values) => write({ values });
}
