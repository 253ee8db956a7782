import { type Model, Stamp, TemplateView } from '@quoin/templates/compile';
import type { Piece } from '../render/piece.ts';
import { StampPiece } from '../render/stamp.ts';

export interface Stamps {
  Piece: new (model: Model, values: readonly unknown[]) => Piece;
  /** One blank of each class that a row of markup is made of. */
  specimens(): unknown[];
}

export const stamps: Stamps = {
  Piece: StampPiece,
  specimens: () => [StampPiece, Stamp, TemplateView].map((Kind) => new Kind({} as never, [])),
};
