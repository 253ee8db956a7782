import { findTarget } from '@quoin/dom/nodes';
import type { Target } from '@quoin/dom/specs';
import { cached, entryOf, type Readable, unexpected, type View } from '@quoin/dom/support';
import { builtTrees } from './built.ts';
import { compileProgram, type Program, TemplateView } from './compile/program.ts';
import { programOf, programs } from './compile/programs.ts';
import { Format } from './formats/format.ts';
import { insertion } from './optional/insertion.ts';
import { parser } from './optional/parser.ts';
import type { Tree } from './parse/tree.ts';
import type { DataFor, Fits } from './types/data.ts';
import type { HasSource, MadeFor, Renderers, Takes } from './types/rows.ts';

/** Renderers, and anything else that they need on `this`. */
export type Members = object;

/** A template that a fragment makes anew at each run keeps its nodes, if it has no renderers to tell it from the last. */
const programsFor = /* @__PURE__ */ cached((_source: string) => new Map<string | undefined, Program>());

type SourcePart = string | readonly string[];

/** Splits `(...parts, members?)` into one source and the members. */
export function readArguments(parts: unknown[]): [source: string, members: object | undefined] {
  const last = parts.at(-1);
  const hasMembers = parts.length > 1 && (last === undefined || (typeof last === 'object' && !Array.isArray(last)));
  const pieces = (hasMembers ? parts.slice(0, -1) : parts).flat();
  for (const piece of pieces) if (typeof piece !== 'string') throw unexpected('a string as a template', piece);
  return [pieces.join(''), hasMembers ? (last as object) : undefined];
}

/** The source that an element holds: its value, or else its markup. */
export function sourceIn(target: Target): string {
  const el = findTarget(target) as HTMLTextAreaElement;
  return typeof el.value === 'string' ? el.value : el.innerHTML;
}

export interface Template<Source extends string = string> extends HasSource<Source> {}

/**
 * Markup with fields. It is parsed once, and escapes every value for the place where it lands.
 * @example new Template('<li>', '{name:this.shout}', '</li>', { shout: (name: string) => `${name}!` })
 */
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
    const compiled = source.includes('this.') ? new Map<string | undefined, Program>() : programsFor(source);
    let tree: Tree | undefined;
    programs.set(this, (marks) =>
      entryOf(compiled, marks?.join(), () =>
        compileProgram((tree ??= builtTrees.get(source) ?? parser.parseTemplate(source)), {
          source,
          host: this,
          formats: Format,
          marks,
        }),
      ),
    );
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(members ?? {}));
  }

  /** Tells it from a spec, so that it is refused as a child. @internal */
  get [Symbol.toStringTag](): string {
    return 'Template';
  }

  /** Compiles now, so that a fault in the source shows now. Otherwise the first use does it. */
  compile(): this {
    programOf(this);
    return this;
  }

  /** The markup for `data`. It needs no DOM. */
  apply<Data>(data?: DataFor<Source, Data>): string {
    return programOf(this).toString(data);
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
  return insertion.insert(where, target, new TemplateView(programOf(from), data));
}

/**
 * A template for rows of one type. Declare a `template` as this, and its fields are checked and its renderers typed.
 * `Mark` names the marks of its list.
 * @example const row: RowTemplate<Item> = template('{price:this.half}', { half: (price) => price / 2 });
 */
export interface RowTemplate<Row, Mark extends string = never> extends Template, MadeFor<Row, Mark>, Takes<Row> {
  apply<Data>(data?: Data & (Row | Readable<Row>)): string;
  render<Data>(data?: Data & (Row | Readable<Row>)): View;
}

/** `Checked`, once a row has been declared. */
type ForRow<Row, Checked> = unknown extends Row ? unknown : Checked;

/**
 * Makes a template. A literal source gives it its data type.
 * @example template('<td>{name:ellipsis(30)}</td><td><price:usMoney></td>').apply({ name: 'Tea', price: 4 })
 */
export function template<
  Source extends string,
  Own extends Members = object,
  Row = unknown,
  Mark extends string = never,
>(
  source: Source & NoInfer<ForRow<Row, Fits<Source, Row, Mark>>>,
  members?: Own & NoInfer<ForRow<Row, Renderers<Source, Row, Mark>>> & ThisType<Own & Template>,
): Template<Source> & NoInfer<Own> & MadeFor<Row, Mark> {
  return new Template(source, members) as never;
}
