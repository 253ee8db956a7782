import { limitDepth, Scanner, toText } from '@quoin/dom/support';
import { type Context, compilePath, compileText, type Read, readArguments, sourceIn } from '@quoin/templates/compile';
import { PartReader, type Path, takeField } from '@quoin/templates/parse';
import { ExtFormat } from './format.ts';
import { type Insertions, insertions } from './insertions.ts';
import { type El, unwrap } from './wrapper.ts';

const SIMPLE_FIELD = /\{[\w-]+(?::[\w.]+(?:\([^{}]*?\))?)?\}|\{[\w-]+:[\w.]+\(/y;
const INLINE_CODE = /\{%|\{(?:[\w.#]+) ?[+*/%] ?[\w.(][^{}]*\}|\{[\w.#]+ - [^{}]*\}/y;

/** The variables that Ext gives to conditions. */
function compileName(path: Path): Read | undefined {
  const [name, ...keys] = path.up ? [] : path.keys;
  if (keys.length) return name === 'values' ? compilePath({ kind: 'path', keys }, {}) : undefined;
  if (name === 'xindex') return (_, scope) => scope?.place ?? 1;
  return name === 'xcount' ? (_, scope) => scope?.count ?? 1 : undefined;
}

export interface ExtTemplate extends Insertions<unknown> {}

/** A template by Ext's rules: nothing is escaped. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged methods are put on the prototype below
export class ExtTemplate {
  [member: string]: unknown;
  html: string;
  declare compiled?: boolean;
  declare disableFormats?: boolean;
  #write: Read<string> | undefined;

  static from<Made>(this: new (...parts: unknown[]) => Made, el: El, config?: object): Made {
    return new this(sourceIn(unwrap(el)), config);
  }

  constructor(...parts: unknown[]) {
    // Ext also takes the config as the last entry of one array.
    const [html, config] = readArguments(parts.flat());
    this.html = html;
    Object.assign(this, config);
    if (this.compiled) this.compile();
  }

  /** Whether the braces at the cursor may be a field. */
  protected startsField(scanner: Scanner): boolean {
    return scanner.sees(SIMPLE_FIELD);
  }

  compile(): this {
    const context: Context = { source: this.html, host: this, formats: ExtFormat, compileName, isTrusted: true };
    const reader = new PartReader(this.html, (scanner, loops) => {
      if (!this.startsField(scanner)) return undefined;
      const bare = this.disableFormats && scanner.take(/\{([\w.#-]+):[\w.]+(?:\(.*?\))?\}/y);
      return takeField(bare ? new Scanner(`{${bare[1]}}`, 'template') : scanner, loops);
    });
    this.#write = limitDepth(compileText(reader.takeAll({}), context, { value: toText }));
    return this;
  }

  set(html: string, compile?: boolean): this {
    this.html = html;
    this.#write = undefined;
    return compile ? this.compile() : this;
  }

  applyTemplate(values?: unknown): string {
    if (!this.#write) this.compile();
    return (this.#write as Read<string>)(values);
  }

  apply(values?: unknown): string {
    return this.applyTemplate(values);
  }
}

Object.assign(
  ExtTemplate.prototype,
  insertions((values, self: ExtTemplate) => self.applyTemplate(values)),
);

/** Adds paths, `{.}`, `{#}` and `<tpl>`. */
export class XTemplate extends ExtTemplate {
  protected override startsField(scanner: Scanner): boolean {
    if (scanner.sees(INLINE_CODE)) scanner.fail('Inline code is not run: put it in a renderer, as in {field:this.fn}');
    return scanner.sees(/\{/y);
  }
}
