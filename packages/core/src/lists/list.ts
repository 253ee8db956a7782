import type { Live, View } from '@quoin/dom/internal';
import type { Template } from '@quoin/templates';
import type { Fits } from '@quoin/templates/internal';
import { type ListOptions, ListView } from './list-piece.ts';
import type { RowView } from './row.ts';

/** An array, or a signal or function that gives one. `null` is empty. */
export type Rows<Row> = Live<readonly Row[] | null | undefined>;

/** A template that the rows fit, or a function. */
export type ViewOf<Row, Source extends string> = (Template<Source> & Fits<Source, NoInfer<Row>>) | RowView<Row>;

/**
 * Shows rows. Each keeps its nodes for as long as its key stays.
 * @example list(rows, template('<li>{name}</li>'), { key: 'id', empty: 'Nothing here' })
 */
export function list<Row, Source extends string = string>(
  rows: Rows<Row>,
  view: ViewOf<Row, Source>,
  options?: ListOptions<NoInfer<Row>>,
): View {
  return new ListView(rows, view, options);
}
