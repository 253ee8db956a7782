import { start as startQuery } from './tanstack-db.js';

export const start = (host) => startQuery(host, true);
