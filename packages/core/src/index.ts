// Each part is also a file of `dist/browser`.

export * from './api-base.ts';
export * from './api-data.ts';
export * from './api-drag.ts';
export * from './api-server.ts';
