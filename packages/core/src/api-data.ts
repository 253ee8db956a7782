export { collection } from './collection/collection.ts';
export type { Change, Collection } from './collection/types.ts';
export { type Windowed, windowed } from './lists/windowed.ts';
export { paged } from './paging/paged.ts';
export type { Page, Paged, PageRequest } from './paging/types.ts';
export { type RowSelection, selection } from './selection/selection.ts';
