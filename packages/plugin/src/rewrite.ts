// Puts written code in the place of each template that a module makes, where its source is known.

import { entryOf } from '@quoin/dom/support';
import { unknownFormat } from '@quoin/templates/formats';
import { parseTagged, parseTemplate } from '@quoin/templates/parse';
import MagicString from 'magic-string';
import { type CodeOptions, toCode, Unsettled } from './code-builder.ts';
import { join, offsetOf } from './known-text.ts';
import { type Module, memberName } from './module.ts';
import { INTERNAL } from './own-copy.ts';
import { isOnlyForRows, listAround, type Site, siteOf } from './sites.ts';
import type { Use } from './uses.ts';
import { type Written, writeTemplate } from './write-template.ts';

/** What stands in for `list` and `windowed`, where the view is known to be a template. */
const FOR_TEMPLATES: Record<string, string> = { list: 'templateList', windowed: 'templateWindowed' };

/** Something to tell the author, and where in the module's code. */
export interface Note {
  kind: 'fault' | 'unknown format' | 'fallback';
  message: string;
  offset: number;
}

export interface RewriteOptions extends Omit<CodeOptions, 'importOf'> {
  /** The lists whose view is a template of another module. */
  templateLists: Use[];
}

export class Rewriter {
  readonly code: MagicString;
  readonly notes: Note[] = [];
  readonly #module: Module;
  readonly #uses: Use[];
  readonly #options: RewriteOptions;
  /** The prefix of all written names. No name of the module's own starts with the prefix. */
  readonly #prefix: string;
  readonly #imports = new Set<string>();
  /** The name of each function that has been written, by its code. */
  readonly #functions = new Map<string, string>();

  /** All `uses` must be Quoin's. */
  constructor(module: Module, uses: Use[], options: RewriteOptions) {
    this.code = new MagicString(module.code);
    this.#module = module;
    this.#uses = uses;
    this.#options = options;
    let prefix = '_quoin_';
    while (module.code.includes(prefix)) prefix += '_';
    this.#prefix = prefix;
    for (const use of uses) if (!/^(list|windowed|Format)$/.test(use.name)) this.#rewrite(use);
    for (const list of options.templateLists) this.#rewriteList(list);
    if (!this.hasTemplates) return;
    const names = [...this.#imports].map((name) => `${name} as ${prefix}${name}`);
    // The import goes at the end, so that no line moves. Imports are hoisted.
    this.code.append(`\nimport { ${names.join(', ')} } from '${INTERNAL}';\n`);
  }

  get hasTemplates(): boolean {
    return this.#imports.size > 0;
  }

  readonly #importOf = (name: string): string => {
    this.#imports.add(name);
    return this.#prefix + name;
  };

  #rewrite(use: Use): void {
    const { node } = use;
    const around = this.#module.parentOf(node);
    if (use.name === 'Template' && around?.type === 'BinaryExpression' && around.operator === 'instanceof') {
      // The same class, without the compiler.
      this.code.update(node.start, node.end, this.#importOf('Template'));
      return;
    }
    const site = siteOf(use, this.#module);
    if (typeof site === 'string') {
      this.notes.push({ kind: 'fallback', message: site, offset: node.start });
      return;
    }
    const note = (kind: Note['kind'], message: string, position = 0): unknown =>
      this.notes.push({ kind, message, offset: offsetOf(site.stretches, position) });
    try {
      for (const [name, position] of this.#write(site).unknownFormats) {
        if (!this.#addsFormat(name))
          note('unknown format', `${unknownFormat(name)}. It will be looked up in Format at run time`, position);
      }
    } catch (error) {
      const { message, position } = error as Error & { position?: number };
      if (error instanceof Unsettled) note('fallback', message);
      else note('fault', message.replace(/, at line \d+, column \d+ of the template.*/s, ''), position);
    }
  }

  #addsFormat(format: string): boolean {
    return this.#uses.some(({ name, node }) => name === 'Format' && memberName(this.#module.parentOf(node)) === format);
  }

  #write(site: Site): Written {
    const { node, literals, kept } = site;
    const source = join(site.stretches);
    const tree = literals ? parseTagged(literals) : parseTemplate(source);
    const kind = literals ? 'tagged' : isOnlyForRows(site, this.#module, this.#uses) ? 'rows' : 'any';
    const written = writeTemplate(tree, source, { ...this.#options, importOf: this.#importOf, kind });

    // Each `html` is a template of its own, even if another has the same text.
    const key = literals ? `${node.start}` : written.code;
    const isNew = !this.#functions.has(key);
    const name = entryOf(this.#functions, key, () => `${this.#prefix}${this.#functions.size}`);
    const maker = kind === 'rows' ? `${this.#importOf('define')}({}, ` : `${this.#importOf('compiledTemplate')}(`;
    const [open, close] = literals
      ? [`${this.#importOf('taggedView')}(${name}, [`, '])']
      : [`/* @__PURE__ */ ${maker}${name}, ${toCode(written.needsSource ? source : '')}, `, ')'];
    const edges = [node.start + 1, ...kept.flatMap(({ start, end }) => [start, end]), node.end];
    for (let index = 0; index < edges.length; index += 2) {
      const before = index ? '),' : open;
      this.code.update(edges[index], edges[index + 1], before + (index + 2 < edges.length ? '(' : close));
    }
    // The function takes the place of the first character, so that a source map leads from it to the template.
    // A function is hoisted, and so works even if a cycle of imports calls into the module early.
    this.code.update(node.start, node.start + 1, isNew ? `\nfunction ${name}${written.code}` : '');
    this.code.move(node.start, node.start + 1, this.#module.code.length);
    if (!literals) this.#rewriteLists(site);
    return written;
  }

  /** A list that is known to have a template needs no code for a function. */
  #rewriteLists({ node }: Site): void {
    for (const view of this.#module.usesOf(node)) {
      const list = listAround(view, this.#module, this.#uses);
      if (list) this.#rewriteList(list);
    }
  }

  #rewriteList({ node, name }: Use): void {
    this.code.update(node.start, node.end, this.#importOf(FOR_TEMPLATES[name]));
  }
}
