import type { Model } from '@quoin/templates/compile';
import type { Piece } from '../render/piece.ts';
import { StampPiece } from '../render/stamp.ts';

export interface Stamps {
  Piece: new (model: Model, values: readonly unknown[]) => Piece;
}

export const stamps: Stamps = { Piece: StampPiece };
