import { runOwned } from '@quoin/dom/support';
import { Stamp, TemplateView } from '@quoin/templates/compile';
import { pieceFor, stampPiece } from '../render/piece-for.ts';
import { FunctionRow, TemplateRow } from './row.ts';

/**
 * One blank of each class that rows are made of. V8 throws away the optimised code for a class at a collection that
 * finds no instance of it, so a list that had been empty would fill and update at half speed.
 */
export const SPECIMENS: unknown[] = /* @__PURE__ */ runOwned(undefined, () => [
  ...[TemplateRow, FunctionRow, Stamp, TemplateView].map((Kind) => Reflect.construct(Kind, [{}, [], {}, 0])),
  stampPiece({} as never, []),
  pieceFor([' ', () => {}]),
]);
