import type { Live, View } from '@quoin/dom/internal';
import type { Template } from '@quoin/templates';
import type { Complete, Fits } from '@quoin/templates/internal';
import { type ListOptions, ListView } from './list-piece.ts';
import type { RowView } from './row.ts';

/** An array, or a signal or function that gives one. `null` is empty. */
type Rows<Row> = Live<readonly Row[] | null | undefined>;

/** Rows that have all the fields that a template with this source reads. */
export type RowsFor<Row, Source extends string> = Rows<Row> & (Rows<Complete<Source>> | Fits<Source, Row>);

export type ViewOf<Row, Source extends string> = Template<Source> | RowView<Row>;

/**
 * Shows rows. Each keeps its nodes for as long as its key stays.
 * @example list(rows, template('<li>{name}</li>'), { key: 'id', empty: 'Nothing here' })
 */
export function list<Row, Source extends string = string>(
  rows: RowsFor<Row, Source>,
  view: ViewOf<Row, Source>,
  options?: ListOptions<NoInfer<Row>>,
): View {
  return new ListView(rows, view, options);
}
