export { hydrate } from './hydration/hydrate.ts';
export { renderToString } from './render-to-string.ts';
