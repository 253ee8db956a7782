// Interprets the expressions in a template's source. Data is only ever a value in them.

import { faultIn } from '@quoin/dom/support';
import { property } from '@quoin/templates/runtime';
import type { Evaluate, Frame, Setting } from './frame.ts';
import { globalNamed, hasField, isPagesOwn, variableNamed } from './names.ts';
import { BINARY, LOGICAL, UNARY } from './operators.ts';
import { type Node, parseExpression, valueOfLiteral } from './syntax.ts';

type Holder = Record<PropertyKey, unknown> | null | undefined;

export const NO_STATEMENTS =
  'Statements are not run: put them in a function of the template, and write {[this.fn(values)]}';

export interface Place extends Setting {
  /** Where the expression starts in the source. */
  position: number;
  /** Whether a bare name is first of all a field, as it is anywhere but in `{[…]}`. */
  seesFields: boolean;
  /** More names, which come before all others. */
  extra?: Map<string, Evaluate>;
}

function nameOf(node: Node): string {
  if (node.type !== 'MemberExpression') return node.type === 'ThisExpression' ? 'this' : (node.name ?? '(…)');
  return nameOf(node.object) + (node.computed ? '[…]' : `.${node.property.name}`);
}

const rootOf = (node: Node): Node => (node.type === 'MemberExpression' ? rootOf(node.object) : node);

class Compiler {
  readonly #place: Place;

  constructor(place: Place) {
    this.#place = place;
  }

  #fail(message: string): never {
    throw faultIn(this.#place.source, this.#place.position, message);
  }

  /** `use` is set if the value is only the holder of a member, or the operand of `typeof`. That changes how a name is looked up. */
  compile(node: Node, use?: 'member' | 'typeof'): Evaluate {
    switch (node.type) {
      case 'Literal': {
        const value = valueOfLiteral(node);
        // A pattern has state, which one use must not leave for the next.
        return value instanceof RegExp ? () => new RegExp(value) : () => value;
      }
      case 'ThisExpression':
        return () => this.#place.host;
      case 'Identifier':
        return this.#name(node.name, use);
      case 'MemberExpression':
        return this.#member(node, use);
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node);
      case 'UnaryExpression': {
        const operate = UNARY[node.operator] ?? this.#fail(`"${node.operator}" needs a call after it`);
        const argument = this.compile(node.argument, node.operator === 'typeof' ? 'typeof' : undefined);
        return (frame) => operate(argument(frame) as number);
      }
      case 'BinaryExpression': {
        const [left, right] = [this.compile(node.left), this.compile(node.right)];
        const [operate, settles] = [BINARY[node.operator], LOGICAL[node.operator]];
        return (frame) => {
          const value = left(frame);
          if (settles) return settles(value) ? value : right(frame);
          return operate(value as number, right(frame) as number);
        };
      }
      case 'ConditionalExpression': {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map((each) => this.compile(each));
        return (frame) => (test(frame) ? yes(frame) : no(frame));
      }
      case 'ArrayExpression':
        return this.#all(node.elements);
      case 'ObjectExpression': {
        const entries = node.properties.map(({ key, value, computed }): [Evaluate, Evaluate] => [
          computed || !key.name ? this.compile(key) : () => key.name,
          this.compile(value as Node),
        ]);
        return (frame) => Object.fromEntries(entries.map(([key, value]) => [key(frame), value(frame)]));
      }
      default:
        return this.#fail(`Expected one expression. ${NO_STATEMENTS}`);
    }
  }

  #all(nodes: (Node | null)[]): Evaluate<unknown[]> {
    const values = nodes.map((node) => node && this.compile(node));
    return (frame) => values.map((value) => value?.(frame));
  }

  #name(name: string, use?: string): Evaluate {
    const place = this.#place;
    const extra = place.extra?.get(name);
    if (extra) return extra;
    const variable = variableNamed(name);
    return (frame) => {
      if (place.seesFields && hasField(frame.values, name)) return property(frame.values, name);
      if (variable) return variable(frame, place);
      if (place.seesFields) return use === 'member' || isPagesOwn(name) ? globalNamed(name) : undefined;
      if (name in globalThis || use === 'typeof') return globalNamed(name);
      return this.#fail(`"${name}" is not defined. A field is values.${name} here, and a global must be on window`);
    };
  }

  #key({ computed, property: key }: Node): Evaluate {
    return computed ? this.compile(key) : () => key.name;
  }

  /** A member of `null` or `undefined` is `undefined`. As in a field, a signal or a function in the data stands for its value. */
  #member(node: Node, use?: string): Evaluate {
    const [object, key] = [
      this.compile(node.object, use === 'typeof' && !this.#place.seesFields ? 'typeof' : 'member'),
      this.#key(node),
    ];
    const { name } = rootOf(node);
    const isData = ({ values }: Frame): boolean =>
      this.#place.seesFields && (name === 'values' || name === 'parent' || (!!name && hasField(values, name)));
    return (frame) => {
      const holder = object(frame) as Holder;
      return isData(frame) ? property(holder, key(frame) as string) : holder?.[key(frame) as string];
    };
  }

  #call({ type, callee, arguments: given }: Node): Evaluate {
    const isMethod = callee.type === 'MemberExpression';
    const owner = isMethod ? this.compile(callee.object, 'member') : undefined;
    const key = isMethod ? this.#key(callee) : () => callee.name;
    const plain = isMethod ? undefined : this.compile(callee, 'member');
    const values = this.#all(given);
    return (frame) => {
      const isOwnField = !isMethod && this.#place.seesFields && !!callee.name && hasField(frame.values, callee.name);
      const holder = (owner ? owner(frame) : isOwnField ? frame.values : undefined) as Holder;
      // A row may lack the field whose method this is.
      if (isMethod && holder == null) return undefined;
      const action = plain && !isOwnField ? plain(frame) : holder?.[key(frame) as string];
      if (typeof action !== 'function') return this.#fail(`The template has no function ${nameOf(callee)}`);
      if (/^(eval|(Async)?(Generator)?Function)$/.test(action.name)) this.#fail('A template may not run text as code');
      return type === 'NewExpression'
        ? Reflect.construct(action, values(frame))
        : Reflect.apply(action, holder, values(frame));
    };
  }
}

export function compileExpression(text: string, place: Place): Evaluate {
  let node: Node;
  try {
    node = parseExpression(text);
  } catch (error) {
    const { description, message, index = 0 } = error as Error & { description?: string; index?: number };
    throw faultIn(place.source, place.position + index, `${description ?? message} in an expression. ${NO_STATEMENTS}`);
  }
  return new Compiler(place).compile(node);
}
