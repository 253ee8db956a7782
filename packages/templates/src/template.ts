import { cached, type Readable, type View } from '@quoin/dom/support';
import { compileAtRunTime } from './compile/at-run-time.ts';
import { Format } from './formats/format.ts';
import { parseTemplate } from './parse/parse.ts';
import { type Members, setCompileSource, Template as TemplateClass } from './runtime/template.ts';
import type { Fits } from './types/data.ts';
import type { MadeFor, Renderers, Takes } from './types/rows.ts';

/** A call that is marked as pure, so that only an app that uses `Template` gets the compiler. */
function withCompiler(): typeof TemplateClass {
  setCompileSource(cached((source: string) => compileAtRunTime(() => parseTemplate(source), Format)));
  return TemplateClass;
}

export interface Template<Source extends string = string> extends TemplateClass<Source> {}

/**
 * Markup with fields. It is parsed once, and escapes every value for the place where it lands.
 * @example new Template('<li>', '{name:this.shout}', '</li>', { shout: (name: string) => `${name}!` })
 */
export const Template: typeof TemplateClass = /* @__PURE__ */ withCompiler();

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
  members?: Own & NoInfer<Renderers<Source, Row, Mark>> & ThisType<Own & Template>,
): Template<Source> & NoInfer<Own> & MadeFor<Row, Mark> {
  return new Template(source, members) as never;
}
