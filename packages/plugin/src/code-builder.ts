// The builder whose helpers write their own calls as code, in place of running.

import { entryOf } from '@quoin/dom/support';
import { Format } from '@quoin/templates';
import type { Builder, Segment, WalkStep } from '@quoin/templates/compile';
import type { Call } from '@quoin/templates/parse';
import type { FieldPath } from '@quoin/templates/runtime';
import { parseNodes } from './parsed-node.ts';

/** Thrown for markup whose nodes only the browser can tell. */
export class Unsettled extends Error {}

const texts = new WeakMap<object, string>();
/** For code that only reads one field of a loop's item, the name of the field. */
const itemFields = new WeakMap<object, string | number>();

/** Returns a placeholder for the value of some code. The placeholder is a function, since the code may name a helper. */
function code(text: string, call?: (...values: unknown[]) => unknown): never {
  const made = (...values: unknown[]): unknown => call?.(...values);
  texts.set(made, text);
  return made as never;
}

/** A value as source code. Unlike JSON, this keeps `undefined`, -0 and Infinity, which a format's arguments may be. */
export function toCode(value: unknown): string {
  if (typeof value === 'function') return texts.get(value) as string;
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([key, entry]) => `${key}: ${toCode(entry)}`).join(', ')} }`;
}

function walkCode(steps: WalkStep[], kept: number[]): string {
  const declarations = steps.map(([from, link], index) => `const node${index + 1} = node${from}.${link};`);
  const stores = kept.map((index) => `parts[place++] = node${index};`);
  return `(node0, parts, place) => { ${[...declarations, ...stores].join(' ')} }`;
}

export interface CodeOptions {
  /** Returns the local name of an export of `quoin/internal`. */
  importOf(name: string): string;
  /** Whether the template is to warn of mistakes. */
  hasChecks: boolean;
  isWithoutStrings: boolean;
}

/** The code of one template. The code goes inside a function of `context`, and the part for nodes inside a function of `language`. */
export class TemplateCode {
  /** The names of the constants that go at the top of the function, by their code. */
  readonly constants: Map<string, string> = new Map();
  /** The formats that the template names and Quoin lacks, each with its position in the source. */
  readonly unknownFormats: Map<string, number> = new Map();
  /** Whether an error at run time may point into the source. */
  needsSource = false;
  readonly #options: CodeOptions;

  constructor(options: CodeOptions) {
    this.#options = options;
  }

  /** Moves the code of a value into a constant, so that it runs once, and not each time that a string is written. */
  #hoist(value: unknown): string {
    const text = toCode(value);
    return /^[\w$]+$/.test(text) ? text : entryOf(this.constants, text, () => `read${this.constants.size}`);
  }

  #concat(segments: Segment[]): string {
    const terms: (string | [code: string])[] = [];
    for (const segment of segments) {
      if (typeof segment !== 'string') {
        const field = itemFields.has(segment[0]) && toCode(itemFields.get(segment[0]));
        const value = field
          ? `${this.#options.importOf('fieldValue')}(data, ${field}, data?.[${field}])`
          : `${this.#hoist(segment[0])}(data, scope)`;
        terms.push([segment[1] ? `${this.#hoist(segment[1])}(${value}, scope)` : value]);
      } else terms.push(typeof terms.at(-1) === 'string' ? terms.pop() + segment : segment);
    }
    return `(data, scope) => ${terms.map((term) => (typeof term === 'string' ? toCode(term) : term[0])).join(' + ') || '""'}`;
  }

  #helper(name: string): never {
    const local = this.#options.importOf(name);
    return code(local, (...values) => {
      if (/^(addedFormatStep|rendererStep|rendererCall)$/.test(name)) this.#noteCall(values[1] as Call, name);
      const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
      const text = `${local}(${given.map(toCode).join(', ')})`;
      const result = code(this.constants.get(text) ?? text);
      const { keys, up, isOfItem, isTurn } = (name === 'readPath' ? values[1] : {}) as FieldPath;
      if (isOfItem && !up && !isTurn && keys.length === 1) itemFields.set(result, keys[0]);
      return result;
    });
  }

  #noteCall({ name, position }: Call, helper: string): void {
    this.needsSource = true;
    if (helper === 'addedFormatStep' && !this.unknownFormats.has(name)) this.unknownFormats.set(name, position);
  }

  /** Models in `ownLanguage` take the language that the function is given. Any other is written out. */
  builder(ownLanguage?: string): Builder {
    const helpers = new Proxy({}, { get: (_, name: string) => this.#helper(name) });
    const own: Partial<Builder> = {
      context: code('context'),
      checks: this.#options.hasChecks ? (helpers as Builder['checks']) : undefined,
      noString: this.#options.isWithoutStrings ? this.#helper('noString') : undefined,
      builtIn: (name) => (BUILT_IN.includes(name) ? this.#helper(name) : undefined),
      concat: (segments) => code(this.#concat(segments)),
      parse: (language, markup) => parseNodes(language, markup) as never,
      root: (language, node) => {
        const { outerHTML, namespaceURI } = node as Element;
        const comesBackIn = (each: string): boolean => {
          const [again, other] = parseNodes(each, outerHTML).childNodes;
          return !other && again?.outerHTML === outerHTML && again.namespaceURI === namespaceURI;
        };
        // An HTML element, such as a table, leaves the <svg> that it is parsed in.
        const within = [language, ''].find(comesBackIn);
        if (within === undefined) {
          throw new Unsettled('The HTML parser rearranges its markup in a way that cannot be written back');
        }
        const name = within === ownLanguage ? 'language' : toCode(within);
        return code(`${this.#options.importOf('parseRoot')}(${name}, ${toCode(outerHTML)})`);
      },
      walk: (steps, kept) => code(walkCode(steps, kept)),
    };
    return new Proxy(helpers, { get: (_, name) => Reflect.get(name in own ? own : helpers, name) }) as Builder;
  }
}

const BUILT_IN = Object.keys(Format).filter((name) => typeof Format[name] === 'function');
