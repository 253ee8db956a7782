import { limitDepth } from '@quoin/dom/support';
import { readArguments, sourceIn } from '@quoin/templates/runtime';
import { ExtFormat } from './format.ts';
import { type Insertions, insertions } from './insertions.ts';
import { compileTemplate } from './templates/compile.ts';
import { type El, unwrap } from './wrapper.ts';

type Write = (values: unknown) => string;

export interface ExtTemplate extends Insertions<unknown> {}

/** A template by Ext's rules: nothing is escaped. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged methods are put on the prototype below
export class ExtTemplate {
  [member: string]: unknown;
  html: string;
  declare compiled?: boolean;
  declare disableFormats?: boolean;
  #write: Write | undefined;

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

  compile(): this {
    const { html: source, disableFormats } = this;
    const isExtended = this instanceof XTemplate;
    this.#write = limitDepth(compileTemplate({ source, host: this, formats: ExtFormat, isExtended, disableFormats }));
    return this;
  }

  set(html: string, compile?: boolean): this {
    this.html = html;
    this.#write = undefined;
    return compile ? this.compile() : this;
  }

  applyTemplate(values?: unknown): string {
    if (!this.#write) this.compile();
    return (this.#write as Write)(values);
  }

  apply(values?: unknown): string {
    return this.applyTemplate(values);
  }
}

Object.assign(
  ExtTemplate.prototype,
  insertions((values, self: ExtTemplate) => self.applyTemplate(values)),
);

/** Adds paths, `{.}`, `{#}`, arithmetic and `{[expressions]}`. */
export class XTemplate extends ExtTemplate {}
