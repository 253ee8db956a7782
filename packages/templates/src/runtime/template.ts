import { insert } from '@quoin/dom/insertion';
import { findTarget } from '@quoin/dom/nodes';
import type { Target } from '@quoin/dom/specs';
import { unexpected, type View } from '@quoin/dom/support';
import type { DataFor } from '../types/data.ts';
import type { HasSource } from '../types/rows.ts';
import { printChild } from './printers.ts';
import type { Compiled } from './program.ts';
import { define, programOf } from './programs.ts';
import { TemplateView } from './template-view.ts';

/** Renderers, and anything else that they need on `this`. */
export type Members = object;

/** The socket for the run-time compiler, which an app whose templates are all written by the plug-in does without. */
export let compileSource: ((source: string) => Compiled) | undefined;

export function setCompileSource(compile: typeof compileSource): void {
  compileSource = compile;
}

type SourcePart = string | readonly string[];

/** Splits `(...parts, members?)` into one source and the members. */
export function readArguments(parts: unknown[]): [source: string, members: object | undefined] {
  const last = parts.at(-1);
  const hasMembers = parts.length > 1 && (last === undefined || (typeof last === 'object' && !Array.isArray(last)));
  const pieces = (hasMembers ? parts.slice(0, -1) : parts).flat();
  for (const piece of pieces) if (typeof piece !== 'string') throw unexpected('a string as a template', piece);
  return [pieces.join(''), hasMembers ? (last as object) : undefined];
}

/** Whether a `<tpl>` has lost its content to the parser. In a table, it keeps any white space that came before the content. */
function isMoved(block: Element): boolean {
  const { children, textContent } = block;
  if (children.length || textContent.trim()) return false;
  const holder = block.closest(':not(tpl)') ?? (block.getRootNode() as DocumentFragment);
  return !textContent || !!holder.querySelector('tr,td,th,col');
}

/** The source that an element holds: its value, or else its markup. */
export function sourceIn(target: Target): string {
  const el = findTarget(target) as HTMLTextAreaElement;
  const content = (el as Element as HTMLTemplateElement).content ?? el;
  if ([...(content.querySelectorAll?.('tpl') ?? [])].some(isMoved)) {
    throw new SyntaxError(
      `The HTML parser has moved a <tpl> away from its content${DEV ? ', as it does between the parts of a table. Keep this source in a <script type="text/html">' : ''}`,
    );
  }
  return typeof el.value === 'string' ? el.value : el.innerHTML;
}

export interface Template<Source extends string = string> extends HasSource<Source> {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged member is optional, and only in types
export class Template<Source extends string = string> {
  /** Renderers may be assigned at any time. */
  [member: string]: unknown;

  /** A template from the value of a `<textarea>`, or the content of any other element. */
  static from(target: Target, members?: Members): Template {
    return new Template(sourceIn(target), members);
  }

  constructor(source: Source, members?: Members);
  constructor(...parts: SourcePart[]);
  constructor(...parts: [...SourcePart[], Members]);
  constructor(...parts: unknown[]) {
    const [source, members] = readArguments(parts);
    define(this, compileSource?.(source) as Compiled, source, members);
  }

  /** Tells a template from a spec, so that a template is refused as a child. @internal */
  get [Symbol.toStringTag](): string {
    return 'Template';
  }

  /** Compiles now, so that a fault in the source shows now. Otherwise the template is compiled at its first use. */
  compile(): this {
    programOf(this);
    return this;
  }

  /** The markup for `data`. It needs no DOM. */
  apply<Data>(data?: DataFor<Source, Data>): string {
    return programOf(this).write(data, { print: printChild });
  }

  /** A child that shows `data`. Under `mount`, it follows the signals that it reads. */
  render<Data>(data?: DataFor<Source, Data>): View {
    return new TemplateView(programOf(this), data);
  }

  append<Data>(target: Target, data?: DataFor<Source, Data>): HTMLElement {
    return insertAt('beforeEnd', target, this, data);
  }

  insertFirst<Data>(target: Target, data?: DataFor<Source, Data>): HTMLElement {
    return insertAt('afterBegin', target, this, data);
  }

  insertBefore<Data>(target: Target, data?: DataFor<Source, Data>): HTMLElement {
    return insertAt('beforeBegin', target, this, data);
  }

  insertAfter<Data>(target: Target, data?: DataFor<Source, Data>): HTMLElement {
    return insertAt('afterEnd', target, this, data);
  }

  overwrite<Data>(target: Target, data?: DataFor<Source, Data>): HTMLElement {
    return insertAt(null, target, this, data);
  }
}

function insertAt(where: string | null, target: Target, from: object, data: unknown): HTMLElement {
  return insert(where, target, new TemplateView(programOf(from), data));
}

/** What the plug-in writes in the place of `template` and `new Template`. */
export function compiledTemplate(compiled: Compiled, source?: string, members?: Members): Template {
  return define(Object.create(Template.prototype), compiled, source, members);
}
