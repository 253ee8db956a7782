import { parameter } from '../url.ts';

export const search = parameter('q');
export const sort = parameter('sort', '-id');
export const view = parameter('view', 'table');
/** The id of the issue that is open, or `new`. The table behind it keeps its place. */
export const opened = parameter('issue', '', () => history.state);
