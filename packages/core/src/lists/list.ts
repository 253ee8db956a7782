import type { Live, View } from '@quoin/dom/support';
import type { Template } from '@quoin/templates';
import type { DataFor, Takes } from '@quoin/templates/compile';
import type { Piece } from '../render/piece.ts';
import type { HasPiece } from '../render/piece-for.ts';
import { ListPiece } from './list-piece.ts';
import { type ListOptions, ListView, type RowView } from './list-view.ts';

/** An array, or a signal or function that gives one. `null` is empty. */
type Rows<Row> = Live<readonly Row[] | null | undefined>;

/** Rows that have all the fields that a template with this source reads, except its marks. */
export type RowsFor<Row, Source extends string, Mark> = Rows<DataFor<Source, Row, Mark>>;

export type ViewOf<Row, Source extends string, Mark extends string> =
  (Template<Source> & Takes<NoInfer<Row>>) | RowView<Row, Mark>;

class WholeList extends ListView implements HasPiece {
  piece(): Piece {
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
  return new WholeList(rows, view, options);
}
