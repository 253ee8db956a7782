// The tree of pieces that stands for what a page shows, and how it changes. It needs no signals.

export { afterArrange, arrange, link, patch, replaceChild, setAfterArrange } from './arrange.ts';
export { showContent, showsText } from './editable.ts';
export { Group, Host, spread } from './group.ts';
export { longestRise, matchKeys, type Order } from './match-keys.ts';
export { MarkupPiece, NodePiece } from './nodes.ts';
export {
  type Attached,
  claimNode,
  elementsOf,
  findSelf,
  insertLeaf,
  type Leaf,
  type Parent,
  Piece,
  pieceOf,
  type Renderer,
} from './piece.ts';
export { TextPiece } from './text.ts';
