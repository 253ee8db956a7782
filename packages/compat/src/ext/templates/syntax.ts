// JavaScript's expressions, parsed by jsep.

import jsepNew from '@jsep-plugin/new';
import jsepObject from '@jsep-plugin/object';
import jsepRegex from '@jsep-plugin/regex';
import jsep from 'jsep';

/** The members of all kinds of jsep's nodes, in one type. */
export interface Node {
  type: string;
  name: string;
  value: unknown;
  raw: string;
  operator: string;
  computed: boolean;
  argument: Node;
  left: Node;
  right: Node;
  test: Node;
  consequent: Node;
  alternate: Node;
  object: Node;
  property: Node;
  callee: Node;
  key: Node;
  arguments: Node[];
  elements: (Node | null)[];
  properties: Node[];
}

jsep.plugins.register(jsepNew, jsepObject, jsepRegex);
jsep.addUnaryOp('typeof');
for (const operator of ['in', 'instanceof']) jsep.addBinaryOp(operator, jsep.binary_ops['<']);
// `.` and `#` stand for the item of a loop and its number.
jsep.hooks.add('gobble-token', function (env) {
  const name = /^(#|\.\.?(?![\w$]))/.exec(this.expr.slice(this.index, this.index + 3))?.[0];
  if (!name) return;
  this.index += name.length;
  env.node = { type: 'Identifier', name };
});

/** Parses an expression. A fault throws an error that has the `index` of the fault. */
export function parseExpression(text: string): Node {
  return jsep(text) as unknown as Node;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** The value of a literal. jsep does not read a string's escapes by code. */
export function valueOfLiteral({ value, raw }: Node): unknown {
  if (typeof value !== 'string') return value;
  return raw
    .slice(1, -1)
    .replace(/\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|(.))/gis, (_, byte, unit, point, other) =>
      other ? (ESCAPES[other] ?? other) : String.fromCodePoint(Number.parseInt(byte ?? unit ?? point, 16)),
    );
}
