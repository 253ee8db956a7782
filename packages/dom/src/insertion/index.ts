// Children as nodes that are rendered once, and their insertion.

export { insert } from './insert.ts';
