import type { Piece } from '@quoin/dom/pieces';
import { type Live, unexpected, type View } from '@quoin/dom/support';
import type { Template } from '@quoin/templates';
import { isTemplate } from '@quoin/templates/runtime';
import type { DataFor, Takes } from '@quoin/templates/types';
import { FunctionRows, type RowView } from './function-rows.ts';
import { ListPiece } from './list-piece.ts';
import { type ListOptions, ListView } from './list-view.ts';
import type { RowKind } from './row-kinds.ts';
import { TemplateRows } from './template-rows.ts';

/** An array, or a signal or function that gives one. `null` is empty. */
type Rows<Row> = Live<readonly Row[] | null | undefined>;

/** Rows that have all the fields that a template with this source reads, except its marks. */
export type RowsFor<Row, Source extends string, Mark> = Rows<DataFor<Source, Row, Mark>>;

export type ViewOf<Row, Source extends string, Mark extends string> =
  (Template<Source> & Takes<NoInfer<Row>>) | RowView<Row, Mark>;

/** What reads the rows for a view of either kind. */
export function rowKindOf(view: unknown): RowKind {
  if (typeof view === 'function') return FunctionRows;
  if (isTemplate(view)) return TemplateRows;
  throw unexpected('a template or a function as the view', view);
}

class WholeList extends ListView {
  override piece(): Piece {
    return new ListPiece(this);
  }
}

/**
 * Shows rows. Each keeps its nodes for as long as its key stays.
 * @example list(rows, template('<li>{name}</li>'), { key: 'id', empty: 'Nothing here' })
 */
export function list<Row, Source extends string = string, Mark extends string = never>(
  rows: RowsFor<Row, Source, NoInfer<Mark>>,
  view: ViewOf<Row, Source, NoInfer<Mark>>,
  options?: ListOptions<NoInfer<Row>, Mark>,
): View {
  return new WholeList(rowKindOf(view), rows, view, options as object);
}

/** `list`, where the plug-in has proved that the view is a template. */
export function templateList(rows: unknown, view: Template, options?: object): View {
  return new WholeList(TemplateRows, rows, view, options);
}
